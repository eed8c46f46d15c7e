package weir.search;

import java.util.List;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.waterfall.proof.Clock;

/**
 * The lemmas that were found for the theorems before this one. They are only guesses here: each is
 * proved again, so that a proof and its certificate never rest on another's search.
 */
@FunctionalInterface
public interface EarlierLemmas {
  EarlierLemmas NONE = (theory, clock) -> List.of();

  /** Those that can be stated in the theory, in the order in which they were found. */
  List<Conjecture> in(Theory theory, Clock clock);
}
