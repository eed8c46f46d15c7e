package weir.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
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
    boolean search, boolean testing, AnalysisMethod method, @Nullable RuleWatcher watcher) {
  public static final Effort FULL = new Effort(true, true, AnalysisMethod.STEVENS, null);
  public static final Effort FIRST_RUNG = new Effort(false, false, AnalysisMethod.STEVENS, null);

  /** The analysis to use in the theory. */
  public AnalysisMethod methodIn(Theory theory) {
    return Objects.requireNonNullElse(theory.analysis(), method);
  }

  public Effort watchedBy(RuleWatcher listener) {
    return new Effort(search, testing, method, listener);
  }

  /** For a front end that looks for counterexamples in its own way. */
  public Effort withoutTesting() {
    return new Effort(search, false, method, watcher);
  }
}
