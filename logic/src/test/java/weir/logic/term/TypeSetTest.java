package weir.logic.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TypeSetTest {
  @Test
  void operationsAgreeWithThoseOnIntegersOfAnyWidth() {
    Random random = new Random(1);
    int[] widths = {3, 7, 8, 62, 63, 64, 65, 500};
    for (int i = 0; i < 3000; i++) {
      BigInteger[] bits = new BigInteger[2];
      for (int side = 0; side < 2; side++) {
        BigInteger some = new BigInteger(widths[random.nextInt(widths.length)], random);
        bits[side] = random.nextBoolean() ? some : some.not();
      }
      TypeSet a = TypeSet.of(bits[0]);
      TypeSet b = TypeSet.of(bits[1]);
      assertSame(TypeSet.of(bits[0].and(bits[1])), a.and(b));
      assertSame(TypeSet.of(bits[0].or(bits[1])), a.or(b));
      assertSame(a.and(b.complement()), a.without(b));
      assertEquals(bits[0].not(), a.complement().bits());
      assertEquals(a.without(b).isEmpty(), a.within(b));
      assertEquals(a.and(b).isEmpty(), a.disjoint(b));
    }
  }

  @Test
  void noListOfShellsCoversThoseStillToCome() {
    for (int count : new int[] {7, 63, 64, 65, 500}) {
      TypeSet known = TypeSet.ofFirst(count);
      assertFalse(TypeSet.ANY.within(known));
      assertTrue(TypeSet.ofShell(count).within(known.complement()));
      assertEquals(count, TypeSet.ofShell(count).onlyShell());
      assertEquals(-1, known.complement().onlyShell());
    }
  }
}
