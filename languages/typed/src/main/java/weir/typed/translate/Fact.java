package weir.typed.translate;

import weir.logic.term.Term;
import weir.typed.lang.Statement;

/**
 * A formula that is assumed while the goal is proved.
 *
 * @param name that of the statement from which it comes
 * @param directed whether that is a rule as it stands
 */
public record Fact(String name, Role role, Term formula, boolean directed) {
  Fact(Statement source, Role role, Term formula) {
    this(source.name(), role, formula, source.directed());
  }

  /** A part of it, or another form. */
  Fact with(Term other) {
    return new Fact(name, role, other, directed);
  }

  /** Why it may be assumed. */
  public enum Role {
    AXIOM,
    /** It is an axiom that may already follow from the definitions. */
    DOUBTFUL,
    /** It has been proved from the axioms. */
    LEMMA,
    /** It may not be, until it is proved. It is a lemma about all functions, said of one. */
    INSTANCE
  }

  /** Whether it is one of the program's axioms, and no consequence of them. */
  public boolean isAssertion() {
    return role == Role.AXIOM || role == Role.DOUBTFUL;
  }
}
