package weir.waterfall.linear;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weir.logic.theory.AnalysisMethod;
import weir.waterfall.Waterfall;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Strategy;

class LinearArithmeticTest {
  private Workbench bench = Workbench.with("");

  /** Whether simplification alone proves the formula. */
  private boolean proves(String formula) {
    return Waterfall.prove(
            bench.term(formula),
            bench.workspace(),
            Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 0))
        .proved();
  }

  private static String sumOf(String summand) {
    return IntStream.range(0, 24)
        .mapToObj(i -> summand.replace("#", "" + i))
        .collect(Collectors.joining(" ", "(plus ", ")"));
  }

  @Test
  void inequalitiesChain() {
    assertTrue(proves("(implies (and (lessp a b) (lessp b c)) (lessp (add1 a) c))"));
    assertFalse(proves("(implies (and (lessp a b) (lessp b c)) (lessp (plus 2 a) c))"));
  }

  @Test
  void sumsCommuteAndScale() {
    assertTrue(proves("(equal (plus a (times 2 b)) (plus b a b))"));
    assertFalse(proves("(equal (plus a (times 3 b)) (plus b a b))"));
  }

  @Test
  void subtractionStopsAtZero() {
    assertTrue(proves("(not (lessp (plus b (difference a b)) a))"));
    assertTrue(proves("(implies (lessp b a) (equal (plus b (difference a b)) (fix a)))"));
    assertFalse(proves("(equal (plus b (difference a b)) (fix a))"));
    assertFalse(proves("(lessp (sub1 a) a)"));
  }

  @Test
  void onlyNumbersAreEqualForHavingTheSameValue() {
    assertTrue(
        proves(
            "(implies (and (numberp a) (numberp b) (not (lessp a b)) (not (lessp b a))) (equal (g a) (g b)))"));
    assertFalse(proves("(implies (and (not (lessp a b)) (not (lessp b a))) (equal (g a) (g b)))"));
  }

  @Test
  void aLinearRuleIsBroughtInByItsTrigger() {
    bench = Workbench.with("(rule small (implies (p x) (lessp (g x) x)))");
    assertTrue(proves("(implies (and (p a) (lessp a b)) (lessp (g a) b))"));
    assertFalse(proves("(implies (lessp a b) (lessp (g a) b))"));
  }

  @Test
  void aSumOfManyIfsIsBoundedAndNotSplit() {
    assertTrue(proves("(lessp " + sumOf("(if p# 1 0)") + " 25)"));
    assertTrue(proves("(not (lessp " + sumOf("x#") + sumOf("(if p# x# 0)") + "))"));
    assertFalse(proves("(lessp " + sumOf("(if p# 1 0)") + " 24)"));
  }

  @Test
  void ifsThatShareATestAreBoundedTogether() {
    assertTrue(
        proves("(not (lessp " + sumOf("(if p# 1 0)") + sumOf("(if p# (if q# 1 0) 0)") + "))"));
    assertFalse(proves("(not (lessp " + sumOf("(if p# 1 0)") + sumOf("(if q# 1 0)") + "))"));
  }
}
