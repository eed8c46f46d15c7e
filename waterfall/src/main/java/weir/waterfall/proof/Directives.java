package weir.waterfall.proof;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import weir.logic.term.Lisp;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * Hypotheses that are always true, and that say how a rule is to be used. A rule with one is no
 * stronger than the rule without it.
 */
public final class Directives {
  /** The next hypothesis is to be assumed if it is not settled, and proved as a case of its own. */
  public static final Term FORCE = Lisp.ADVICE.of(T);

  /** As the first hypothesis: the right side recurs, so the rule is used as a definition is. */
  public static final Term DEFINES = Lisp.ADVICE.of(F);

  private Directives() {}

  /** The rule applies only if the variable has matched a constant. */
  public static Term constant(Var variable) {
    return Lisp.ADVICE.of(variable);
  }

  /** The next hypothesis may lead to a chain of at most that many more. */
  public static Term limit(int length) {
    return Lisp.ADVICE.of(Num.of(length));
  }
}
