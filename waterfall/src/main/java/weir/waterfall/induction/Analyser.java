package weir.waterfall.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Analysis.Rated;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;
import weir.waterfall.quantifiers.Quantifiers;

/** Recursion analysis: finds the inductions that a goal suggests, and ranks them. */
public final class Analyser {
  private Analyser() {}

  /** Analyses a conjunction of clauses, looking inside their quantifiers. */
  public static Analysis of(
      List<List<Term>> conjunction, AnalysisMethod method, Workspace workspace) {
    return of(conjunction, method, workspace, false);
  }

  /** Analyses the term of a hint, whose functions suggest inductions even if they are disabled. */
  public static Analysis ofHint(Term term, Workspace workspace) {
    BitSet disabled = (BitSet) workspace.hints().disabled().clone();
    Terms.functions(term).forEach(fn -> disabled.clear(workspace.theory().info(fn).name().id()));
    Analysis enabled = of(List.of(List.of(term)), AnalysisMethod.BOYER_MOORE, workspace);
    return !enabled.ranking().isEmpty()
            && Lists.any(enabled.suggested(), schema -> schema.terms().contains(term))
        ? enabled
        : of(
            List.of(List.of(term)),
            AnalysisMethod.BOYER_MOORE,
            workspace.with(workspace.hints().withDisabled(disabled)));
  }

  /** As {@link #of}, with a score for every schema even where the choice does not need one. */
  public static Analysis toShow(
      List<List<Term>> conjunction, AnalysisMethod method, Workspace workspace) {
    return of(conjunction, method, workspace, true);
  }

  private static Analysis of(
      List<List<Term>> conjunction, AnalysisMethod method, Workspace workspace, boolean scoreAll) {
    Set<Var> bound = new HashSet<>();
    Quantifiers quantifiers = Quantifiers.of(workspace.theory());
    List<List<Term>> clauses =
        Lists.map(conjunction, c -> Lists.map(c, l -> quantifiers.expose(l, bound)));
    return method == AnalysisMethod.STEVENS
        ? new StevensAnalysis(clauses, bound, workspace).run(scoreAll)
        : new BoyerMooreAnalysis(clauses, bound, workspace).run();
  }

  /** The analysis with the suggested schemata, as they were before merging, ranked last. */
  public static Analysis withUnmerged(Analysis analysis) {
    List<Rated> all = new ArrayList<>(analysis.ranking());
    for (Schema part : analysis.suggested()) {
      Schema schema = StevensAnalysis.completed(part);
      if (schema != null && !Lists.any(all, r -> r.schema().hasSameSteps(schema))) {
        all.add(new Rated(schema, null, 0));
      }
    }
    return new Analysis(analysis.suggested(), all);
  }

  /** The analysis with the structural inductions that it lacks ranked last (thesis, 6.3.1). */
  public static Analysis withNonDual(
      Analysis analysis, List<List<Term>> clauses, Workspace workspace) {
    List<Rated> all = new ArrayList<>(analysis.ranking());
    for (Schema schema : Structural.schemata(clauses, workspace.theory())) {
      if (!Lists.any(analysis.ranking(), r -> r.schema().hasSameSteps(schema))) {
        all.add(new Rated(schema, null, 0));
      }
    }
    return new Analysis(analysis.suggested(), all);
  }
}
