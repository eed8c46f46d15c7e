package weir.waterfall.generalise;

import java.util.Set;
import org.junit.jupiter.api.Test;
import weir.waterfall.Workbench;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Stage;

class GeneralisationTest {
  private Workbench bench = Workbench.with("");

  private Stage stage() {
    return new Generalisation(bench.workspace(), FreshVariables.forTerms(Set.of()), clause -> true);
  }

  @Test
  void aTermOnBothSidesBecomesAVariable() {
    bench.assertGives(stage(), "(equal (g (rev x)) (h (rev x)))", "(equal (g y) (h y))");
  }

  @Test
  void theSmallestSharedTermIsChosen() {
    bench.assertGives(stage(), "(p (g (rev x))) (h (g (rev x)))", "(p (g y)) (h (g y))");
  }

  @Test
  void theVariableKeepsTheTypeOfTheTerm() {
    bench.assertGives(
        stage(), "(equal (g (len x)) (h (len x)))", "(not (numberp y)) (equal (g y) (h y))");
  }

  @Test
  void andWhatAGeneralizeLemmaSaysOfIt() {
    bench = Workbench.with("(generalize good (p (rev x)))");
    bench.assertGives(
        stage(), "(equal (g (rev x)) (h (rev x)))", "(not (p y)) (equal (g y) (h y))");
  }

  @Test
  void constructionsAndDestructionsStay() {
    bench.assertDeclines(stage(), "(equal (g (cons a b)) (h (cons a b)))");
    bench.assertDeclines(stage(), "(equal (g (cdr a)) (h (cdr a)))");
  }

  @Test
  void aGeneralisationThatTestsRefuteIsNotMade() {
    bench.assertDeclines(
        new Generalisation(bench.workspace(), FreshVariables.forTerms(Set.of()), clause -> false),
        "(equal (g (rev x)) (h (rev x)))");
  }
}
