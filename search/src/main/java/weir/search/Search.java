package weir.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Threads;
import weir.waterfall.proof.Workspace;

/**
 * The ladder's upper rungs: other inductions, and then lemma discovery in two styles that deepen
 * side by side.
 */
public final class Search {
  private static final int OTHER_INDUCTIONS = 3;
  private static final long INDUCTION_STEPS = 40_000;

  /** A proof, and the discovered lemmas that it needs. */
  public record Success(Proof proof, List<Lemma> lemmas) {}

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final Effort effort;
  private final Clock clock;

  /** The fewest steps in which some lane has succeeded. A lane that is past that cannot win. */
  private final AtomicLong best = new AtomicLong(Long.MAX_VALUE);

  private Search(Theory theory, Term goal, Hints hints, Effort effort, Clock clock) {
    this.theory = theory;
    this.goal = goal;
    this.hints = hints;
    this.effort = effort;
    this.clock = clock;
  }

  /**
   * A proof, or null if none is found with that many steps for each lane. It does not depend on the
   * number of threads.
   */
  public static @Nullable Success prove(
      Theory theory, Term goal, Hints hints, Effort effort, long steps, Clock clock) {
    Search search = new Search(theory, goal, hints, effort, clock);
    Plausibility tests = new Plausibility(theory, new Budget(Long.MAX_VALUE / 4, clock));
    if (hints.has(Hints.Flag.DO_NOT_INDUCT) || tests.test(goal) == Oracle.Finding.REFUTED) {
      return null;
    }
    Success found = search.otherInductions(tests);
    return found != null || hints.has(Hints.Flag.DO_NOT_GENERALIZE)
        ? found
        : search.discover(steps);
  }

  private @Nullable Success otherInductions(Plausibility tests) {
    for (int choice = 0; choice < OTHER_INDUCTIONS; choice++) {
      Workspace workspace = new Workspace(theory, hints, new Budget(20 * INDUCTION_STEPS, clock));
      Proof proof =
          Waterfall.prove(
              goal,
              workspace,
              new Strategy(
                  Plausibility::new, effort.methodIn(theory), choice, 3, INDUCTION_STEPS, tests));
      clock.check();
      if (proof.proved()) {
        return new Success(proof, List.of());
      }
    }
    return null;
  }

  private record Finish(@Nullable Success success, long steps) {}

  /** The lane that needs fewer steps wins, whichever ends first. */
  private @Nullable Success discover(long steps) {
    Supplier<Finish> second = () -> lane(Discovery.Style.GOAL_FIRST, steps);
    CompletableFuture<Finish> beside =
        effort.threads() > 1
            ? CompletableFuture.supplyAsync(second, task -> Threads.deep(task).start())
            : null;
    Finish one = lane(Discovery.Style.THEORY_FIRST, steps);
    Finish other = beside != null ? beside.join() : second.get();
    if (one.success == null && other.success == null) {
      clock.check();
    }
    return one.steps <= other.steps ? one.success : other.success;
  }

  private Finish lane(Discovery.Style style, long steps) {
    Budget budget = new Budget(steps, clock).endingWhenPast(best::get);
    List<Success> found = new ArrayList<>();
    Waterfall.guarded(
        () ->
            found.add(
                new Discovery(theory, hints, effort.methodIn(theory), style, budget).prove(goal)));
    if (found.isEmpty()) {
      return new Finish(null, Long.MAX_VALUE);
    }
    best.accumulateAndGet(budget.spent(), Math::min);
    return new Finish(found.get(0), budget.spent());
  }
}
