package weir.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.sorts.Sorts;
import weir.waterfall.Workbench;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Oracle;

class PlausibilityTest {
  private static final Workbench BENCH = Workbench.with("");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (equal (len (app a b)) (plus (len a) (len b)))      | SUPPORTED
          (equal (app a b) (app b a))                         | REFUTED
          (equal (rev (rev l)) l)                             | REFUTED
          (implies (lessp (len l) (len (rev l))) (listp x))   | VACUOUS
          (equal (g x) (h x))                                 | UNTESTED
          """)
  void saysWhatTheTestsShowed(String formula, Oracle.Finding expected) {
    assertEquals(
        expected,
        new Plausibility(BENCH.theory(), BENCH.workspace().budget()).test(BENCH.term(formula)));
  }

  /** Values that are drawn blindly all but never reach the branches on which these fail. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(not (lessp 598 x))",
        "(not (deep x 4))",
        "(implies (equal n (len l)) (lessp n 7))",
        "(implies (and (deep x 3) (deep y 2)) (equal (car (cadr x)) (car y)))"
      })
  void theCodeSteersTests(String formula) {
    Workbench bench =
        Workbench.with(
            """
 (defn deep (x n) (or (zerop n) (and (or (equal (car x) 'open) (equal (car x) 'shut)) (equal (caddr x) n) (deep (cadr x) (sub1 n)))))
 """);
    assertEquals(
        Oracle.Finding.REFUTED,
        new Plausibility(bench.theory(), bench.workspace().budget()).test(bench.term(formula)));
  }

  @Test
  void aWalkMeetsItsHypothesis() {
    Term hypothesis = BENCH.term("(equal (len l) 9)");
    Walks walks =
        new Plausibility(BENCH.theory(), BENCH.workspace().budget())
            .walks(
                hypothesis,
                hypothesis,
                List.of(Var.of("L")),
                new Sorts(BENCH.theory(), hypothesis));
    for (int i = 0; i < 10; i++) {
      assertEquals(9, walks.next()[0].elements().size());
    }
  }

  @Test
  void aFormulaIsPaidForOnce() {
    Budget budget = BENCH.workspace().budget();
    Plausibility tests = new Plausibility(BENCH.theory(), budget);
    Term formula = BENCH.term("(equal (len (rev l)) (len l))");
    tests.test(formula);
    long spent = budget.spent();
    tests.test(formula);
    assertTrue(spent > 0);
    assertEquals(spent, budget.spent());
  }

  @Test
  void theSameSeedGivesTheSameValues() {
    Sorts sorts = new Sorts(BENCH.theory(), BENCH.term("(len l)"));
    List<List<Value>> runs = new ArrayList<>();
    for (long seed : List.of(1L, 1L, 2L)) {
      Generator generator = new Generator(sorts, seed);
      runs.add(
          IntStream.range(0, 20).mapToObj(i -> generator.value(sorts.of(Var.of("L")), 5)).toList());
    }
    assertEquals(runs.get(0), runs.get(1));
    assertNotEquals(runs.get(0), runs.get(2));
  }
}
