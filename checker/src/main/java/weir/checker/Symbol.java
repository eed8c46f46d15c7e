package weir.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * A function, and what the line that introduced it says of it. It is not changed after that line.
 */
final class Symbol {
  final Fn fn;
  final Line source;

  /** The axioms of that line, which a replacement for the function must meet. */
  List<Term> axioms = List.of();

  /** The functions defined with it, if their recursion is known to end. */
  List<Fn> clique = List.of();

  List<Var> formals = List.of();
  @Nullable Term body;

  /** What BODY gives for its name; null for a SUBRP, or if no axiom says. */
  @Nullable Term interpreted;

  boolean subr;

  /** Whether APPLY$ of its name is the function. */
  boolean total;

  /** Whether it rests on a function that is only declared or constrained. */
  boolean erratic = true;

  Symbol(Fn fn, Line source) {
    this.fn = fn;
    this.source = source;
  }

  /** Nothing is said of the name to the interpreter, so a later function may take it. */
  void hide() {
    interpreted = null;
    total = false;
    erratic = true;
  }

  void makePrimitive() {
    subr = true;
    total = true;
    erratic = false;
  }
}
