package weir.search.discovery;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/** Closes the cases of an induction: simplifies each, and tries the critics on what is left. */
final class InductionCases {
  /** Where a lemma may be guessed, moves with none get one part in this many of the steps. */
  private static final int DIRECT_PART = 8;

  private final LemmaProver prover;
  private final Direct direct;
  private final List<Critic> critics;

  /** Whether the innermost induction is to be given up, and chosen again. */
  private BooleanSupplier outdated = () -> false;

  InductionCases(LemmaProver prover, Direct direct, List<Critic> critics) {
    this.prover = prover;
    this.direct = direct;
    this.critics = critics;
  }

  /** Does the work, whose cases are given up once that holds. */
  <R> R unless(BooleanSupplier condition, Supplier<R> work) {
    BooleanSupplier outer = outdated;
    outdated = condition;
    try {
      return work.get();
    } finally {
      outdated = outer;
    }
  }

  boolean close(Goal goal, Focus focus, Allowance allowance) {
    Lemmas lemmas = prover.lemmas();
    List<Goal> left = lemmas.flow(goal, focus, true);
    int version = lemmas.version();
    // The lemmas found for one case may simplify the next.
    return left != null
        && Lists.all(
            left,
            each ->
                version == lemmas.version()
                    ? relieve(each, allowance)
                    : close(each, Focus.NONE, allowance));
  }

  /** Closes a goal that does not simplify. */
  boolean relieve(Goal goal, Allowance allowance) {
    // A true goal takes thousands of steps to pass all its tests, and a move that closes it far
    // fewer.
    Plausibility tests = prover.stuckAt(goal).tests();
    if (tests.passesGlance(Literals.formula(goal.clause())) && closesDirectly(goal, allowance)) {
      return true;
    }
    if (!tests.holds(goal.clause())) {
      if (Lists.all(goal.history(), InductionCases::keepsMeaning)) {
        prover.refute();
      }
      return false;
    }
    if (allowance.depth() == 0) {
      return false;
    }
    for (Critic critic : critics) {
      if (outdated.getAsBoolean()) {
        return false;
      }
      Critic.Outcome outcome = critic.apply(goal, allowance, prover);
      if (outcome != Critic.Outcome.STUCK) {
        return outcome == Critic.Outcome.CLOSED || close(goal, Focus.NONE, allowance);
      }
    }
    return false;
  }

  private boolean closesDirectly(Goal goal, Allowance allowance) {
    Budget budget = prover.lemmas().budget();
    int moves = allowance.isFresh() ? prover.level().moves() : 1;
    long share = allowance.depth() == 0 ? budget.remaining() : budget.remaining() / DIRECT_PART;
    boolean closed =
        Boolean.TRUE.equals(budget.within(share, () -> direct.closes(goal, moves, prover.level())));
    if (!closed) {
      goal.reopen();
    }
    return closed;
  }

  /** Whether a counterexample to a subgoal of the step shows that its goal is no theorem. */
  private static boolean keepsMeaning(Step step) {
    Step.Detail how = step.detail();
    return how instanceof Step.Simplified
        || how instanceof Step.Eliminated
        || how instanceof Step.Inducted
        || how instanceof Step.Instantiated;
  }
}
