package weir.waterfall.tactics;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.theory.Name;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.ScriptStep;

/** Runs the steps of a PROOF hint. */
public final class Script {
  private Script() {}

  /**
   * Takes the steps, and adds what they used to the set; or throws {@link Stop}. A script that does
   * not fit today's goals may have been made in the first release's, so it gets a second reading.
   */
  public static void run(
      List<ScriptStep> steps, Function<Editor.Style, Editor> editors, Set<Name> used) {
    Stop stop = attempt(steps, editors.apply(Editor.Style.BY_CASES), used);
    if (stop != null && attempt(steps, editors.apply(Editor.Style.BY_CLAUSES), used) != null) {
      // The goals that are reported are those of the last editor made.
      attempt(steps, editors.apply(Editor.Style.BY_CASES), used);
      throw stop;
    }
  }

  private static @Nullable Stop attempt(List<ScriptStep> steps, Editor editor, Set<Name> used) {
    try {
      steps.forEach(editor::apply);
    } catch (Stop stop) {
      if (stop.reason().isFinal()) {
        throw stop;
      }
      return stop;
    }
    if (!editor.open().isEmpty()) {
      return new Stop(
          StopReason.SCRIPT,
          "the proof hint leaves " + Printer.count(editor.open().size(), "goal") + " open");
    }
    used.addAll(editor.used());
    return null;
  }
}
