package weir.testing;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.T;

import java.util.List;
import weir.logic.eval.Evaluator;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Entry;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/** Finds a predicate of the theory that says that a variable is of its sort. */
public final class Guards {
  private static final int MOST_PREDICATES = 300;

  private Guards() {}

  /** The hypothesis; T if the theory has no suitable predicate. */
  public static Term of(Var variable, Sort sort, Sorts sorts) {
    Theory theory = sorts.theory();
    if (!sort.isList()) {
      Fn recognizer = theory.recognizerOf(sort.shells());
      return recognizer == null || recognizer == LISTP ? T : recognizer.of(variable);
    }
    List<Entry> history = theory.history();
    for (int i = 1, tried = 0; i < history.size() && tried < MOST_PREDICATES; i++) {
      Fn fn = theory.function(history.get(i).name().text());
      if (fn != null && fn.arity() == 1 && theory.info(fn).type().set() == TypeSet.BOOLEAN) {
        tried++;
        if (recognises(fn, sort, sorts)) {
          return fn.of(variable);
        }
      }
    }
    return T;
  }

  private static boolean recognises(Fn predicate, Sort sort, Sorts sorts) {
    Evaluator evaluator = new Evaluator(sorts.theory(), () -> {});
    Generator generator = new Generator(sorts, 1);
    for (int length = 0; length < 6; length++) {
      Value list = generator.list(sort, length, 4);
      if (evaluator.tryApply(predicate, new Value[] {list}, 2_000) != T
          || evaluator.tryApply(
                  predicate,
                  new Value[] {sorts.basics().list(sorts.basics().elements(list), Num.ZERO)},
                  2_000)
              != F) {
        return false;
      }
    }
    return true;
  }
}
