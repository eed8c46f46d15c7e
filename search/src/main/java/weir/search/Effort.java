package weir.search;

import org.jspecify.annotations.Nullable;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.RuleWatcher;

/**
 * How hard to try. Every front end climbs the same {@link Schedule}; this only leaves rows out.
 *
 * @param search whether to climb past the ladder's first rung
 * @param testing whether to look for counterexamples
 * @param method the recursion analysis, unless the theory sets its own
 * @param watcher hears of the rules that the first rung tries in vain
 */
public record Effort(
    boolean search, boolean testing, Analysis.Method method, @Nullable RuleWatcher watcher) {
  public static final Effort FULL = new Effort(true, true, Analysis.Method.STEVENS, null);
  public static final Effort FIRST_RUNG = new Effort(false, false, Analysis.Method.STEVENS, null);

  /** The analysis to use in the theory. */
  public Analysis.Method methodIn(Theory theory) {
    return theory.attachment(Analysis.Method.class, method);
  }

  public Effort watchedBy(RuleWatcher listener) {
    return new Effort(search, testing, method, listener);
  }

  /** For a front end that looks for counterexamples in its own way. */
  public Effort withoutTesting() {
    return new Effort(search, false, method, watcher);
  }
}
