package weir.waterfall.simplify;

import java.util.List;
import weir.logic.term.Term;

/**
 * What the last induction asks of the simplifier until the goal settles.
 *
 * @param conclusions the calls that suggested the induction, which are unfolded
 * @param hypotheses their instances in the induction hypotheses, which are left as they are
 */
public record Focus(List<Term> conclusions, List<Term> hypotheses) {
  public static final Focus NONE = new Focus(List.of(), List.of());
}
