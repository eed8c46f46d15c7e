package weir.waterfall.induction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Workspace;
import weir.waterfall.quantifiers.Quantifiers;

/**
 * The outcome of recursion analysis.
 *
 * @param suggested the schemata dual to the goal's recursive calls
 * @param ranking what they merged into, the choice first
 */
public record Analysis(List<Schema> suggested, List<Rated> ranking) {
  /** A merged schema, its flaw if it has one, and its score. */
  public record Rated(Schema schema, @Nullable Flaw flaw, double score) {}

  /** Whose recursion analysis to use. */
  public enum Method {
    STEVENS,
    BOYER_MOORE
  }

  /** Analyses a conjunction of clauses, looking inside their quantifiers. */
  public static Analysis of(List<List<Term>> conjunction, Method method, Workspace workspace) {
    return of(conjunction, method, workspace, false);
  }

  /** As {@link #of}, with a score for every schema even where the choice does not need one. */
  public static Analysis toShow(List<List<Term>> conjunction, Method method, Workspace workspace) {
    return of(conjunction, method, workspace, true);
  }

  private static Analysis of(
      List<List<Term>> conjunction, Method method, Workspace workspace, boolean scoreAll) {
    Set<Var> bound = new HashSet<>();
    Quantifiers quantifiers = Quantifiers.of(workspace.theory());
    List<List<Term>> clauses =
        Lists.map(conjunction, c -> Lists.map(c, l -> quantifiers.expose(l, bound)));
    return method == Method.STEVENS
        ? new StevensAnalysis(clauses, bound, workspace).run(scoreAll)
        : new BoyerMooreAnalysis(clauses, bound, workspace).run();
  }

  /** This analysis with the suggested schemata, as they were before merging, ranked last. */
  public Analysis withUnmerged() {
    List<Rated> all = new ArrayList<>(ranking);
    for (Schema part : suggested) {
      Schema schema = StevensAnalysis.completed(part);
      if (schema != null && !Lists.any(all, r -> r.schema().hasSameSteps(schema))) {
        all.add(new Rated(schema, null, 0));
      }
    }
    return new Analysis(suggested, all);
  }

  /** This analysis with the structural inductions that it lacks ranked last (thesis, 6.3.1). */
  public Analysis withNonDual(List<List<Term>> clauses, Workspace workspace) {
    List<Rated> all = new ArrayList<>(ranking);
    for (Schema schema : Structural.schemata(clauses, workspace.theory())) {
      if (!Lists.any(ranking, r -> r.schema().hasSameSteps(schema))) {
        all.add(new Rated(schema, null, 0));
      }
    }
    return new Analysis(suggested, all);
  }
}
