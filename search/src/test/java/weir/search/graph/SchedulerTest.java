package weir.search.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.testing.Counterexample;
import weir.waterfall.Workbench;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.StopReason;
import weir.waterfall.limits.Threads;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;

/** The loop, on tactics that do only what a test tells them to. */
class SchedulerTest {
  private static final Workbench BENCH = Workbench.with("");
  private static final String ASSOCIATES = "(equal (app (app x y) z) (app x (app y z)))";
  private static final String ADDS = "(equal (len (app x y)) (plus (len x) (len y)))";
  private static final Executor ALONE = task -> {};
  private static final Executor THREADS = task -> Threads.deep(task).start();

  private final List<String> log = Collections.synchronizedList(new ArrayList<>());

  private static Scheduler run(Executor helpers, long limit, Slot... slots) {
    Theory theory = BENCH.theory();
    Problem problem =
        new Problem(
            theory,
            BENCH.term("(p x)"),
            Hints.none(theory),
            AnalysisMethod.STEVENS,
            name -> false,
            Set.of("off"));
    Scheduler scheduler = new Scheduler(problem, limit, Clock.NONE, helpers);
    scheduler.run(List.of(slots));
    return scheduler;
  }

  private static Scheduler run(Slot... slots) {
    return run(ALONE, Long.MAX_VALUE, slots);
  }

  private static Slot slot(long delay, String name, Attempt.Work... work) {
    return Slot.after(
        delay, Tactic.of(name, Lists.map(List.of(work), each -> Attempt.of(1_000_000, each))));
  }

  private Attempt.Work spending(String entry, long steps) {
    return context -> {
      log.add(entry);
      context.budget().spend(steps);
      return null;
    };
  }

  private static Settlement refuted() {
    return Settlement.against(new Counterexample(Map.of(), List.of(), List.of()));
  }

  private static Lemma prove(String formula, String set, Context context) {
    LemmaSet lemmas = context.lemmas(set);
    Proof proof = new Workbench(lemmas.theory()).prove(formula);
    return lemmas.add(Conjecture.rule(BENCH.term(formula)), proof, context);
  }

  private static Attempt.Work proving(String formula, String set) {
    return context -> {
      assertNotNull(prove(formula, set, context));
      return null;
    };
  }

  @Test
  void aTacticThatSpendsMuchIsRested() {
    run(
        slot(0, "greedy", spending("g1", 5_000), spending("g2", 1)),
        slot(100, "modest", spending("m1", 10), spending("m2", 10)),
        slot(0, "off", spending("never", 1)));
    assertEquals(List.of("g1", "m1", "m2", "g2"), log);
  }

  @Test
  void aTacticStopsAtItsAllowance() {
    run(slot(0, "a", spending("1", 60), spending("2", 60), spending("3", 60)).atMost(100));
    assertEquals(List.of("1", "2"), log);
  }

  @Test
  void theEarlierAttemptWinsEvenIfALaterOneEndsFirst() {
    CompletableFuture<Void> laterIsDone = new CompletableFuture<>();
    Settlement first = refuted();
    Attempt.Work waiting =
        context -> {
          laterIsDone.join();
          return first;
        };
    Attempt.Work quick =
        context -> {
          laterIsDone.complete(null);
          return refuted();
        };
    assertSame(
        first, run(THREADS, 1_000, slot(9, "slow", waiting), slot(9, "quick", quick)).settlement());
  }

  @Test
  void whatIsFoundPastTheLimitDoesNotCount() {
    Scheduler scheduler =
        run(ALONE, 50, slot(9, "a", spending("a", 51)), slot(9, "b", context -> refuted()));
    assertNull(scheduler.settlement());
    assertEquals(StopReason.STEP_LIMIT, scheduler.stop().reason());
  }

  @Test
  void aLemmaIsSeenFromTheNextRoundOnAndNotBefore() {
    Attempt.Work looking =
        context -> {
          log.add(String.valueOf(context.stored(BENCH.term(ADDS)) != null));
          return null;
        };
    run(slot(9, "prover", proving(ADDS, "own")), slot(9, "user", looking, looking));
    assertEquals(List.of("false", "true"), log);
  }

  @Test
  void lemmasOfOneRoundJoinOneSetUnderDifferentNames() {
    List<Lemma> joined = new ArrayList<>();
    Attempt.Work reading =
        context -> {
          joined.addAll(context.lemmas("both").all());
          return null;
        };
    run(
        slot(9, "a", proving(ASSOCIATES, "both")),
        slot(9, "b", proving(ADDS, "both")),
        slot(99, "reader", reading));
    assertEquals(List.of("found-1", "found-2"), Lists.map(joined, each -> each.name().toString()));
    assertSame(joined.get(0).after(), joined.get(1).before());
    assertTrue(joined.get(1).isRule());
  }

  @Test
  void aLemmaNeedsAProofOfItsOwnFormula() {
    Attempt.Work cheating =
        context -> {
          Conjecture wrong = Conjecture.rule(BENCH.term("(equal (app x y) (app y x))"));
          context.lemmas("own").add(wrong, BENCH.prove(ASSOCIATES), context);
          return null;
        };
    assertThrows(IllegalArgumentException.class, () -> run(slot(0, "cheat", cheating)));
  }

  @Test
  void anAskerIsTriedAgainOnceItsSmallestLemmaIsProved() {
    Tactic asking =
        new Tactic() {
          @Override
          public String name() {
            return "asking";
          }

          @Override
          public List<Attempt> attempts(Problem problem) {
            return List.of(
                Attempt.of(
                    1_000,
                    context -> {
                      log.add("goal");
                      for (String lemma : List.of(ASSOCIATES, ADDS, ADDS, "(p (g x))")) {
                        context.ask(Conjecture.rule(BENCH.term(lemma)));
                      }
                      return context.stored(BENCH.term(ADDS)) == null ? null : refuted();
                    }));
          }

          @Override
          public List<Attempt> attemptsOn(Conjecture lemma, int size) {
            return List.of(
                new Attempt(
                    size,
                    1_000,
                    context -> {
                      log.add(lemma.formula().toString());
                      return proving(lemma.formula().toString(), "own").run(context);
                    }));
          }
        };
    assertNotNull(run(Slot.after(0, asking)).settlement());
    // The instance of the goal itself would be circular, though it is the smallest.
    assertEquals(List.of("goal", ADDS, "goal"), log);
  }

  @Test
  void aMilestoneComesOnceBetweenRounds() {
    Theory theory = BENCH.theory();
    Problem problem =
        new Problem(
            theory,
            BENCH.term("(p x)"),
            Hints.none(theory),
            AnalysisMethod.STEVENS,
            name -> false,
            Set.of());
    Scheduler scheduler = new Scheduler(problem, Long.MAX_VALUE, Clock.NONE, ALONE);
    scheduler.after(150, () -> log.add("pause"));
    scheduler.run(
        List.of(
            slot(
                0,
                "a",
                spending("1", 100),
                spending("2", 100),
                spending("3", 100),
                spending("4", 100))));
    assertEquals(List.of("1", "2", "pause", "3", "4"), log);
  }
}
