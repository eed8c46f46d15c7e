package weir.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/** The attempts of the classic waterfall on one conjecture. */
final class FirstRung {
  private record Attempt(Strategy strategy, Proof proof) {}

  /** A translation's own lemmas about types and integers come to fewer than this. */
  private static final int PREPARED = 6;

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final Effort effort;
  private final List<Attempt> attempts = new ArrayList<>();

  FirstRung(Theory theory, Term goal, Hints hints, Effort effort) {
    this.theory = theory;
    this.goal = goal;
    this.hints = hints;
    this.effort = effort;
  }

  /** Every attempt so far, in order. */
  List<Proof> proofs() {
    return Lists.map(attempts, Attempt::proof);
  }

  /** Whether the latest attempt used so many of the user's lemmas that they were meant for it. */
  boolean isPrepared() {
    Set<Name> used = attempts.get(attempts.size() - 1).proof().used();
    return Lists.filter(used, name -> name.origin() == Name.Origin.PROVE_LEMMA).size() >= PREPARED;
  }

  /** Makes the attempt; null if it could only fail as an earlier one did. */
  @Nullable Proof attempt(Schedule.Classic classic, long share, Budget budget) {
    AnalysisMethod method = classic.tuned() ? AnalysisMethod.BOYER_MOORE : effort.methodIn(theory);
    Strategy strategy = new Strategy(Plausibility::new, method, 0, classic.deepest(), share, null);
    if (Lists.any(attempts, earlier -> foretells(earlier, strategy))) {
      return null;
    }
    Workspace workspace = new Workspace(theory, hints, budget);
    workspace.watch(effort.watcher());
    Proof proof = Waterfall.prove(goal, workspace, strategy);
    attempts.add(new Attempt(strategy, proof));
    return proof;
  }

  /** The nesting to which the attempt was committed when it ended. */
  private static int inductionsNeeded(Proof proof) {
    int[] deepest = {0};
    for (Round round : proof.rounds()) {
      Consumer<Goal> note =
          each -> {
            Step step = each.step();
            boolean pooled = step != null && step.detail() instanceof Step.Pooled;
            deepest[0] = Math.max(deepest[0], round.depth() + (pooled ? 1 : 0));
          };
      round.goals().forEach(root -> root.forEach(note));
    }
    return deepest[0];
  }

  /** Attempts differ only from their first induction on, and in the limits that end them. */
  private static boolean foretells(Attempt earlier, Strategy next) {
    Proof proof = earlier.proof();
    Strategy old = earlier.strategy();
    if (proof.rounds().size() == 1 || old.method() != next.method()) {
      return proof.rounds().size() == 1;
    }
    if (inductionsNeeded(proof) > next.deepest()) {
      return true;
    }
    return !(proof.stoppedBy(StopReason.DEPTH) && next.deepest() > old.deepest())
        && !(proof.stoppedBy(StopReason.STEPS) && next.inductionSteps() > old.inductionSteps());
  }
}
