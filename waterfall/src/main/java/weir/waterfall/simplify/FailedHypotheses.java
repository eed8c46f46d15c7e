package weir.waterfall.simplify;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Conventions;
import weir.shells.types.Facts;
import weir.waterfall.limits.Budget;
import weir.waterfall.linear.Support;
import weir.waterfall.linear.Tableau;

/**
 * The hypotheses that one pass over a clause has failed to relieve, so that it need not fail again.
 *
 * <p>To skip a hypothesis is only to leave a rule unused, which is always sound. So that proofs are
 * not lost either, a failure stands only under the very same assumptions, and while whatever cut
 * the attempt short is still in the way: a hypothesis that is being relieved, or a call that is
 * being unfolded. Letting it stand under other assumptions too loses theorems of Nqthm's library.
 * ACL2's books have rules that backchain far more widely, and gain by that, for a hypothesis of a
 * hypothesis.
 */
final class FailedHypotheses {
  /** A failure of fewer steps costs about as much to store as to repeat. */
  private static final long COSTLY = 6;

  /** Obstacles are bits of a long, and nothing is stored deeper than they reach. */
  private static final int DEEPEST = Long.SIZE - 1;

  /** What was in the way of the attempts around one, and the steps spent before it. */
  record Start(long ancestors, long unfoldings, long spent) {}

  /** Each stack is the same up to its innermost obstacle if that is still in its place. */
  private record Failure(
      int depth,
      Facts facts,
      Tableau tableau,
      Support ignored,
      long ancestors,
      @Nullable Term innermostAncestor,
      long unfoldings,
      @Nullable Progress innermostUnfolding) {}

  private final Situation situation;
  private final Unfolder unfolder;
  private final Budget budget;
  private final boolean lenient;
  private final Map<Term, Failure> failures = new HashMap<>();

  // The depths of the ancestors, and of the unfoldings, that have been in this attempt's way.
  private long ancestors;
  private long unfoldings;

  FailedHypotheses(Situation situation, Unfolder unfolder, Budget budget, Conventions conventions) {
    this.lenient = conventions.keepsNestedFailures();
    this.situation = situation;
    this.unfolder = unfolder;
    this.budget = budget;
  }

  private static long bit(int depth) {
    return 1L << Math.min(depth, DEEPEST);
  }

  private static int innermost(long depths) {
    return DEEPEST - Long.numberOfLeadingZeros(depths);
  }

  private @Nullable Term ancestor(long depths) {
    int depth = innermost(depths);
    return depth < 0 || depth >= situation.ancestors.size() ? null : situation.ancestors.get(depth);
  }

  private @Nullable Progress unfolding(long depths) {
    return depths == 0 ? null : unfolder.at(innermost(depths));
  }

  void blockedByAncestor(int depth) {
    ancestors |= bit(depth);
  }

  void blockedByUnfolding(int depth) {
    unfoldings |= bit(depth);
  }

  /** Whether the hypothesis has failed, and would fail again. */
  boolean stands(Term hypothesis, Facts facts) {
    Failure failure = failures.get(hypothesis);
    int depth = situation.ancestors.size();
    if (failure != null && lenient && depth > 0 && depth >= failure.depth) {
      return true;
    }
    if (failure == null
        || failure.facts != facts
        || failure.tableau != situation.tableau
        || failure.ignored != situation.ignored
        || failure.innermostAncestor != ancestor(failure.ancestors)
        || failure.innermostUnfolding != unfolding(failure.unfoldings)) {
      return false;
    }
    ancestors |= failure.ancestors;
    unfoldings |= failure.unfoldings;
    return true;
  }

  /** Begins an attempt on a hypothesis. */
  Start begin() {
    Start start = new Start(ancestors, unfoldings, budget.spent());
    ancestors = 0;
    unfoldings = 0;
    return start;
  }

  /** Ends that attempt. Obstacles of its own making would arise again, and so are forgotten. */
  void end(Start start, Term hypothesis, Facts facts, boolean proved) {
    ancestors &= bit(situation.ancestors.size()) - 1;
    unfoldings &= bit(unfolder.depth()) - 1;
    if (!proved
        && budget.spent() - start.spent >= COSTLY
        && Math.max(situation.ancestors.size(), unfolder.depth()) < DEEPEST) {
      failures.put(
          hypothesis,
          new Failure(
              situation.ancestors.size(),
              facts,
              situation.tableau,
              situation.ignored,
              ancestors,
              ancestor(ancestors),
              unfoldings,
              unfolding(unfoldings)));
    }
    ancestors |= start.ancestors;
    unfoldings |= start.unfoldings;
  }
}
