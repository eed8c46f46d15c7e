package weir.logic.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  /** A term of 2 to the 60 nodes, which no walk could finish. */
  private static Term enormous(Term leaf) {
    Term term = leaf;
    for (int i = 0; i < 60; i++) {
      term = Core.CONS.of(term, term);
    }
    return term;
  }

  @Test
  void everyWalkOverAnEnormousTermOrValueIsEnded() {
    Var x = Var.of("X");
    Term term = enormous(x);
    List<Supplier<Object>> walks =
        List.of(
            () -> Terms.variables(term),
            () -> Terms.replace(term, x, Num.ONE),
            () -> Bindings.of(x, Num.ONE).apply(term),
            () -> Matcher.match(term, term, Bindings.NONE),
            () -> enormous(Num.ONE).equals(enormous(Num.ONE)));
    for (Supplier<Object> walk : walks) {
      assertThrows(
          CancellationException.class,
          () ->
              Deadline.during(
                  () -> {
                    throw new CancellationException();
                  },
                  walk));
    }
  }

  @Test
  void comparingAndSearchingVisitASharedPartOnce() {
    Var x = Var.of("X");
    assertTrue(enormous(x).equals(enormous(x)));
    assertFalse(enormous(x).equals(enormous(Var.of("Y"))));
    assertFalse(Terms.calls(enormous(x), Core.CAR));
    assertTrue(Terms.calls(enormous(Core.CAR.of(x)), Core.CAR));
  }

  @Test
  void aDeadlineEndsWithItsWork() {
    int[] checks = {0};
    Term term = Terms.list(Collections.nCopies(Deadline.LARGE, Var.of("X")), Core.NIL);
    Deadline.during(() -> checks[0]++, () -> Terms.variables(term));
    int during = checks[0];
    assertTrue(during > 0);
    assertEquals(Set.of(Var.of("X")), Terms.variables(term));
    assertEquals(during, checks[0]);
  }
}
