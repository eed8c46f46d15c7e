package weir.waterfall.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import weir.logic.term.Terms;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;

class UnfolderTest {
  private Workbench bench = Workbench.with("");

  private Stage stage() {
    return new Simplifier(bench.workspace(), Focus.NONE);
  }

  @Test
  void aCallOnAConstructionIsUnfolded() {
    bench.assertGives(stage(), "(p (len (cons a x)))", "(p (add1 (len x)))");
  }

  @Test
  void aCallOnAVariableIsNot() {
    bench.assertDeclines(stage(), "(p (len x))");
  }

  @Test
  void aCallIsUnfoldedIfTheGoalHasTheRecursiveCall() {
    bench.assertGives(
        stage(),
        "(not (listp x)) (r (len x) (len (cdr x)))",
        "(not (listp x)) (r (add1 (len (cdr x))) (len (cdr x)))");
  }

  @Test
  void aConstantBoundsTheRecursionIfAnotherArgumentGains() {
    bench = Workbench.with("(defn drop (n l) (if (zerop n) l (drop (sub1 n) (cdr l))) n)");
    bench.assertGives(stage(), "(p (drop 1 (cons a x)))", "(p x)");
    bench.assertDeclines(stage(), "(p (drop 2 x))");
  }

  @Test
  void anExpandHintForcesIt() {
    Hints hints = Hints.none(bench.theory()).expanding(bench.clause("(len x)"));
    bench.assertGives(
        new Simplifier(bench.workspace(hints), Focus.NONE),
        "(not (listp x)) (p (len x))",
        "(not (listp x)) (p (add1 (len (cdr x))))");
  }

  @Test
  void thePreprocessorOpensOnlyConnectivesAndAbbreviations() {
    bench = Workbench.with("(defn second (x) (car (cdr x)))");
    Step step =
        Preprocessor.clauses(
            bench.term("(implies (p (second x)) (and (p (len (cons a x))) (g x)))"),
            bench.workspace());
    assertTrue(Terms.anyContains(step.subgoals().get(0), bench.term("(len (cons a x))")));
    assertEquals(bench.term("(not (p (car (cdr x))))"), step.subgoals().get(0).get(0));
  }
}
