package weir.waterfall.proof;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Lists;

/** The goals at which simplification got stuck: they show which lemma is missing. */
public final class Checkpoints {
  private Checkpoints() {}

  /**
   * The goals of the round that simplification could take no further, and that nothing else closed
   * at once.
   */
  public static List<Goal> of(Round round) {
    List<Goal> found = new ArrayList<>();
    round.goals().forEach(goal -> collect(goal, found));
    return found;
  }

  private static void collect(Goal goal, List<Goal> found) {
    Step step = goal.step();
    if (step != null
        && (goal.isDirected()
            || step.detail() instanceof Step.Simplified
            || step.detail() instanceof Step.Settled)) {
      goal.children().forEach(child -> collect(child, found));
    } else if ((step != null || goal.parent() != null || goal.clause().isEmpty())
        && !isClosed(goal)) {
      found.add(goal);
    }
  }

  /** Whether the goal was proved with no help from the pool. */
  public static boolean isClosed(Goal goal) {
    Step step = goal.step();
    return step != null && !isDeferred(step) && Lists.all(goal.children(), Checkpoints::isClosed);
  }

  private static boolean isDeferred(Step step) {
    return step.detail() instanceof Step.Pooled || step.detail() instanceof Step.Reverted;
  }

  /** The goals of the first two rounds that went to the pool or were left open. */
  public static List<Goal> stuck(Proof proof) {
    List<Goal> found = new ArrayList<>();
    for (Round round : proof.rounds().subList(0, Math.min(2, proof.rounds().size()))) {
      for (Goal root : round.goals()) {
        root.forEach(
            goal -> {
              Step step = goal.step();
              if (step == null ? goal.parent() != null : isDeferred(step)) {
                found.add(goal);
              }
            });
      }
    }
    return found;
  }
}
