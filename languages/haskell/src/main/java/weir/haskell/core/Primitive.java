package weir.haskell.core;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The operations that the library does not define in Haskell. It declares each by a signature
 * alone: {@code primShowInteger} is {@code SHOW_INTEGER}.
 */
public enum Primitive {
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  /** Euclidean division, which the library never does by zero. */
  DIVIDE(2),
  MODULO(2),
  /** Of two integers or two characters. */
  LESS(2),
  /** Structural equality. */
  EQUAL(2),
  /** Takes a least value, a count of values and an integer, and wraps the last into that range. */
  WRAP(3),
  /** Changes the type of a value that needs no change of representation. */
  COERCE(1),
  ORD(1),
  CHR(1),
  SEQ(2),
  /**
   * Takes a form for proofs and a form for tests. The second is the meaning. The first must have
   * the same value whenever it ends and throws nothing with all its calls and constructors strict.
   */
  IN_PROOF(2),

  /** The same, but the first can stand for the second under lazy evaluation too. */
  MODELLED(2),
  /** Its argument. If that throws, GHC's containers might not, and a test decides nothing. */
  UNDECIDED(1),
  ERROR(1),
  SHOW_INTEGER(1),

  /** Takes the name of an operation on floating-point numbers, and two operands. */
  NATIVE(3),
  /** Takes a question's number and a code point. */
  UNICODE(2),

  /** Some function of three integers, which differs from one version of a library to the next. */
  UNSPECIFIED(3),
  /** Takes the name of an assumption, and a value that is right if that holds. */
  ASSUME(2),
  /** A random integer between two bounds, which shrinks towards the first. */
  DRAW(2),
  /** Takes a generator of results and its size, and makes a random function. */
  FUNCTION(2),
  /** Gives up generating the current test case. */
  GIVE_UP(1),
  /** True, and notes that a precondition failed. */
  DISCARD(1),
  /** The disjunction of two properties, of which the first may throw. */
  EITHER(2),
  /** Takes a site, a generator, a size and a predicate: whether all the values satisfy it. */
  FOR_ALL(4),
  /** Whether a predicate holds of every value. Only a proof can use it. */
  EVERY(1);

  public final int arity;

  Primitive(int arity) {
    this.arity = arity;
  }

  /** The value of one of the five arithmetic operations. */
  public BigInteger compute(BigInteger left, BigInteger right) {
    return switch (this) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case MODULO -> left.mod(right.abs());
      default -> left.subtract(left.mod(right.abs())).divide(right);
    };
  }

  /** The value of {@link #WRAP}. */
  public static BigInteger wrap(BigInteger least, BigInteger count, BigInteger value) {
    return value.subtract(least).mod(count).add(least);
  }

  public static Optional<Primitive> named(String haskellName) {
    String wanted = haskellName.toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(primitive -> wanted.equals("PRIM" + primitive.name().replace("_", "")))
        .findFirst();
  }
}
