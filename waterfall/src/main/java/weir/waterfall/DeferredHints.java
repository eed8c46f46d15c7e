package weir.waterfall;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.Literals;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/**
 * Places the hints that a user gave for subgoals, whose numbers belong to another prover. Each is
 * tried on the cases of an induction and on the goals that simplification leaves, and is kept only
 * where it finishes the goal.
 */
final class DeferredHints implements Stage {
  /** Most tries are in vain, so each gets only what a proof by simplification usually needs. */
  private static final long STEPS = 150_000;

  private final Workspace workspace;
  private final Strategy strategy;
  private final Predicate<Goal> offered;

  DeferredHints(Workspace workspace, Strategy strategy, Predicate<Goal> offered) {
    this.workspace = workspace;
    this.strategy = strategy;
    this.offered = offered;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    Set<Var> variables = Terms.variables(goal.clause());
    for (Hints hints : offered.test(goal) ? workspace.hints().deferred() : List.<Hints>of()) {
      if (hints.induct() != null
          && Collections.disjoint(variables, Terms.variables(hints.induct().subject()))) {
        continue;
      }
      Budget budget = new Budget(STEPS, workspace.budget().clock());
      Proof proof =
          Waterfall.prove(
              Literals.formula(goal.clause()),
              new Workspace(
                  workspace.theory(),
                  hints.induct() == null ? hints.with(Hints.Flag.DO_NOT_INDUCT) : hints,
                  budget),
              strategy);
      workspace.budget().spend(budget.spent());
      if (proof.proved()) {
        Refutation reason =
            workspace.theory().recording()
                ? Refutation.know(
                    List.of(Citation.Instance.of(Certifier.claim(proof, workspace.theory()))),
                    Refutation.EXHAUST)
                : Refutation.CLOSE;
        return new Step(List.of(), proof.used(), new Step.Simplified(false, List.of()), reason);
      }
    }
    return null;
  }
}
