package weir.typed.define;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;
import weir.typed.lang.Variable;

/**
 * Chooses how to use an equation that steps along the integers, so that the recursion ends. It may
 * be used from left to right, or if both sides are calls from right to left. A direction in which a
 * guard stops it is taken as it is; failing that, each direction is taken as far as zero.
 */
final class Recurrences {
  private Recurrences() {}

  /** The cases to make of one axiom, given those that its two sides make, the left one first. */
  static List<Equation> choose(List<Equation> readings) {
    for (Equation reading : readings) {
      if (missingBound(reading) == null) {
        return List.of(reading);
      }
    }
    return Lists.map(
        readings, reading -> reading.restricted(requireNonNull(missingBound(reading))));
  }

  /**
   * A guard that would stop the recursion at zero, if it only steps integer arguments by constants
   * and nothing stops it.
   */
  private static @Nullable Expr missingBound(Equation equation) {
    for (Expr.Call call : Exprs.calls(equation.value())) {
      Expr bound =
          call.function().equals(equation.function().name()) ? missingBound(equation, call) : null;
      if (bound != null) {
        return bound;
      }
    }
    return null;
  }

  private static @Nullable Expr missingBound(Equation equation, Expr.Call call) {
    Expr bound = null;
    for (int i = 0; i < call.args().size(); i++) {
      Offset step = Offset.of(call.args().get(i));
      if (!(equation.patterns().get(i) instanceof Pattern.Bind bind)) {
        return null;
      }
      if (step.isFrom(bind.variable()) && step.constant().signum() != 0) {
        boolean down = step.constant().signum() < 0;
        if (Exprs.any(equation.value(), part -> tests(part, bind.variable()))
            || Lists.any(equation.guards(), guard -> stops(guard, bind.variable(), down))) {
          return null;
        }
        Expr zero = Exprs.integer(BigInteger.ZERO);
        Expr local = Exprs.local(bind.variable());
        Expr own = Exprs.of(Operator.LESS, down ? zero : local, down ? local : zero);
        bound = bound == null ? own : bound;
      }
    }
    return bound;
  }

  private static boolean tests(Expr expr, Variable variable) {
    boolean branches =
        expr instanceof Expr.If || Exprs.is(expr, Operator.OR) || Exprs.is(expr, Operator.AND);
    return expr instanceof Expr.Match
        || (branches && Exprs.variables(Exprs.parts(expr).get(0)).contains(variable));
  }

  /** Whether the guard may fail once the variable has gone far enough that way. */
  private static boolean stops(Expr guard, Variable variable, boolean down) {
    if (Exprs.is(guard, Operator.NOT)) {
      return stops(Exprs.operand(guard, 0), variable, !down);
    }
    if (Exprs.is(guard, Operator.LESS) || Exprs.is(guard, Operator.LESS_OR_EQUAL)) {
      if (Offset.of(Exprs.operand(guard, down ? 0 : 1)).isFrom(variable)) {
        return false;
      }
    }
    return Exprs.variables(guard).contains(variable);
  }
}
