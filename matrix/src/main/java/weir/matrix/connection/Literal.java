package weir.matrix.connection;

import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** An atom with a sign. In a logic with worlds, the atom's last argument is its prefix. */
record Literal(Term atom, boolean positive) {
  Literal negated() {
    return new Literal(atom, !positive);
  }

  boolean isEquation() {
    return atom.symbol() == Symbol.EQUALS;
  }
}
