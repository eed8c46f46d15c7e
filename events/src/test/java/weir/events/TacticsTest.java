package weir.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;
import weir.search.Effort;
import weir.search.Verdict;
import weir.waterfall.limits.Threads;

/** The tactics and templates that need a theory of their own, and the hints that they must keep. */
class TacticsTest {
  private static final long STEPS = 3_000_000;

  private static Verdict settle(String theory, String theorem) {
    return new Desk(theory)
        .settle("(prove-lemma goal () " + theorem + ")", Effort.FULL.within(STEPS));
  }

  private static void assertCredits(String name, Verdict verdict) {
    assertTrue(
        verdict.profile().credited().contains(name), verdict.profile().credited().toString());
  }

  @Test
  void aDividendBecomesAMultipleAndARemainder() {
    assertCredits(
        "divisions",
        settle(
            """
        (defn pow (b n) (if (zerop n) 1 (times b (pow b (sub1 n)))))
        (defn fast (b n)
          (cond ((zerop n) 1)
                ((equal (remainder n 2) 0) (fast (times b b) (quotient n 2)))
                (t (times b (fast b (sub1 n))))))""",
            "(forall ((b nat) (n nat)) (equal (fast b n) (pow b n)))"));
  }

  @Test
  void inductionsNestDeeperThanAtFirst() {
    assertCredits(
        "long inductions",
        settle(
            """
        (defdata row bare (dot (shade nat) (others row)))
        (defdata picture blank (line (top row) (below picture)))
        (defn join (a b) (match a (bare b) ((dot x r) (dot x (join r b)))))
        (defn turn (a) (match a (bare (bare)) ((dot x r) (join (turn r) (dot x (bare))))))
        (defn flip (p) (match p (blank (blank)) ((line a q) (line (turn a) (flip q)))))""",
            "(forall ((p picture)) (equal (flip (flip p)) p))"));
  }

  @Test
  void aTypedAccumulatorIsNoHarderThanAnUntypedOne() {
    assertCredits(
        "without types",
        settle(
            """
            (defdata exp (num nat) (add exp exp))
            (defn leaves (a) (match a ((num k) (list k)) ((add p q) (append (leaves p) (leaves q)))))
            (defn onto (a acc) (match a ((num k) (cons k acc)) ((add p q) (onto p (onto q acc)))))
            (prove-lemma joins (rewrite) (equal (append (append a b) c) (append a (append b c))))""",
            "(forall ((a exp) (acc (list nat))) (equal (onto a acc) (append (leaves a) acc)))"));
  }

  private static final String LOOP =
      """
      (defn sum (n) (if (zerop n) 0 (plus n (sum (sub1 n)))))
      (defn count-up (i n a) (if (lessp n i) a (count-up (add1 i) n (plus a i))))
      (prove-lemma sum-is-large () (leq n (sum n)))""";

  @Test
  void theUsersInstancesHoldUnderALoopInvariant() {
    String theorem = "(equal (count-up 0 n 0) (sum n))";
    Verdict verdict =
        new Desk(LOOP)
            .settle(
                "(prove-lemma goal () " + theorem + " ((use (sum-is-large (n 3)))))",
                Effort.FULL.without("closed forms").within(STEPS));
    assertCredits("loop invariants", verdict);
    assertEquals(1, verdict.proof().rounds().get(0).opening().uses().size());
  }

  @Test
  void aHintAgainstGeneralisingRulesOutLemmas() {
    Verdict verdict = settle(LOOP, "(equal (count-up 0 n 0) (sum n)) ((do-not-generalize t))");
    assertFalse(verdict.proved());
    assertEquals(Map.of(), verdict.profile().templates());
  }

  @Test
  void theProofIsTheSameOnManyThreads() {
    Desk desk =
        new Desk(
            """
        (defn half (n) (if (lessp n 2) 0 (add1 (half (difference n 2)))))
        (defn twice (n) (if (zerop n) 0 (add1 (add1 (twice (sub1 n))))))
        (defn raise (n) (if (zerop n) 1 (twice (raise (sub1 n)))))""");
    String event = "(prove-lemma goal () (leq (raise (half n)) (raise (plus n m))))";
    Verdict alone = desk.settle(event, Effort.FULL);
    Verdict helped = desk.settle(event, Effort.FULL.helpedBy(task -> Threads.deep(task).start()));
    assertCredits("the smallest lemmas", alone);
    assertEquals(alone.steps(), helped.steps());
    assertEquals(
        Lists.map(alone.lemmas(), lemma -> lemma.name() + " " + lemma.formula()),
        Lists.map(helped.lemmas(), lemma -> lemma.name() + " " + lemma.formula()));
  }
}
