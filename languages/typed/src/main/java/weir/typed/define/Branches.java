package weir.typed.define;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Variable;

/**
 * Reads a formula that branches, and gives one call a value in every branch, as one equation.
 * Verifiers write their definitions so: {@code (ite c (= (f x) a) (= (f x) b))}.
 *
 * <p>The result is equivalent. The call's arguments are variables bound outside the formula, so it
 * has the same value in every branch and under every {@code let}.
 */
final class Branches {
  private Branches() {}

  /** The formula as an equation for a call; itself if it does not branch in that way. */
  static Expr joined(Expr formula) {
    if (!(formula instanceof Expr.If || formula instanceof Expr.Let)) {
      return formula;
    }
    for (Expr.Call call : Exprs.calls(formula)) {
      Expr value =
          Lists.all(call.args(), Expr.Local.class::isInstance) ? value(call, formula) : null;
      if (value != null) {
        return Exprs.of(Operator.EQUAL, call, value);
      }
    }
    return formula;
  }

  /** The value that the formula gives the call; null if some branch says anything else. */
  private static @Nullable Expr value(Expr.Call call, Expr formula) {
    if (formula instanceof Expr.If choice) {
      Expr yes = value(call, choice.yes());
      Expr no = yes == null ? null : value(call, choice.no());
      return yes == null || no == null
          ? null
          : new Expr.If(choice.test(), yes, no, choice.position());
    }
    if (formula instanceof Expr.Let let) {
      Set<Variable> used = Exprs.variables(call);
      Expr body = Lists.any(let.variables(), used::contains) ? null : value(call, let.body());
      return body == null
          ? null
          : new Expr.Let(let.variables(), let.values(), body, let.position());
    }
    if (Exprs.is(formula, Operator.EQUAL) && Exprs.parts(formula).size() == 2) {
      return isSame(call, Exprs.operand(formula, 0)) ? Exprs.operand(formula, 1) : null;
    }
    boolean denied = Exprs.is(formula, Operator.NOT);
    return isSame(call, denied ? Exprs.operand(formula, 0) : formula) ? Exprs.truth(!denied) : null;
  }

  private static boolean isSame(Expr.Call call, Expr other) {
    return other instanceof Expr.Call twin
        && twin.function().equals(call.function())
        && twin.types().equals(call.types())
        && Lists.all(twin.args(), Expr.Local.class::isInstance)
        && variables(twin).equals(variables(call));
  }

  private static List<Variable> variables(Expr.Call call) {
    return Lists.map(call.args(), arg -> ((Expr.Local) arg).variable());
  }
}
