package weir.logic.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SharedWalkTest {
  private static final Fn PAIR = new Fn("PAIR", 2, 1000);
  private static final Fn LEAF = new Fn("LEAF", 1, 1001);
  private static final Var X = Var.of("X");

  /** A tree with 2 to the 60th copies of the leaf, which no plain walk would finish. */
  private static Term doubled(Term leaf) {
    Term term = leaf;
    for (int i = 0; i < 60; i++) {
      term = PAIR.of(term, term);
    }
    return term;
  }

  @Test
  void aCallIsFoundAfterAnEnormousSubterm() {
    Term wanted = LEAF.of(Num.ONE);
    Term others = doubled(LEAF.of(X));
    assertTrue(Terms.anyCall(PAIR.of(others, wanted), LEAF.mark(), wanted::equals));
    assertFalse(Terms.anyCall(PAIR.of(others, others), LEAF.mark(), wanted::equals));
    assertFalse(Terms.calls(others, new Fn("LEAF", 1, 1002)));
  }

  @Test
  void enormousTermsDifferEvenWhereTheirHashesDoNot() {
    Term first = doubled(LEAF.of(X));
    Term twin = doubled(LEAF.of(X));
    Term namesake = doubled(new Fn("LEAF", 1, 1002).of(X));
    assertEquals(first.hashCode(), namesake.hashCode());
    assertTrue(first.equals(twin));
    assertFalse(first.equals(namesake));
    assertFalse(PAIR.of(first, first).equals(PAIR.of(twin, namesake)));
  }
}
