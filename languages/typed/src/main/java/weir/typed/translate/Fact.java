package weir.typed.translate;

import weir.logic.term.Term;

/**
 * A formula that is assumed while the goal is proved.
 *
 * @param name that of the statement from which it comes
 */
public record Fact(String name, Role role, Term formula) {
  /** Why it may be assumed. */
  public enum Role {
    AXIOM,
    /** It is an axiom that may already follow from the definitions. */
    DOUBTFUL,
    /** It has been proved from the axioms. */
    LEMMA
  }
}
