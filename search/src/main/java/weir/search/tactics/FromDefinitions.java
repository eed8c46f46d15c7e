package weir.search.tactics;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.algebra.Algebra;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/**
 * Proves the small facts that a counterexample needs about quantifiers. It uses no theorem or axiom
 * of the user's, since one that is only assumed might be false.
 */
final class FromDefinitions {
  /** The formulas are about one variable and some small constants. */
  private static final long STEPS_EACH = 60_000;

  private static final long STEPS_IN_ALL = 1_500_000;

  private final Theory theory;
  private final Clock clock;
  private final Map<Term, Boolean> known = new HashMap<>();
  private long spent;

  FromDefinitions(Theory theory, Clock clock) {
    this.theory = theory;
    this.clock = clock;
  }

  boolean proves(Term formula) {
    return known.computeIfAbsent(formula, key -> spent < STEPS_IN_ALL && attempt(key));
  }

  private static boolean isSafe(Name name) {
    return name.event() == 0 || name.isDefining();
  }

  private boolean attempt(Term formula) {
    BitSet off = new BitSet();
    theory.names().forEach(name -> off.set(name.id(), !isSafe(name)));
    Budget budget = new Budget(STEPS_EACH, clock);
    Proof proof =
        Waterfall.prove(
            formula,
            new Workspace(theory, Hints.none(theory).withDisabled(off), budget),
            Strategy.classic(Plausibility::new, AnalysisMethod.STEVENS, 1)
                .deciding(Algebra::asStages));
    spent += budget.spent();
    clock.check();
    return proof.proved() && Lists.all(proof.used(), FromDefinitions::isSafe);
  }
}
