package weir.events;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import weir.search.Effort;

/** Programs with a fault that no test reaches, so that every guess about them passes its tests. */
class NearMissesOfTheSearchTest {
  private static final Effort UNTESTED =
      Effort.FULL.withDefinitions(null).withoutTesting().within(1_500_000);

  private static final String TREE =
      """
      (defdata tree leaf (node tree nat tree))
      (defn height (a) (match a (leaf 0) ((node l _ r) (add1 (max (height l) (height r))))))
      (defn even (a)
        (match a
          (leaf t)
          ((node l _ r)
           (and (leq (height l) (add1 (height r))) (leq (height r) (height l)) (even l) (even r)))))
      """;

  private static boolean proves(String definitions, String goal) {
    return new Desk(definitions).settle("(prove-lemma goal () " + goal + ")", UNTESTED).proved();
  }

  @Test
  void aContractIsProvedAndNotOnlySeen() {
    String program =
        TREE
            + """
            (defn turn (l k r) (if (and TEST (lessp (height l) (height r))) (node r k l) (node l k r)))
            (defn grow (a) (match a (leaf (node (leaf) 0 (leaf))) ((node l k r) (turn l k (grow r)))))
            """;
    String goal = "(implies (and (treep a) (even a)) (even (grow a)))";
    assertTrue(proves(program.replace("TEST", "t"), goal));
    assertFalse(proves(program.replace("TEST", "(not (equal k 1000003))"), goal));
  }

  @Test
  void aClosedFormIsProvedAndNotOnlyFitted() {
    String sums =
        """
        (defn triangle (n) (if (zerop n) 0 (plus n (triangle (sub1 n)))))
        (defn cubes (n) (if BASE 0 (plus (times n n n) (cubes (sub1 n)))))
        """;
    String goal = "(equal (cubes n) (times (triangle n) (triangle n)))";
    assertTrue(proves(sums.replace("BASE", "(zerop n)"), goal));
    assertFalse(proves(sums.replace("BASE", "(or (zerop n) (equal n 1000003))"), goal));
  }
}
