package weir.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.testing.Counterexample;
import weir.testing.Plausibility;
import weir.testing.Refuter;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/**
 * The ladder of effort: the classic waterfall, then other inductions, then lemma discovery, with
 * testing between.
 */
public final class Ladder {
  /** The most inductions that the first rung nests. */
  public static final int DEEPEST = 14;

  private static final long CLASSIC_STEPS = 400_000_000;

  /** The steps after which an attempt pauses to look for a counterexample. */
  private static final long TESTING_AFTER = 150_000;

  /** What Stevens' inductions may spend before those of Boyer and Moore get their turn. */
  private static final long STEVENS_STEPS = 100_000;

  /**
   * The first rung's share before the search has had a turn: with a tuned conjecture a depth, and
   * otherwise steps too.
   */
  private static final int SHALLOW = 3;

  private static final long UNTUNED_STEPS = 30_000;
  private static final long BRIEF_SEARCH_STEPS = 500_000;
  private static final long SEARCH_STEPS = 12_000_000;
  private static final long UNTUNED_SEARCH_STEPS = 200_000_000;
  private static final long QUICK_TESTS = 100_000;
  private static final long THOROUGH_TESTS = 3_000_000;

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final Effort effort;
  private final Clock clock;
  private final Analysis.Method method;
  private final List<Proof> attempts = new ArrayList<>();
  private final Set<Fn> consulted = new LinkedHashSet<>();
  private @Nullable Refuter refuter;
  private @Nullable Counterexample counterexample;
  private List<Lemma> lemmas = List.of();
  private int rung = 1;

  private Ladder(Theory theory, Term goal, Hints hints, Effort effort, Clock clock) {
    this.theory = theory;
    this.goal = goal;
    this.hints = hints;
    this.effort = effort;
    this.clock = clock;
    this.method = effort.methodIn(theory);
  }

  /**
   * Proves, disproves or gives up on the goal. But for the clock, the verdict depends on the
   * arguments alone.
   */
  public static Verdict climb(Theory theory, Term goal, Hints hints, Effort effort, Clock clock) {
    Ladder ladder = new Ladder(theory, goal, hints, effort, clock);
    Stop stop = Waterfall.guarded(ladder::climb);
    Proof last = ladder.last();
    Proof shown = last.proved() ? last : ladder.attempts.get(0);
    return new Verdict(
        shown,
        ladder.rung,
        ladder.lemmas,
        stop != null ? stop : shown.stop(),
        ladder.counterexample,
        ladder.consulted);
  }

  private Proof last() {
    return attempts.get(attempts.size() - 1);
  }

  private void climb() {
    boolean searching = effort.search() && hints.script().isEmpty();
    if (searching && !effort.tuned()) {
      if (!attempt(Strategy.classic(Plausibility::new, method, 2), UNTUNED_STEPS)
          && !search(UNTUNED_SEARCH_STEPS)) {
        firstRung(DEEPEST);
      }
      return;
    }
    if (firstRung(searching ? SHALLOW : DEEPEST)) {
      return;
    }
    test(QUICK_TESTS);
    testFailedGoals();
    // Deeply nested inductions are seldom going anywhere, so the search gets a turn before they do.
    if (searching
        && Lists.any(attempts, proof -> proof.stoppedBy(StopReason.DEPTH))
        && (search(BRIEF_SEARCH_STEPS) || firstRung(DEEPEST))) {
      return;
    }
    test(THOROUGH_TESTS);
    if (searching) {
      search(SEARCH_STEPS);
    }
  }

  private boolean search(long steps) {
    Search.Success found = Search.prove(theory, goal, hints, effort, steps, clock);
    if (found != null) {
      attempts.add(found.proof());
      lemmas = found.lemmas();
      rung = lemmas.isEmpty() ? 2 : 3;
    }
    return found != null;
  }

  /**
   * Event files were tuned to Boyer and Moore's choices, so where Stevens' fail, theirs are tried.
   */
  private boolean firstRung(int deepest) {
    long steps = effort.tuned() ? CLASSIC_STEPS : SEARCH_STEPS;
    if (method == Analysis.Method.BOYER_MOORE) {
      return attempt(Strategy.classic(Plausibility::new, method, deepest), steps);
    }
    if (attempt(new Strategy(Plausibility::new, method, 0, deepest, STEVENS_STEPS, null), steps)
        || last().rounds().size() == 1) {
      return last().proved();
    }
    boolean cutShort = last().stoppedBy(StopReason.STEPS);
    return attempt(Strategy.classic(Plausibility::new, Analysis.Method.BOYER_MOORE, deepest), steps)
        || (cutShort
            && attempt(Strategy.classic(Plausibility::new, method, deepest), 20 * STEVENS_STEPS));
  }

  private boolean attempt(Strategy strategy, long steps) {
    Budget budget = new Budget(steps, clock);
    if (refuter == null) {
      budget.after(TESTING_AFTER, () -> test(QUICK_TESTS));
    }
    Workspace workspace = new Workspace(theory, hints, budget);
    workspace.watch(effort.watcher());
    Proof proof = Waterfall.prove(goal, workspace, strategy);
    attempts.add(proof);
    consulted.addAll(proof.consulted());
    Stop stop = proof.stop();
    if (stop != null && stop.reason().isFinal()) {
      throw stop;
    }
    return proof.proved();
  }

  private Refuter refuter() {
    if (refuter == null) {
      refuter = new Refuter(theory, goal, false, clock);
    }
    return refuter;
  }

  private void test(long calls) {
    if (effort.testing()) {
      conclude(refuter().search(calls, List.of()));
    }
  }

  private void testFailedGoals() {
    if (effort.testing()) {
      conclude(FailedGoals.refute(attempts.get(0), theory, refuter(), clock));
    }
  }

  private void conclude(@Nullable Counterexample found) {
    if (found != null) {
      counterexample = found;
      throw new Stop(StopReason.COUNTEREXAMPLE, "the conjecture is false");
    }
  }
}
