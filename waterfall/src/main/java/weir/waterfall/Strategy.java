package weir.waterfall;

import java.util.List;
import java.util.function.Predicate;
import weir.logic.term.Term;
import weir.waterfall.induction.Analysis;

/**
 * The choices that tell one attempt at a conjecture from another.
 *
 * @param firstChoice the place in the ranking of the schema to use for the first induction
 * @param deepest the most inductions to nest
 * @param plausible whether a clause that is stronger than its goal is worth trying to prove
 */
public record Strategy(
    Analysis.Method method, int firstChoice, int deepest, Predicate<List<Term>> plausible) {
  /** The classic waterfall. */
  public static Strategy classic(Analysis.Method method, int deepest) {
    return new Strategy(method, 0, deepest, clause -> true);
  }
}
