package weir.waterfall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Terms;
import weir.logic.term.Value;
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
 * tried on the first goals of a round, and on the goals that simplification leaves. It is kept only
 * where it finishes the goal.
 */
final class DeferredHints {
  /** Most tries are in vain, so each gets only what a proof by simplification usually needs. */
  private static final long STEPS = 150_000;

  private final Workspace workspace;
  private final Strategy strategy;
  private final Hints.Steering steering;

  private DeferredHints(Workspace workspace, Strategy strategy) {
    this.workspace = workspace;
    this.strategy = strategy;
    this.steering = workspace.hints().steering();
  }

  /** The stage that comes before simplification, if there is need of one. */
  static List<Stage> first(
      Workspace workspace, Strategy strategy, List<Goal> goals, boolean underInduction) {
    DeferredHints hints = new DeferredHints(workspace, strategy);
    return hints.steering.deferred().isEmpty() && hints.steering.advisers().isEmpty()
        ? List.of()
        : List.of(
            goal ->
                goals.contains(goal) && (underInduction || goals.size() > 1)
                    ? hints.place(goal, false)
                    : null);
  }

  /** The stage that comes after it. */
  static List<Stage> last(Workspace workspace, Strategy strategy) {
    DeferredHints hints = new DeferredHints(workspace, strategy);
    return hints.steering.deferred().isEmpty() && hints.steering.advisers().isEmpty()
        ? List.of()
        : List.of(goal -> hints.place(goal, true));
  }

  private @Nullable Step place(Goal goal, boolean stable) {
    List<Hints> offered = new ArrayList<>();
    for (Hints.Adviser adviser : steering.advisers()) {
      Hints given = adviser.advise(goal.clause(), stable);
      offered.addAll(given == null ? List.of() : List.of(given));
    }
    Set<Var> variables = Terms.variables(goal.clause());
    offered.addAll(Lists.filter(steering.deferred(), hints -> suits(hints, variables)));
    for (Hints hints : offered) {
      Step step =
          attempt(goal, hints.induct() == null ? hints.with(Hints.Flag.DO_NOT_INDUCT) : hints);
      if (step != null) {
        return step;
      }
    }
    for (Hints hints :
        stable && !workspace.hints().has(Hints.Flag.DO_NOT_INDUCT) ? offered : List.<Hints>of()) {
      Step step = hints.induct() == null ? attempt(goal, hints) : null;
      if (step != null) {
        return step;
      }
    }
    return null;
  }

  private static boolean suits(Hints hints, Set<Var> variables) {
    Hints.Induct induct = hints.induct();
    return induct == null
        || induct.subject() instanceof Value
        || !Collections.disjoint(variables, Terms.variables(induct.subject()));
  }

  private @Nullable Step attempt(Goal goal, Hints hints) {
    Budget budget = new Budget(STEPS, workspace.budget().clock());
    Proof proof =
        Waterfall.prove(
            Literals.formula(goal.clause()),
            new Workspace(workspace.theory(), hints, budget),
            strategy);
    workspace.budget().spend(budget.spent());
    if (!proof.proved()) {
      return null;
    }
    Refutation reason =
        workspace.theory().recording()
            ? Refutation.know(
                List.of(Citation.Instance.of(Certifier.claim(proof, workspace.theory()))),
                Refutation.EXHAUST)
            : Refutation.CLOSE;
    return new Step(List.of(), proof.used(), new Step.Simplified(false, List.of()), reason);
  }
}
