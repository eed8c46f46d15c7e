package weir.waterfall.search;

import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.Proof;

/**
 * A lemma that was discovered and proved.
 *
 * @param before the theory in which it was proved
 * @param after that theory with the lemma as a rewrite rule
 */
public record Lemma(Term formula, Proof proof, Theory before, Theory after) {
  public Name name() {
    return after.lastEvent().name();
  }
}
