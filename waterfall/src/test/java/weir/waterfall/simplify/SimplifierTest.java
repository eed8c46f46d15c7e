package weir.waterfall.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;

class SimplifierTest {
  private Workbench bench = Workbench.with("");

  private Stage stage() {
    return new Simplifier(bench.workspace(), Focus.NONE);
  }

  @Test
  void typesCloseAClause() {
    bench.assertGives(stage(), "(numberp (len x))");
    bench.assertGives(stage(), "(not (listp x)) (not (numberp x))");
    bench.assertDeclines(stage(), "(listp x) (numberp x)");
  }

  @Test
  void callsOnValuesAreEvaluated() {
    bench.assertGives(stage(), "(p (len '(1 2 3)))", "(p 3)");
  }

  @Test
  void aHypothesisThatFixesAVariableIsUsedUp() {
    bench.assertGives(stage(), "(not (equal x (g y))) (p x)", "(p (g y))");
  }

  @Test
  void aVariableIsNotSolvedForInTermsOfItself() {
    Step step = stage().apply(new Goal(bench.clause("(not (equal x (g x))) (p x)")));
    assertNull(step);
  }

  @Test
  void anIfSplitsTheClause() {
    bench.assertGives(stage(), "(p (if (p y) a b))", "(p y) (p b)", "(not (p y)) (p a)");
  }

  @Test
  void eachBranchKnowsItsTest() {
    bench.assertGives(stage(), "(p (if (listp x) (if (listp x) a b) a))", "(p a)");
  }

  @Test
  void aNegatedTestExchangesTheBranches() {
    bench.assertGives(stage(), "(equal (if (not (p x)) a b) (if (p x) b a))");
  }

  @Test
  void anIfIsItsTestOnlyIfThatIsBoolean() {
    bench.assertGives(stage(), "(p (if (listp x) t f))", "(p (listp x))");
    bench.assertGives(stage(), "(p (if (g x) t f))", "(g x) (p f)", "(not (g x)) (p t)");
  }

  @Test
  void casesThatAgreeAreResolvedIntoOne() {
    assertEquals(
        List.of(bench.clause("(p a)")),
        Resolution.tidy(
            List.of(bench.clause("(p a) (p b)"), bench.clause("(p a) (not (p b))")),
            bench.workspace().budget()));
  }

  @Test
  void aConstructionIsNotItsOwnPart() {
    bench.assertGives(stage(), "(not (equal (cons a x) x))");
  }
}
