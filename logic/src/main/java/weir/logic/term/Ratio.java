package weir.logic.term;

import java.math.BigInteger;

/**
 * A rational number. It is kept in lowest terms with a positive denominator, so it has one form.
 */
public record Ratio(Num numerator, Num denominator) implements Comparable<Ratio> {
  public static final Ratio ZERO = of(Num.ZERO);
  public static final Ratio ONE = of(Num.ONE);

  /** The denominator must not be 0. */
  public Ratio {
    if (denominator != Num.ONE) {
      BigInteger common = numerator.toBigInteger().gcd(denominator.toBigInteger());
      Num divisor = Num.of(denominator.signum() < 0 ? common.negate() : common);
      numerator = numerator.quotient(divisor);
      denominator = denominator.quotient(divisor);
    }
  }

  public static Ratio of(Num integer) {
    return new Ratio(integer, Num.ONE);
  }

  /** The rational that the object stands for; 0 if it stands for none. */
  public static Ratio of(Value object) {
    boolean negative = object.type() == Lisp.NEGATIVE_RATIO.type();
    if (!negative && object.type() != Lisp.POSITIVE_RATIO.type()) {
      return of(Integers.valueOf(object));
    }
    Num magnitude = object.part(0).fix();
    return new Ratio(negative ? magnitude.negate() : magnitude, object.part(1).fix());
  }

  /** The real part of a number, or else its imaginary part; 0 for any other object. */
  public static Ratio part(Value object, boolean real) {
    return object.type() == Lisp.COMPLEX_NUMBER.type()
        ? of(object.part(real ? 0 : 1))
        : real ? of(object) : ZERO;
  }

  /** The object that stands for this number. */
  public Value value() {
    Shell shell = signum() < 0 ? Lisp.NEGATIVE_RATIO : Lisp.POSITIVE_RATIO;
    return isInteger()
        ? Integers.of(numerator)
        : new Obj(shell.constructor(), numerator.abs(), denominator);
  }

  /** The object for the number with this real part and that imaginary part. */
  public Value withImaginary(Ratio imaginary) {
    return imaginary.signum() == 0
        ? value()
        : new Obj(Lisp.COMPLEX_NUMBER.constructor(), value(), imaginary.value());
  }

  /** Fields that name a fraction in lowest terms: those given, if they do. */
  static Value[] repair(Value[] fields) {
    Num top = fields[0].fix();
    Num bottom = fields[1].fix();
    Ratio given = bottom == Num.ZERO ? ZERO : new Ratio(top, bottom);
    Ratio fraction = given.isInteger() ? of(top).plus(new Ratio(Num.ONE, Num.of(2))) : given;
    return new Value[] {fraction.numerator, fraction.denominator};
  }

  static Value[] repairComplex(Value[] parts) {
    return new Value[] {parts[0], parts[1] == Num.ZERO ? Num.ONE : parts[1]};
  }

  public boolean isInteger() {
    return denominator == Num.ONE;
  }

  public int signum() {
    return numerator.signum();
  }

  public Ratio plus(Ratio other) {
    return new Ratio(
        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
        denominator.times(other.denominator));
  }

  public Ratio times(Ratio other) {
    return new Ratio(numerator.times(other.numerator), denominator.times(other.denominator));
  }

  public Ratio negate() {
    return new Ratio(numerator.negate(), denominator);
  }

  /** One over this; 0 if this is 0. */
  public Ratio reciprocal() {
    return signum() == 0 ? this : new Ratio(denominator, numerator);
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.times(other.denominator).compareTo(other.numerator.times(denominator));
  }

  @Override
  public String toString() {
    return numerator.toBigInteger() + (isInteger() ? "" : "/" + denominator.toBigInteger());
  }
}
