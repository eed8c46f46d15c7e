package weir.waterfall.equality;

import org.junit.jupiter.api.Test;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Stage;

class FertilisationTest {
  private final Workbench bench = Workbench.with("");
  private boolean underInduction = true;

  private Stage stage() {
    return new Fertilisation(bench.workspace(), underInduction);
  }

  @Test
  void anInductionHypothesisIsUsedAndDropped() {
    bench.assertGives(stage(), "(not (equal (g x) (h x))) (p (g x))", "(p (h x))");
  }

  @Test
  void beforeAnyInductionItStays() {
    underInduction = false;
    bench.assertGives(
        stage(), "(not (equal (g x) (h x))) (p (g x))", "(not (equal (g x) (h x))) (p (h x))");
  }

  @Test
  void aTermOnBothSidesIsReplacedOnItsOwnSideAlone() {
    bench.assertGives(
        stage(),
        "(not (equal (g x) (h x))) (equal (len (g x)) (rev (g x)))",
        "(equal (len (h x)) (rev (g x)))");
  }

  @Test
  void theSideWithDeeperDefinitionsGoes() {
    bench.assertGives(stage(), "(not (equal (g x) (rev x))) (r (g x) (rev x))", "(r (g x) (g x))");
  }

  @Test
  void aConclusionIsNoHypothesis() {
    bench.assertDeclines(stage(), "(equal (g x) (h x)) (p (g x))");
  }
}
