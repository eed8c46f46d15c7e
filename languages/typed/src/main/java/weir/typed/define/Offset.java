package weir.typed.define;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Variable;

/**
 * An expression as something plus a constant.
 *
 * @param base null if it is just the constant
 */
record Offset(@Nullable Expr base, BigInteger constant) {
  static Offset of(Expr expr) {
    if (expr instanceof Expr.Int literal) {
      return new Offset(null, literal.value());
    }
    if (Exprs.is(expr, Operator.ADD) || Exprs.is(expr, Operator.SUBTRACT)) {
      boolean adds = Exprs.is(expr, Operator.ADD);
      if (Exprs.operand(expr, 1) instanceof Expr.Int k) {
        return of(Exprs.operand(expr, 0)).plus(adds ? k.value() : k.value().negate());
      }
      if (adds && Exprs.operand(expr, 0) instanceof Expr.Int k) {
        return of(Exprs.operand(expr, 1)).plus(k.value());
      }
    }
    return new Offset(expr, BigInteger.ZERO);
  }

  Offset plus(BigInteger more) {
    return new Offset(base, constant.add(more));
  }

  /** Whether it is the variable plus a constant. */
  boolean isFrom(Variable variable) {
    return base instanceof Expr.Local local && local.variable() == variable;
  }

  Expr toExpr() {
    if (base == null || constant.signum() == 0) {
      return base == null ? Exprs.integer(constant) : base;
    }
    return Exprs.of(
        constant.signum() > 0 ? Operator.ADD : Operator.SUBTRACT,
        base,
        Exprs.integer(constant.abs()));
  }

  /** The expression with the constants of each sum, and of each comparison, gathered into one. */
  static Expr tidy(Expr untidy) {
    Expr expr = Exprs.map(untidy, Offset::tidy);
    if (!Exprs.is(expr, Operator.LESS) && !Exprs.is(expr, Operator.LESS_OR_EQUAL)) {
      return of(expr).toExpr();
    }
    Offset left = of(Exprs.operand(expr, 0));
    Offset right = of(Exprs.operand(expr, 1));
    // What stands on the right keeps the constant, unless the left is only a constant.
    BigInteger moved = (left.base == null ? right : left).constant.negate();
    Expr low = left.plus(moved).toExpr();
    Offset high = right.plus(moved);
    boolean strict = Exprs.is(expr, Operator.LESS);
    if (high.base != null && high.constant.equals(BigInteger.valueOf(strict ? 1 : -1))) {
      return Exprs.of(strict ? Operator.LESS_OR_EQUAL : Operator.LESS, low, high.base);
    }
    return Exprs.of(strict ? Operator.LESS : Operator.LESS_OR_EQUAL, low, high.toExpr());
  }
}
