package weir.shells;

import weir.logic.term.Term;

/** A named formula that a shell yields, and the way to use it. */
public record Axiom(String name, Term formula, Use use) {
  /** The kind of rule to make of it. */
  public enum Use {
    REWRITE,
    ELIM
  }
}
