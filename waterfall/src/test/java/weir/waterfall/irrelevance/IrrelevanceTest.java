package weir.waterfall.irrelevance;

import org.junit.jupiter.api.Test;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Stage;

class IrrelevanceTest {
  private final Workbench bench = Workbench.with("");

  private Stage stage() {
    return new Irrelevance(bench.workspace());
  }

  @Test
  void aLoneTestOfOtherVariablesIsDropped() {
    bench.assertGives(
        stage(), "(not (mem a b)) (equal (rev (rev x)) x)", "(equal (rev (rev x)) x)");
  }

  @Test
  void soAreLiteralsWithNoDefinedFunction() {
    bench.assertGives(
        stage(),
        "(not (listp a)) (equal (car a) 0) (equal (rev (rev x)) x)",
        "(equal (rev (rev x)) x)");
  }

  @Test
  void aLiteralLinkedByAVariableStays() {
    bench.assertDeclines(stage(), "(not (mem a b)) (not (mem b x)) (equal (rev (rev x)) x)");
  }

  @Test
  void soDoesOneThatMayBeATheoremItself() {
    bench.assertDeclines(stage(), "(equal (len (rev a)) (len a)) (equal (rev (rev x)) x)");
  }
}
