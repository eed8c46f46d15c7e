package weir.waterfall.simplify;

import java.util.HashMap;
import java.util.Map;
import weir.logic.term.Term;
import weir.shells.types.Facts;

/**
 * The terms for which {@link Equivalences} has found nothing simpler. Each congruence above a term
 * would otherwise search it again. To pass one over only leaves a rule unused, which is sound.
 */
final class SimplestTerms {
  /** The deeper a search is in hypotheses and unfoldings, the more is in its way. */
  private record Search(Facts facts, int depth) {}

  private final Rewriter rewriter;
  private final Map<Term, Search> searches = new HashMap<>();

  SimplestTerms(Rewriter rewriter) {
    this.rewriter = rewriter;
  }

  private int depth() {
    return rewriter.situation.ancestors.size() + rewriter.unfolder.depth();
  }

  /** Notes a term, which is given as the call of its relation on it and itself. */
  void add(Term related, Facts facts) {
    searches.put(related, new Search(facts, depth()));
  }

  /** Whether it was noted under the same facts, by a search that had as much room. */
  boolean covers(Term related, Facts facts) {
    Search earlier = searches.get(related);
    return earlier != null && earlier.facts == facts && earlier.depth <= depth();
  }
}
