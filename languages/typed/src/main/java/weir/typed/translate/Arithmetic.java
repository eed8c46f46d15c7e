package weir.typed.translate;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZEROP;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.typed.lang.Operator;
import weir.typed.lang.Type;
import weir.typed.model.Open;

/** The integers. Where both operands are known to be natural, the functions on naturals serve. */
final class Arithmetic {
  static final Fn ABS = Names.function("INT{ABS}", 1);
  static final Fn DIV = Names.function("INT{DIV}", 2);
  static final Fn MOD = Names.function("INT{MOD}", 2);

  /** The constant divisors in use, and whether each divides anything that may be negative. */
  final Map<Num, Boolean> divisors = new TreeMap<>();

  private final Translation owner;

  Arithmetic(Translation owner) {
    this.owner = owner;
  }

  static Typed constant(Num value) {
    return Typed.integer(Integers.of(value), value.signum() >= 0);
  }

  /** The value, marked as natural if the facts show it to be. */
  static Typed refined(Typed value, Context context) {
    return value.type().equals(Type.INT) && context.reaches(value.term(), Num.ZERO)
        ? Typed.integer(value.term(), true)
        : value;
  }

  Typed apply(Operator operator, List<Typed> args, Context context) {
    Typed left = args.get(0);
    Typed right = args.get(args.size() - 1);
    return switch (operator) {
      case ABS -> Typed.integer(ABS.of(left.term()), true);
      case NEGATE -> minus(constant(Num.ZERO), left, context);
      case LESS -> Typed.bool(less(left, right));
      case LESS_OR_EQUAL -> Typed.bool(Literals.negate(less(right, left)));
      case ADD -> plus(left, right);
      case SUBTRACT -> minus(left, right, context);
      case MULTIPLY -> times(left, right);
      default -> divide(operator, left, right, context);
    };
  }

  /** A negative integer is not a number, so ZEROP holds of it. */
  private static Term less(Typed left, Typed right) {
    if (left.term() instanceof Value a && right.term() instanceof Value b) {
      return Core.truth(Integers.valueOf(a).compareTo(Integers.valueOf(b)) < 0);
    }
    if (right.term() == Num.ZERO && left.natural()) {
      return F;
    }
    if (left.term() == Num.ZERO && !isSum(right.term())) {
      return NOT.of(ZEROP.of(right.term()));
    }
    if ((right.term() == Num.ZERO || right.term() == Num.ONE) && !isSum(left.term())) {
      return right.term() == Num.ZERO ? NOT.of(NUMBERP.of(left.term())) : ZEROP.of(left.term());
    }
    return (left.natural() && right.natural() ? LESSP : INT_LESS).of(left.term(), right.term());
  }

  private static boolean isSum(Term term) {
    return term instanceof App app
        && (Integers.isOperation(app.fn()) || app.is(PLUS) || app.is(TIMES));
  }

  private static Typed plus(Typed left, Typed right) {
    if (!left.natural() || !right.natural()) {
      return Typed.integer(INT_PLUS.of(left.term(), right.term()), false);
    }
    return Typed.integer(
        left.term() == Num.ONE
            ? ADD1.of(right.term())
            : right.term() == Num.ONE ? ADD1.of(left.term()) : PLUS.of(left.term(), right.term()),
        true);
  }

  private static Typed times(Typed left, Typed right) {
    boolean natural = left.natural() && right.natural();
    Fn fn = natural ? TIMES : INT_TIMES;
    return Typed.integer(
        right.term() instanceof Value
            ? fn.of(right.term(), left.term())
            : fn.of(left.term(), right.term()),
        natural);
  }

  private static Typed minus(Typed left, Typed right, Context context) {
    if (left.term() instanceof Value a && right.term() instanceof Value b) {
      return constant(Integers.valueOf(a).minus(Integers.valueOf(b)));
    }
    if (right.term() instanceof Num step && context.reaches(left.term(), step)) {
      return Typed.integer(
          step == Num.ONE ? SUB1.of(left.term()) : DIFFERENCE.of(left.term(), step), true);
    }
    return Typed.integer(INT_MINUS.of(left.term(), right.term()), false);
  }

  /** What division by zero gives is left open, as a function of the dividend. */
  private Typed divide(Operator operator, Typed dividend, Typed divisor, Context context) {
    boolean quotient = operator == Operator.DIVIDE;
    boolean natural = dividend.natural() && divisor.natural();
    Term term =
        (natural ? quotient ? QUOTIENT : REMAINDER : quotient ? DIV : MOD)
            .of(dividend.term(), divisor.term());
    if (divisor.term() instanceof Num positive && positive != Num.ZERO) {
      divisors.merge(positive, !natural, Boolean::logicalOr);
    }
    Term zero = EQUAL.of(divisor.term(), Num.ZERO);
    if (divisor.term() instanceof Value value
        ? value != Num.ZERO
        : context.reaches(divisor.term(), Num.ONE) || context.knows(NOT.of(zero))) {
      return Typed.integer(term, natural || !quotient);
    }
    Typed open = owner.functions.open(Open.division(operator), List.of(dividend));
    return Typed.integer(IF.of(zero, open.term(), term), false);
  }
}
