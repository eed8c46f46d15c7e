package weir.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;
import weir.search.discovery.Observer;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Hints;

class LadderTest {
  private static final Workbench BENCH =
      Workbench.with("(defn qrev (l a) (if (listp l) (qrev (cdr l) (cons (car l) a)) a) l)");
  private static final String NEEDS_A_LEMMA = "(equal (qrev l nil) (rev l))";

  private static Verdict climb(String formula, Effort effort, Observer observer) {
    Theory theory = BENCH.theory();
    return Ladder.climb(
        theory, BENCH.term(formula), Hints.none(theory), effort, Clock.NONE, observer);
  }

  @Test
  void anEasyTheoremEndsOnTheFirstRow() {
    List<String> rows = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void strategy(String name) {
            rows.add(name);
          }
        };
    assertEquals(
        1, climb("(equal (app (app a b) c) (app a (app b c)))", Effort.FULL, observer).rung());
    assertEquals(List.of("the waterfall"), rows);
  }

  @Test
  void theTopRungFindsALemmaThatTheFirstLacks() {
    assertFalse(climb(NEEDS_A_LEMMA, Effort.FIRST_RUNG, Observer.NONE).proved());
    Verdict verdict = climb(NEEDS_A_LEMMA, Effort.FULL, Observer.NONE);
    assertEquals(3, verdict.rung());
    assertTrue(Lists.all(verdict.lemmas(), lemma -> lemma.proof().proved()));
  }

  @Test
  void aVerdictTakesTheSameStepsEachTime() {
    assertEquals(
        climb(NEEDS_A_LEMMA, Effort.FULL, Observer.NONE).steps(),
        climb(NEEDS_A_LEMMA, Effort.FULL, Observer.NONE).steps());
  }

  @Test
  void aCounterexampleEndsTheClimb() {
    Verdict verdict = climb("(equal (qrev l nil) l)", Effort.FULL, Observer.NONE);
    assertFalse(verdict.proved());
    assertNotNull(verdict.counterexample());
  }
}
