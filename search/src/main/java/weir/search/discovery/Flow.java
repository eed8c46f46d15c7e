package weir.search.discovery;

import static weir.logic.term.Core.AND;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.search.algebra.Algebra;
import weir.waterfall.Waterfall;
import weir.waterfall.destructors.DestructorElimination;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/** Takes a goal through the steps that lose nothing: simplification and destructor elimination. */
final class Flow {
  private static final int MOST_GOALS = 80;

  private final Workspace workspace;
  private final List<Goal> stuck = new ArrayList<>();

  private Flow(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Hands the formula to the closer. The parts of a guessed conjunction need each other. */
  static Proof prove(Term formula, Term conjecture, Workspace workspace, Waterfall.Closer closer) {
    return formula.is(AND) && formula != conjecture
        ? Waterfall.proveUnsplit(formula, workspace, closer)
        : Waterfall.prove(formula, workspace, closer);
  }

  /** The goals that are left; null if one is false or there are too many. */
  static @Nullable List<Goal> run(Goal goal, Focus focus, boolean eliminate, Workspace workspace) {
    List<Stage> stages =
        new ArrayList<>(
            List.of(
                new Simplifier(workspace, Focus.NONE),
                new Algebra(workspace),
                new Reduction(workspace)));
    if (eliminate) {
      stages.add(
          new DestructorElimination(
              workspace, FreshVariables.forParts(Terms.variables(goal.clause()))));
    }
    Flow flow = new Flow(workspace);
    return flow.pour(goal, focus == Focus.NONE ? null : new Simplifier(workspace, focus), stages)
        ? flow.stuck
        : null;
  }

  /**
   * @param opening if given, it has the goal until it can do no more
   */
  private boolean pour(Goal goal, @Nullable Stage opening, List<Stage> stages) {
    Step opened = opening == null ? null : opening.apply(goal);
    Step step = opened;
    for (int i = 0; i < stages.size() && step == null; i++) {
      step = stages.get(i).apply(goal);
    }
    if (step == null) {
      stuck.add(goal);
      return !goal.clause().isEmpty() && stuck.size() <= MOST_GOALS;
    }
    workspace.budget().step();
    goal.take(step);
    return Lists.all(
        goal.children(), child -> pour(child, opened == null ? null : opening, stages));
  }
}
