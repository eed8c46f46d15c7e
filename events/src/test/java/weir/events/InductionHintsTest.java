package weir.events;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;
import weir.search.Effort;

/** Induction by cases and on rules, and witnesses: what they prove, and what they must not. */
class InductionHintsTest {
  private static final int STATES = 5;
  private static final Effort BRIEF = Effort.WATERFALL_ALONE.within(200_000);

  private static boolean proves(Desk desk, String claim) {
    return desk.settle("(prove-lemma goal () " + claim + ")", BRIEF).proved();
  }

  /** The oracle is the least fixed point, computed directly. */
  @Test
  void ruleInductionProvesJustTheSetsThatAreClosedUnderTheRules() {
    Random random = new Random(24);
    int proved = 0;
    for (int round = 0; round < 12; round++) {
      List<List<Integer>> rules = new ArrayList<>();
      StringBuilder text = new StringBuilder("(defpred p (n)");
      for (int i = 0; i < 4; i++) {
        List<Integer> rule =
            random.ints(i == 0 ? 1 : 1 + random.nextInt(3), 0, STATES).boxed().toList();
        rules.add(rule);
        String premises = String.join(" ", Lists.map(Lists.without(rule, 0), k -> "(p " + k + ")"));
        text.append(" (r%d (implies (and t t %s) (p %d)))".formatted(i, premises, rule.get(0)));
      }
      Set<Integer> least = new TreeSet<>();
      for (int pass = 0; pass < STATES; pass++) {
        rules.stream()
            .filter(r -> least.containsAll(Lists.without(r, 0)))
            .forEach(r -> least.add(r.get(0)));
      }
      Desk desk = new Desk(text + ")");
      assertTrue(proves(desk, within(least)), text.toString());
      for (int state = 0; state < STATES; state++) {
        boolean holds = least.contains(state);
        assertFalse(
            proves(desk, (holds ? "(not (p %d))" : "(p %d)").formatted(state)), text + " " + state);
        Set<Integer> fewer = new TreeSet<>(least);
        assertFalse(fewer.remove(state) && proves(desk, within(fewer)), text + " " + state);
        proved += holds && proves(desk, "(p " + state + ")") ? 1 : 0;
      }
    }
    assertTrue(proved >= 12);
  }

  private static String within(Set<Integer> states) {
    String choices = String.join(" ", Lists.map(states, k -> "(equal n " + k + ")"));
    return "(implies (p n) (or f f " + choices + ")) ((induct (p n)))";
  }

  @Test
  void aRuleMustBeMonotone() {
    Desk desk = new Desk("");
    for (String premise :
        List.of("(not (p n))", "(or (p n) (p 0))", "(p (p n))", "(equal (p n) f)")) {
      assertTrue(
          desk.error("(defpred p (n) (r (implies " + premise + " (p n))))")
              .contains("only as a whole premise"));
    }
    assertTrue(desk.error("(defpred p (n) (r (not (p n))))").contains("must conclude"));
    assertTrue(desk.error("(defpred p (n) (append (p n)))").contains("already in use"));
  }

  @Test
  void inversionKeepsEveryRuleThatCouldApply() {
    Desk desk =
        new Desk("(defpred p (n) (r0 (p 0)) (r1 (p 3)) (r2 (implies (p n) (p (add1 (add1 n))))))");
    assertTrue(proves(desk, "(not (p 1))"));
    assertFalse(proves(desk, "(not (p 5))"));
    assertFalse(proves(desk, "(implies (p (add1 (add1 n))) (p n))"));
    assertTrue(
        proves(desk, "(implies (and (numberp n) (p (add1 (add1 n)))) (or (equal n 1) (p n)))"));
  }

  @Test
  void aPredicateWithNoBaseRuleIsEmpty() {
    Desk desk = new Desk("(defpred p (n) (r (implies (p (add1 n)) (p n))))");
    assertTrue(proves(desk, "(not (p n)) ((induct (p n)))"));
    assertTrue(desk.error("(prove-lemma q () (p n) ((induct (p n))))").contains("as a hypothesis"));
  }

  @Test
  void onlyAnUnmeasuredVariableCanBeArbitrary() {
    Desk desk = new Desk("(defn up (n a) (if (zerop n) (fix a) (up (sub1 n) (add1 a))))");
    assertTrue(proves(desk, "(equal (up n a) (plus n a)) ((induct n (arbitrary a)))"));
    assertFalse(proves(desk, "(equal (up n a) (fix a)) ((induct n (arbitrary a)))"));
    assertTrue(
        proves(desk, "(forall ((n nat)) (equal (up n a) (plus n a))) ((induct n (arbitrary a)))"));
    assertFalse(proves(desk, "(implies (zerop n) (equal n 0)) ((induct n))"));
    for (String subject : List.of("n", "(up n a)")) {
      assertTrue(
          desk.error(
                  "(prove-lemma q () (equal (up n a) (fix a)) ((induct "
                      + subject
                      + " (arbitrary n))))")
              .contains("n cannot be arbitrary"));
    }
    assertTrue(
        desk.error("(prove-lemma q () (up n a) ((induct n (arbitrary b))))")
            .contains("no variable b"));
  }

  @Test
  void aWitnessMustWork() {
    Desk desk = new Desk("(defn-sk divides (d n) (exists k (equal (times k d) n)))");
    assertTrue(
        proves(desk, "(divides 3 (times a b 3)) ((witness (k (times a b))) (multiply-out t))"));
    assertFalse(proves(desk, "(exists m (lessp m n)) ((witness (m (sub1 n))))"));
    assertFalse(proves(desk, "(implies (divides 2 n) (equal n 4)) ((witness (k 2)))"));
    assertTrue(
        desk.error("(prove-lemma q () (exists m (lessp n m)) ((witness (j 1))))")
            .contains("it asks for m"));
  }

  @Test
  void aSmallSumMeetsItsSuccessors() {
    Desk desk = new Desk("(dcl g (x))");
    assertTrue(proves(desk, "(equal (g (plus 2 x)) (g (add1 (add1 x)))) ((do-not-induct t))"));
    assertTrue(proves(desk, "(equal (g (plus x 2)) (g (add1 (add1 x)))) ((do-not-induct t))"));
    assertFalse(proves(desk, "(equal (g (plus x 0)) (g x)) ((do-not-induct t))"));
    assertFalse(proves(desk, "(equal (g (plus 3 x)) (g (add1 (add1 x)))) ((do-not-induct t))"));
  }
}
