package weir.events;

import weir.events.explain.AnalysisReport;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.waterfall.induction.Analyser;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;

/** The forms that show the recursion analysis, and change nothing. */
final class Queries {
  private Queries() {}

  static Effect inductions(Event event) {
    Expansion scratch = new Expansion(event);
    Term formula =
        QuantifierEvents.statement(event.items(1, 1, "(inductions term)").get(1), "GOAL", scratch);
    Theory theory = scratch.event().theory();
    Workspace workspace = new Workspace(theory, Hints.none(theory), event.budget());
    Analysis analysis =
        Analyser.toShow(
            ClauseSets.of(formula, workspace.budget()), Effort.FULL.methodIn(theory), workspace);
    return Effect.showing(
        event.theory(), new AnalysisReport(theory, event.audience().width()).analysis(analysis));
  }

  static Effect templates(Event event) {
    Fn fn =
        new Translator(event.theory()).function(event.items(1, 1, "(templates function)").get(1));
    return Effect.showing(
        event.theory(), new AnalysisReport(event.theory(), event.audience().width()).templates(fn));
  }
}
