package weir.waterfall.linear;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;

import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Term;

/**
 * A call whose value is one natural number moved up or down by another, and stopped at 0. That is
 * all of ADD1, SUB1, PLUS and DIFFERENCE, once each argument is read as its FIX.
 */
record Offset(Term base, Term amount, boolean down) {
  /** The term as such a call; null if it is not one. */
  static @Nullable Offset of(Term term) {
    if (!(term instanceof App call)) {
      return null;
    }
    Fn fn = call.fn();
    boolean down = fn == SUB1 || fn == DIFFERENCE;
    return down || fn == ADD1 || fn == PLUS
        ? new Offset(call.arg(0), fn.arity() == 1 ? Num.ONE : call.arg(1), down)
        : null;
  }
}
