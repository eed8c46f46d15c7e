package weir.search.conjecture;

import java.util.stream.Stream;

/**
 * Guesses lemmas for a goal at which simplification is stuck. A source proves nothing, so a wrong
 * guess costs only steps.
 */
public interface LemmaSource {
  /** The guesses, the most promising first. They are worked out as they are asked for. */
  Stream<Conjecture> guess(Impasse impasse);
}
