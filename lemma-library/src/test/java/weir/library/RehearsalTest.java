package weir.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.events.explain.Wording;
import weir.events.found.FoundProof;
import weir.events.found.Rehearsal;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.waterfall.limits.Clock;

class RehearsalTest {
  private static final String EVENTS =
      """
      (defn fib (n) (cond ((zerop n) 0) ((equal n 1) 1) (t (plus (fib (sub1 n)) (fib (sub1 (sub1 n)))))))
      (defn fib-loop (n a b) (if (zerop n) a (fib-loop (sub1 n) b (plus a b))))
      (prove-lemma goal () (equal (fib-loop n 0 1) (fib n)))
      """;

  /** The clock may run out at any reading, and the proof keeps its text. */
  @Test
  void aProofOutlivesTheTimeForItsText() {
    List<Result> results =
        Replays.run(new EventFile("test", "test", EVENTS, null), all -> all.keepProofs = true);
    Result goal = results.get(results.size() - 1);
    Verdict verdict = goal.outcome().verdict();
    assertTrue(rehearsed(goal, Clock.NONE).replays());
    for (int readings = 0; readings < 20; readings++) {
      int[] left = {readings};
      FoundProof found = rehearsed(goal, new Clock(0, () -> left[0]-- <= 0));
      assertFalse(found.isEmpty());
      if (!found.replays()) {
        assertEquals(verdict.lemmas().size(), found.events().size());
      }
    }
  }

  private static FoundProof rehearsed(Result goal, Clock clock) {
    Theory after = goal.effect().theory();
    Verdict verdict = goal.outcome().verdict();
    Wording wording = Wording.of(verdict, after, "GOAL", 80);
    return Rehearsal.of(verdict, after.reading(), wording, AnalysisMethod.STEVENS, clock);
  }
}
