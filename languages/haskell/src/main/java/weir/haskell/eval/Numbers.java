package weir.haskell.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import weir.haskell.core.Primitive;

/** The evaluator's arithmetic. */
final class Numbers {
  /** A product with more bits than this counts as running too long. */
  private static final int MOST_BITS = 1 << 16;

  /** Enough digits that rounding a quotient to them first does not change the nearest double. */
  private static final MathContext PRECISE = new MathContext(800);

  /** Every integer below these is exactly a Float, or a Double. */
  private static final long EXACT_IN_FLOAT = 1L << 24;

  private static final long EXACT_IN_DOUBLE = 1L << 53;

  /** Java's numbers for Unicode's general categories, in the order of Haskell's. */
  private static final String CATEGORIES =
      "\1\2\3\4\5\6\10\7\11\12\13\27\24\25\26\35\36\30\31\32\33\34\14\15\16\17\20\23\22\0";

  private Numbers() {}

  static Object normal(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  static BigInteger big(Object value) {
    return value instanceof BigInteger big ? big : BigInteger.valueOf(((Number) value).longValue());
  }

  static Object arithmetic(Primitive operation, Object left, Object right) {
    if (left instanceof Long a
        && right instanceof Long b
        && a == a.intValue()
        && b == b.intValue()) {
      return switch (operation) {
        case ADD -> a + b;
        case SUBTRACT -> a - b;
        case MULTIPLY -> a * b;
        case MODULO -> Math.floorMod(a, Math.abs(b));
        default -> (a - Math.floorMod(a, Math.abs(b))) / b;
      };
    }
    BigInteger result = operation.compute(big(left), big(right));
    if (result.bitLength() > MOST_BITS) {
      throw new Halt(Halt.Kind.EXHAUSTED, "its numbers grow too large");
    }
    return normal(result);
  }

  static boolean less(Object left, Object right) {
    return (left instanceof BigInteger || right instanceof BigInteger)
        ? big(left).compareTo(big(right)) < 0
        : ((Number) left).longValue() < ((Number) right).longValue();
  }

  static Object wrap(Object least, Object count, Object value) {
    if (value instanceof Long n
        && least instanceof Long low
        && n >= low
        && (!(count instanceof Long size) || n < low + size)) {
      return value;
    }
    return normal(Primitive.wrap(big(least), big(count), big(value)));
  }

  static long unicode(long question, int code) {
    return question == 0
        ? Character.toUpperCase(code)
        : question == 1 ? Character.toLowerCase(code) : CATEGORIES.indexOf(Character.getType(code));
  }

  /** A Double, a Boolean, a String or an integer. */
  static Object floating(String operation, Object left, Object right) {
    if (operation.startsWith("ratio")) {
      boolean single = operation.equals("ratioFloat");
      long exact = single ? EXACT_IN_FLOAT : EXACT_IN_DOUBLE;
      if (left instanceof Long a
          && right instanceof Long b
          && -exact < a
          && a < exact
          && 0 < b
          && b < exact) {
        // The machine's division of two exact operands gives the nearest result too.
        return single
            ? (double) (a.floatValue() / b.floatValue())
            : a.doubleValue() / b.doubleValue();
      }
      String quotient =
          new BigDecimal(big(left)).divide(new BigDecimal(big(right)), PRECISE).toString();
      return single ? (double) Float.parseFloat(quotient) : Double.parseDouble(quotient);
    } else if (operation.startsWith("integer")) {
      return integer(big(left), operation.equals("integerFloat"));
    }
    double x = (Double) left;
    double y = (Double) right;
    return switch (operation) {
      case "==" -> x == y;
      case "<" -> x < y;
      case "+" -> x + y;
      case "-" -> x - y;
      case "*" -> x * y;
      case "/" -> x / y;
      case "negate" -> -x;
      case "abs" -> Math.abs(x);
      case "signum" -> Math.signum(x);
      case "sqrt" -> Math.sqrt(x);
      case "toFloat" -> (double) (float) x;
      case "showDouble" -> FloatText.of(x, false);
      case "showFloat" -> FloatText.of(x, true);
      case "truncate", "numerator", "denominator" -> exact(operation, x);
      // The C library rounds the other functions in its own way, and a verdict could turn on that.
      default -> throw new Halt(Halt.Kind.ABANDONED, "`" + operation + "` is not supported");
    };
  }

  /** Versions of GHC differ in how they round an integer that needs more than one step or word. */
  private static double integer(BigInteger n, boolean single) {
    double nearest = n.doubleValue();
    double result = single ? (float) nearest : nearest;
    boolean isSmall = n.bitLength() < Long.SIZE && (!single || n.floatValue() == result);
    if (!isSmall && !(Double.isFinite(result) && new BigDecimal(result).toBigInteger().equals(n))) {
      throw new Halt(Halt.Kind.ABANDONED, "a large integer is rounded");
    }
    return result;
  }

  private static Object exact(String part, double x) {
    if (!Double.isFinite(x)) {
      throw new Halt(Halt.Kind.ABANDONED, "a number is not finite");
    }
    BigDecimal value = new BigDecimal(x);
    return normal(
        switch (part) {
          case "truncate" -> value.toBigInteger();
          case "numerator" -> value.unscaledValue();
          default -> BigInteger.TEN.pow(value.scale());
        });
  }
}
