package weir.waterfall.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/** A clause in the proof tree, and what became of it. */
public final class Goal {
  private final List<Term> clause;
  private final @Nullable Goal parent;
  private final int depth;
  private final boolean settled;
  private @Nullable Step step;
  private List<Goal> children = List.of();
  private boolean directed;

  /** A goal with no history: an input clause, or a case of an induction. */
  public Goal(List<Term> clause) {
    this(clause, null, 0, false);
  }

  private Goal(List<Term> clause, @Nullable Goal parent, int depth, boolean settled) {
    this.clause = clause;
    this.parent = parent;
    this.depth = depth;
    this.settled = settled;
  }

  public List<Term> clause() {
    return clause;
  }

  public @Nullable Goal parent() {
    return parent;
  }

  /** The number of steps since the input or the last induction. */
  public int depth() {
    return depth;
  }

  /** Whether the simplifier has already finished with an ancestor. */
  public boolean settled() {
    return settled;
  }

  /** The step taken; null if the attempt ended first. */
  public @Nullable Step step() {
    return step;
  }

  public List<Goal> children() {
    return children;
  }

  /** The goal that simplification started from. */
  public Goal root() {
    Goal root = this;
    while (root.parent != null
        && !root.parent.directed
        && !(requireNonNull(root.parent.step).detail() instanceof Step.Inducted)) {
      root = root.parent;
    }
    return root;
  }

  /** The steps that led here, the latest first. */
  public List<Step> history() {
    List<Step> steps = new ArrayList<>();
    for (Goal at = parent; at != null; at = at.parent) {
      steps.add(requireNonNull(at.step));
    }
    return steps;
  }

  /** The hypotheses that were forced on the way here. */
  public Set<Term> forced() {
    Set<Term> forced = new HashSet<>();
    for (Step earlier : history()) {
      forced.addAll(earlier.detail() instanceof Step.Simplified pass ? pass.forced() : Set.of());
    }
    return forced;
  }

  /** Makes the goal open again. */
  public void reopen() {
    directed = false;
    step = null;
    children = List.of();
  }

  /** Puts back a step that this goal had taken, with the subgoals that it then made. */
  public void restore(Step taken, List<Goal> subgoals) {
    step = taken;
    children = subgoals;
  }

  /** Visits this goal and all below it, parents first. */
  public void forEach(Consumer<Goal> visit) {
    visit.accept(this);
    children.forEach(child -> child.forEach(visit));
  }

  /** Records the step, and makes its subgoals. */
  public void take(Step taken) {
    step = taken;
    boolean now =
        (settled && !(taken.detail() instanceof Step.Inducted))
            || taken.detail() instanceof Step.Settled;
    children = Lists.map(taken.subgoals(), subgoal -> new Goal(subgoal, this, depth + 1, now));
  }

  /** As {@link #take}, for a step that sets up the goals which the user asked for. */
  public void direct(Step taken) {
    step = taken;
    directed = true;
    children = Lists.map(taken.subgoals(), subgoal -> new Goal(subgoal, this, depth + 1, false));
  }

  /** Whether its step was of that kind, and so is no sign that it was stuck. */
  public boolean isDirected() {
    return directed;
  }
}
