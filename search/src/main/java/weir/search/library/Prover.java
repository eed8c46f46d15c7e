package weir.search.library;

import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.search.graph.Settlement;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Hints;

/** A search within a search, which borrows from no library. */
@FunctionalInterface
public interface Prover {
  /**
   * A proof within that many steps, or null. The budget pays for the steps.
   *
   * @param search whether to go on past the classic waterfall
   */
  Settlement.@Nullable Proved prove(
      Theory theory, Term goal, Hints hints, boolean search, long steps, Budget budget);
}
