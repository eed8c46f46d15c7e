package weir.logic.term;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An unbounded integer: a natural number, or MINUS of a positive one. */
public final class Num extends Value implements Comparable<Num> {
  private static final int CACHED = 1024;
  private static final long SMALL_LIMIT = 1L << 61;
  private static final Num[] CACHE = new Num[2 * CACHED];

  static {
    for (int i = 0; i < CACHE.length; i++) {
      CACHE[i] = new Num(i - CACHED, null);
    }
  }

  public static final Num ZERO = of(0);
  public static final Num ONE = of(1);

  /** The value if {@code big} is null; two of these add without overflow. */
  private final long small;

  /** The value if its magnitude is at least {@code SMALL_LIMIT}. */
  private final @Nullable BigInteger big;

  private Num(long small, @Nullable BigInteger big) {
    super(
        mix(2, big == null ? Long.hashCode(small) : big.hashCode()),
        big != null ? Long.MAX_VALUE : small < 0 ? 2 - small : 1 + small);
    this.small = small;
    this.big = big;
  }

  public static Num of(long value) {
    if (value >= -CACHED && value < CACHED) {
      return CACHE[(int) value + CACHED];
    }
    return value > -SMALL_LIMIT && value < SMALL_LIMIT
        ? new Num(value, null)
        : new Num(0, BigInteger.valueOf(value));
  }

  public static Num of(BigInteger value) {
    return value.bitLength() < 63 ? of(value.longValue()) : new Num(0, value);
  }

  public BigInteger toBigInteger() {
    return big != null ? big : BigInteger.valueOf(small);
  }

  /** The value, or the nearest {@code long} if it is very large. */
  public long saturated() {
    return big == null ? small : big.signum() * Long.MAX_VALUE;
  }

  /** Roughly the number of machine words that the value takes. */
  public int words() {
    return big == null ? 1 : big.bitLength() / 64 + 1;
  }

  public int signum() {
    return big != null ? big.signum() : Long.signum(small);
  }

  public Num plus(Num other) {
    return big == null && other.big == null
        ? of(small + other.small)
        : of(toBigInteger().add(other.toBigInteger()));
  }

  public Num minus(Num other) {
    return big == null && other.big == null
        ? of(small - other.small)
        : of(toBigInteger().subtract(other.toBigInteger()));
  }

  public Num times(Num other) {
    if (big == null && other.big == null) {
      long low = small * other.small;
      if (Math.multiplyHigh(small, other.small) == low >> 63) {
        return of(low);
      }
    }
    return of(toBigInteger().multiply(other.toBigInteger()));
  }

  /** The quotient, rounded toward zero. The divisor must not be zero. */
  public Num quotient(Num other) {
    return big == null && other.big == null
        ? of(small / other.small)
        : of(toBigInteger().divide(other.toBigInteger()));
  }

  /** What {@link #quotient} leaves. */
  public Num remainder(Num other) {
    return big == null && other.big == null
        ? of(small % other.small)
        : of(toBigInteger().remainder(other.toBigInteger()));
  }

  public Num negate() {
    return ZERO.minus(this);
  }

  public Num abs() {
    return signum() < 0 ? negate() : this;
  }

  @Override
  public int compareTo(Num other) {
    return big == null && other.big == null
        ? Long.compare(small, other.small)
        : toBigInteger().compareTo(other.toBigInteger());
  }

  @Override
  public Fn maker() {
    return signum() > 0 ? Core.ADD1 : signum() < 0 ? Core.MINUS : Core.ZERO_FN;
  }

  @Override
  public Value part(int index) {
    return signum() > 0 ? minus(ONE) : negate();
  }

  @Override
  public TypeSet type() {
    return signum() < 0 ? TypeSet.NEGATIVE : TypeSet.NUMBER;
  }

  @Override
  boolean sameAs(Term other) {
    return other instanceof Num number && small == number.small && Objects.equals(big, number.big);
  }
}
