package weir.search;

import org.jspecify.annotations.Nullable;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.RuleWatcher;

/**
 * How hard to try.
 *
 * @param search whether to climb past the ladder's first rung
 * @param testing whether to look for counterexamples
 * @param method the recursion analysis, unless the theory sets its own
 * @param watcher hears of the rules that the first rung tries in vain
 * @param tuned whether the conjecture may come from a file that was tuned to the classic waterfall,
 *     which then gets all its steps before any search
 * @param threads how many threads the search may use; the verdict does not depend on it
 */
public record Effort(
    boolean search,
    boolean testing,
    Analysis.Method method,
    @Nullable RuleWatcher watcher,
    boolean tuned,
    int threads) {
  public static final Effort FULL = new Effort(true, true, Analysis.Method.STEVENS, null, true, 1);
  public static final Effort FIRST_RUNG =
      new Effort(false, false, Analysis.Method.STEVENS, null, true, 1);

  /** The analysis to use in the theory. */
  public Analysis.Method methodIn(Theory theory) {
    return theory.attachment(Analysis.Method.class, method);
  }

  public Effort watchedBy(RuleWatcher listener) {
    return new Effort(search, testing, method, listener, tuned, threads);
  }
}
