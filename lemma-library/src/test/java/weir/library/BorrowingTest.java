package weir.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.library.replay.EventFile;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.library.BundledLibraries;

/** What a theorem gains from bundled libraries that its file does not load. */
class BorrowingTest {
  private static final long STEPS = 1_500_000;

  private static final String EUCLID =
      """
      (defn euclid (a b) (if (zerop b) (fix a) (euclid b (remainder a b))) ((lessp (fix b))))
      """;
  private static final String COPRIME =
      """
      (prove-lemma goal ()
        (implies (and (equal (euclid d a) 1) (equal (remainder (times a b) d) 0))
                 (equal (remainder b d) 0)))
      """;

  private static List<Result> run(String events, Effort effort) {
    return Replays.run(
        new EventFile("test", "test", events, null),
        settings -> settings.effort = effort.within(STEPS));
  }

  private static Outcome last(String events, Effort effort) {
    List<Result> results = run(events, effort);
    return results.get(results.size() - 1).outcome();
  }

  @Test
  void aFunctionIsRecognisedUnderAnotherNameAndDefinition() {
    Outcome outcome = last(EUCLID + COPRIME, Effort.FULL);
    assertTrue(outcome.isOk());
    assertEquals("(note-lib \"lib-primes\")", outcome.findings().found().events().get(0).text());
    assertFalse(last(EUCLID + COPRIME, Effort.FULL.without(BundledLibraries.NAME)).isOk());
  }

  @Test
  void argumentsMayComeInAnotherOrder() {
    String events =
        """
        (defn size (l) (if (listp l) (add1 (size (cdr l))) 0))
        (defn covers (b a) (if (listp a) (and (member (car a) b) (covers b (cdr a))) t))
        (defn unique (l) (if (listp l) (and (not (member (car l) (cdr l))) (unique (cdr l))) t))
        (prove-lemma goal () (implies (and (unique a) (covers b a)) (leq (size a) (size b))))
        """;
    assertTrue(last(events, Effort.FULL).isOk());
  }

  /** No test reaches the argument at which this function is not the library's. */
  @Test
  void aFunctionThatOnlyTestsLikeALibrarysProvesNothingFalse() {
    String events =
        """
        (defn raise (b n)
          (cond ((zerop n) 1) ((equal b 1000003) 0) (t (times b (raise b (sub1 n))))))
        (prove-lemma goal () (implies (lessp 1 b) (lessp n (raise b n))))
        """;
    assertFalse(last(events, Effort.FULL.withoutTesting()).isOk());
  }

  @Test
  void aNameOfTheLibrarysThatMeansSomethingElseProvesNothingFalse() {
    String events =
        """
        (defn lib-power (b n) (if (zerop n) 1 (if (equal b 1000003) 0 (times b (lib-power b (sub1 n))))))
        (prove-lemma goal () (implies (lessp 1 b) (lessp n (lib-power b n))))
        """;
    assertFalse(last(events, Effort.FULL.withoutTesting()).isOk());
  }

  @Test
  void theGoalsOwnHintsHold() {
    String goal =
        """
        (prove-lemma goal () (equal (quotient (quotient x a) b) (quotient x (times a b)))
          ((do-not-induct t)))
        """;
    Outcome outcome = last(goal, Effort.FULL);
    assertTrue(outcome.isOk());
    assertEquals(List.of(), outcome.findings().inductions());
  }

  /** The search proves a library's theorems by the waterfall alone, under these names. */
  @Test
  void everyLibraryReplaysUnderItsPrefixBesideTheUsersOwnNames() {
    StringBuilder events = new StringBuilder("(defn gcd (x) x) (defn length (x) x)");
    for (String library : List.of("sorting", "alists", "sets", "sequences", "primes")) {
      events.append("(note-lib \"lib-" + library + "\")");
    }
    Theory theory = Replays.theory(events.toString());
    assertEquals(2, theory.function("LIB-GCD").arity());
    assertNull(theory.function("PRIME"));
  }
}
