package weir.definitions;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * Finds a required set of hypotheses for a proof: a minimal subset from which the same facts still
 * give the conclusion (thesis, 4.3.1 to 4.3.3 and appendix F).
 *
 * <p>A hypothesis is idle if the proof goes through again without it. Running the proof again, and
 * not just reading which hypotheses it mentions, also finds those used only in steps that turn out
 * to be idle themselves (the thesis's throwbacks), and makes every answer a proved one.
 */
public final class RequiredSets {
  private RequiredSets() {}

  /**
   * A minimal sufficient subset, in the original order. All the hypotheses must be sufficient.
   *
   * @param relevant hypotheses with none of these variables are first dropped all at once
   */
  public static List<Term> minimal(
      List<Term> hypotheses, Predicate<List<Term>> suffices, Set<Var> relevant) {
    List<Term> kept =
        Lists.filter(hypotheses, h -> !Collections.disjoint(Terms.variables(h), relevant));
    if (kept.size() == hypotheses.size() || !suffices.test(kept)) {
      kept = hypotheses;
    }
    // The shortest sufficient prefix comes first: definitions test for their base cases early.
    for (int length = 1; length < Math.min(kept.size(), 3); length++) {
      if (suffices.test(kept.subList(0, length))) {
        kept = kept.subList(0, length);
      }
    }
    for (int i = kept.size() - 1; i >= 0; i--) {
      List<Term> fewer = Lists.without(kept, i);
      if (suffices.test(fewer)) {
        kept = fewer;
      }
    }
    return List.copyOf(kept);
  }
}
