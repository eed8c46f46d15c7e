package weir.waterfall.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.logic.term.App;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.waterfall.Waterfall;
import weir.waterfall.Workbench;
import weir.waterfall.limits.Stop;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.ScriptStep;
import weir.waterfall.proof.Strategy;

class EditorTest {
  private final Workbench bench = Workbench.with("");

  private Editor editor(String formula) {
    return new Editor(
        bench.term(formula),
        bench.workspace(),
        Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 2),
        Waterfall::prove,
        Editor.Style.BY_CLAUSES);
  }

  @Test
  void stepsCloseGoalsAndCanBeTakenBack() {
    Editor editor = editor("(equal (len (app a b)) (plus (len a) (len b)))");
    editor.apply(ScriptStep.Basic.INDUCT);
    assertEquals(2, editor.open().size());
    editor.apply(ScriptStep.Basic.PROVE);
    editor.apply(ScriptStep.Basic.PROVE);
    assertEquals(List.of(), editor.open());
    assertTrue(editor.undo());
    assertEquals(1, editor.open().size());
  }

  @Test
  void aStepThatDoesNotApplyChangesNothing() {
    Editor editor = editor("(p x)");
    List<Goal> before = editor.open();
    assertThrows(Stop.class, () -> editor.apply(ScriptStep.Basic.PROVE));
    assertEquals(before, editor.open());
  }

  @Test
  void aTermCannotBecomeAVariableThatTheGoalHas() {
    Editor editor = editor("(equal (g x) y)");
    assertThrows(
        Stop.class,
        () -> editor.apply(new ScriptStep.Generalise((App) bench.term("(g x)"), Var.of("Y"))));
  }
}
