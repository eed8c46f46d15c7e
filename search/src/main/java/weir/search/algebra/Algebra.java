package weir.search.algebra;

import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.shells.types.Facts;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * A stage that closes goals of nonlinear arithmetic, and declines all others. It knows polynomials
 * over the naturals and the integers, quotient and remainder, subtraction that stops at 0, and that
 * there is nothing between one integer and the next.
 *
 * <p>It refutes the falsity of the goal's literals from instances of theorems, by case splits and
 * by the few rules of {@link Bound}.
 */
public final class Algebra implements Stage {
  /** What one goal of a search may take. Most that can be closed need a tenth of it. */
  private static final long STEPS_EACH = 12_000;

  private final Workspace workspace;
  private final long steps;

  public Algebra(Workspace workspace) {
    this(workspace, STEPS_EACH);
  }

  /** The stage with another share of steps for each goal. */
  public Algebra(Workspace workspace, long steps) {
    this.workspace = workspace;
    this.steps = steps;
  }

  /** The stage, for a strategy. */
  public static List<Stage> asStages(Workspace workspace) {
    return List.of(new Algebra(workspace));
  }

  /**
   * Proves the conjecture with no induction; null if it cannot within the share. Each clause is
   * tried as it stands, since simplification splits on whether each factor is 0, and then as
   * simplified, since that opens definitions.
   */
  public static @Nullable Proof prove(Term conjecture, Workspace workspace, long share) {
    List<Proof> made = new ArrayList<>();
    workspace
        .budget()
        .attempt(
            share,
            () ->
                made.add(
                    Waterfall.prove(
                        conjecture,
                        workspace,
                        goals -> {
                          goals.forEach(goal -> closeOrSimplify(goal, workspace, share / 2));
                          return Set.of();
                        })));
    return made.isEmpty() || !made.get(0).proved() ? null : made.get(0);
  }

  private static void closeOrSimplify(Goal goal, Workspace workspace, long steps) {
    Stage algebra = new Algebra(workspace, steps);
    Step step = goal.parent() == null ? algebra.apply(goal) : null;
    step = step != null ? step : new Simplifier(workspace, Focus.NONE).apply(goal);
    step = step != null || goal.parent() == null ? step : algebra.apply(goal);
    if (step == null) {
      throw new Stop(StopReason.INDUCTION_FORBIDDEN, "algebra leaves a goal open");
    }
    goal.take(step);
    goal.children().forEach(child -> closeOrSimplify(child, workspace, steps));
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> clause = goal.clause();
    List<Step> closed = new ArrayList<>();
    if (!workspace.hints().has(Hints.Flag.NO_BUILT_IN_ARITH)
        && Lists.any(clause, Algebra::isBeyondLinear)) {
      workspace.budget().attempt(steps, () -> close(clause, closed));
    }
    return closed.isEmpty() ? null : closed.get(0);
  }

  /** Whether the term has anything that the simplifier's own arithmetic may not have settled. */
  public static boolean isBeyondLinear(Term term) {
    return Terms.anyApp(
        term,
        call ->
            call.is(TIMES)
                || call.is(QUOTIENT)
                || call.is(REMAINDER)
                || call.is(DIFFERENCE)
                || Integers.isOperation(call.fn()));
  }

  private void close(List<Term> clause, List<Step> closed) {
    Facts known = workspace.types().deny(clause, Facts.NONE);
    if (known == null) {
      return;
    }
    Laws laws = new Laws(workspace.theory());
    Background background = new Background(clause, known, laws, workspace);
    Map<Term, Term> types = new HashMap<>();
    UnaryOperator<Term> settled =
        atom -> types.computeIfAbsent(atom, key -> workspace.types().settle(key, known));
    Cases.Refuted refuted = new Cases(background, settled, laws, workspace.budget()).refute(clause);
    if (refuted != null) {
      closed.add(
          new Step(
              List.of(),
              background.used,
              new Step.Simplified(true, List.of()),
              workspace.theory().recording() ? refuted.proof().get() : Refutation.CLOSE));
    }
  }
}
