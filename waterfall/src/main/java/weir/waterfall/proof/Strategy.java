package weir.waterfall.proof;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;

/**
 * The choices that tell one attempt at a conjecture from another.
 *
 * @param oracles what tests the candidates for a witness
 * @param firstChoice the place in the ranking of the schema to use for the first induction
 * @param deepest the most inductions to nest
 * @param inductionSteps the most steps to spend from the first induction on
 * @param tests if given, steps that strengthen a goal are tested first, and non-dual inductions are
 *     offered
 * @param deciders further stages, which see each goal that simplification has done with
 */
public record Strategy(
    Oracle.Source oracles,
    AnalysisMethod method,
    int firstChoice,
    int deepest,
    long inductionSteps,
    @Nullable Oracle tests,
    Function<Workspace, List<Stage>> deciders) {
  /** A strategy with no stages but the waterfall's own. */
  public Strategy(
      Oracle.Source oracles,
      AnalysisMethod method,
      int firstChoice,
      int deepest,
      long inductionSteps,
      @Nullable Oracle tests) {
    this(oracles, method, firstChoice, deepest, inductionSteps, tests, workspace -> List.of());
  }

  /** The same strategy with those deciders. */
  public Strategy deciding(Function<Workspace, List<Stage>> stages) {
    return new Strategy(oracles, method, firstChoice, deepest, inductionSteps, tests, stages);
  }

  /** The classic waterfall. */
  public static Strategy classic(Oracle.Source oracles, AnalysisMethod method, int deepest) {
    return new Strategy(oracles, method, 0, deepest, Long.MAX_VALUE / 2, null);
  }

  /** Whether a clause that is stronger than its goal is worth trying to prove. */
  public boolean plausible(List<Term> clause) {
    return tests == null || tests.holds(clause);
  }
}
