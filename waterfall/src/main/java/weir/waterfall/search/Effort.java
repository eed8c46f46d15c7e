package weir.waterfall.search;

import weir.waterfall.induction.Analysis;

/**
 * How hard to try.
 *
 * @param search whether to climb past the ladder's first rung
 * @param testing whether to look for counterexamples
 * @param method the recursion analysis, unless the theory sets its own
 */
public record Effort(boolean search, boolean testing, Analysis.Method method) {
  public static final Effort FULL = new Effort(true, true, Analysis.Method.STEVENS);
}
