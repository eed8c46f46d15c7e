package weir.waterfall.induction;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Workspace;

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

  /**
   * Analyses a conjunction of clauses.
   *
   * @param bound variables that a quantifier binds, which no induction may change
   */
  public static Analysis of(
      List<List<Term>> clauses, Method method, Set<Var> bound, Workspace workspace) {
    return method == Method.STEVENS
        ? new StevensAnalysis(clauses, bound, workspace).run()
        : new BoyerMooreAnalysis(clauses, bound, workspace).run();
  }
}
