package weir.waterfall.destructors;

import java.util.Set;
import org.junit.jupiter.api.Test;
import weir.logic.term.Var;
import weir.waterfall.Workbench;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Stage;

class DestructorEliminationTest {
  private final Workbench bench = Workbench.with("");

  private Stage stage() {
    return new DestructorElimination(
        bench.workspace(), FreshVariables.forParts(Set.of(Var.of("L"), Var.of("N"))));
  }

  @Test
  void aVariableBecomesAConstructionOfItsParts() {
    bench.assertGives(
        stage(), "(not (listp l)) (r (car l) (cdr l)) (p l)", "(r x z) (p (cons x z))");
  }

  @Test
  void whereTheLemmaDoesNotApplyTheGoalRemains() {
    bench.assertGives(stage(), "(r (car l) l)", "(listp l) (r (car l) l)", "(r x (cons x z))");
  }

  @Test
  void thePartKeepsItsType() {
    bench.assertGives(
        stage(),
        "(equal n 0) (not (numberp n)) (r (sub1 n) n)",
        "(not (numberp x)) (equal (add1 x) 0) (r x (add1 x))");
  }

  @Test
  void onlyAVariableIsTakenApart() {
    bench.assertDeclines(stage(), "(p (car (g l)))");
  }

  @Test
  void aPartIsNotTakenApartInItsTurn() {
    bench.assertDeclines(stage(), "(not (listp x)) (p (car x))");
  }
}
