package weir.waterfall.simplify;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.PLUS;

import java.util.List;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Recursion;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * The calls that a user expects to open though the classic heuristics leave them: those with a
 * small constant count, and those on a variable whose constructor is known. Both supplies run out,
 * since a constant gets smaller and a variable's field is no variable.
 */
final class EagerCalls {
  /** Each level of a larger count would copy the body, and split its cases again. */
  private static final int SMALL = 8;

  private EagerCalls() {}

  /** Whether the call's recursion is on something known. */
  static boolean includes(App call, Recursion recursion, Facts facts, Types types) {
    if (call.fn() != PLUS && types.scope().of(call.fn()).info().name().event() == 0) {
      return false;
    }
    for (long measured : recursion.controllers()) {
      List<Term> args = at(call, measured);
      if (Lists.all(args, arg -> arg instanceof Value && arg.weight() <= SMALL + 1)
          || (call.fn() != PLUS && Lists.all(args, arg -> isShaped(arg, facts, types)))) {
        return true;
      }
    }
    return false;
  }

  /** PLUS recurs on its left, so a successor on its right needs a law to come out. */
  static boolean addsSuccessor(App call) {
    return call.is(PLUS)
        && (call.arg(1).is(ADD1)
            || (call.arg(1) instanceof Num count
                && count.signum() > 0
                && count.saturated() <= SMALL));
  }

  private static boolean isShaped(Term arg, Facts facts, Types types) {
    Shell shell =
        arg instanceof Var ? types.scope().theory().shellOfType(types.of(arg, facts)) : null;
    return shell != null && !shell.hasBase();
  }

  /** Whether a recursive call of such an opened one is on smaller constants, or on fields. */
  static boolean descends(App inner, App opened, long measured) {
    List<Term> args = at(inner, measured);
    if (Lists.all(args, Value.class::isInstance)) {
      return weight(args) < weight(at(opened, measured));
    }
    return Lists.all(at(opened, measured), Var.class::isInstance)
        && Lists.all(args, arg -> arg instanceof App field && field.fn().op() == Op.ACCESSOR);
  }

  private static long weight(List<Term> terms) {
    return terms.stream().mapToLong(Term::weight).sum();
  }

  private static List<Term> at(App call, long positions) {
    return IntStream.range(0, call.args().length)
        .filter(i -> (positions >> i & 1) != 0)
        .mapToObj(call::arg)
        .toList();
  }
}
