package weir.search.discovery;

import java.util.List;
import weir.logic.term.Lists;
import weir.waterfall.proof.Goal;
import weir.waterfall.simplify.Focus;

/** Closes the cases of an induction: simplifies each, and tries the remedies on what is left. */
final class StuckGoals {
  private final Prover prover;
  private final Direct direct;
  private final List<Remedy> remedies;
  private final Observer observer;

  StuckGoals(Prover prover, Direct direct, List<Remedy> remedies, Observer observer) {
    this.prover = prover;
    this.direct = direct;
    this.remedies = remedies;
    this.observer = observer;
  }

  boolean close(Goal goal, Focus focus, Reach reach) {
    Lemmas lemmas = prover.lemmas();
    List<Goal> left = lemmas.flow(goal, focus, true);
    int version = lemmas.version();
    // The lemmas found for one case may simplify the next.
    return left != null
        && Lists.all(
            left,
            each ->
                version == lemmas.version()
                    ? relieve(each, reach)
                    : close(each, Focus.NONE, reach));
  }

  /** Closes a goal that does not simplify. */
  boolean relieve(Goal goal, Reach reach) {
    Level level = prover.level();
    if (direct.closes(goal, reach.isFresh() ? level.moves() : 1, level)) {
      return true;
    }
    observer.stuck(goal.clause());
    if (reach.depth() == 0 || !prover.impasse(goal).tests().holds(goal.clause())) {
      return false;
    }
    for (Remedy remedy : remedies) {
      Remedy.Outcome outcome = remedy.apply(goal, reach, prover);
      if (outcome != Remedy.Outcome.STUCK) {
        return outcome == Remedy.Outcome.CLOSED || close(goal, Focus.NONE, reach);
      }
    }
    return false;
  }
}
