package weir.typed.translate;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;

/**
 * Keeps the recursive calls that a definition evaluates though its value may not use them, as
 * {@code seq} and a match do. Without them a recursion that never ends could seem to.
 */
final class DroppedCalls {
  private DroppedCalls() {}

  /**
   * The value, under a test that makes the needed term's calls, unless it makes them all itself.
   *
   * @param group the functions that call each other, with the one being defined
   */
  static Term kept(Term needed, Term value, Set<Fn> group) {
    return Terms.anyApp(needed, call -> group.contains(call.fn()) && !evaluates(value, call))
            && !evaluates(value, needed)
        ? IF.of(IF.of(needed, T, T), value, F)
        : value;
  }

  /** Whether every way through the term's tests meets the part. */
  private static boolean evaluates(Term term, Term part) {
    if (term.equals(part) || !(term instanceof App app)) {
      return term.equals(part);
    }
    if (app.is(IF) || app.is(AND) || app.is(OR) || app.is(IMPLIES)) {
      return evaluates(app.arg(0), part)
          || (app.is(IF) && evaluates(app.arg(1), part) && evaluates(app.arg(2), part));
    }
    return Lists.any(Arrays.asList(app.args()), arg -> evaluates(arg, part));
  }
}
