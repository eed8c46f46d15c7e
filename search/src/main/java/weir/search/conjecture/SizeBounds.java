package weir.search.conjecture;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/** That a function's value is no larger than its arguments are together, or at most one more. */
public final class SizeBounds {
  private SizeBounds() {}

  /** The bounds that pass their tests, for the user's functions in the term and those they call. */
  public static Stream<Conjecture> of(Term term, Impasse impasse) {
    Vocabulary vocabulary = impasse.laboratory().exploration().vocabulary();
    Set<Fn> reached = Conjectures.reached(term, vocabulary.theory);
    return vocabulary.recursiveFunctions().stream()
        .filter(word -> reached.contains(word.fn()) && word.result() != TypeSet.BOOLEAN)
        .flatMap(word -> bound(word, impasse))
        .map(Conjecture::rule);
  }

  private static Stream<Term> bound(Vocabulary.Word word, Impasse impasse) {
    List<Var> variables = Conjectures.variables(word.args().size());
    Map<Var, Fn> types = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      Fn type = Conjectures.recognizer(word.args().get(i), impasse.laboratory().theory());
      types.putAll(type == null ? Map.of() : Map.of(variables.get(i), type));
    }
    List<Term> sizes = Lists.map(variables, variable -> COUNT.of(variable));
    Term all = Terms.nest(PLUS, sizes, Num.ZERO);
    Term size = COUNT.of(word.fn().of(variables));
    return Lists.concat(sizes, List.of(all, ADD1.of(all))).stream()
        .map(most -> Conjectures.guarded(List.of(), NOT.of(LESSP.of(most, size)), types))
        .filter(impasse.tests()::supports)
        .limit(1);
  }
}
