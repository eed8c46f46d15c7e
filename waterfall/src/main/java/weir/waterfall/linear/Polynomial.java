package weir.waterfall.linear;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.INT_DEFICIT;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_NEGATIVE;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;

/**
 * A polynomial with integer coefficients, in the normal form in which the checker adds them up.
 *
 * @param terms the coefficient of each product, whose atoms are in order; none is 0
 */
public record Polynomial(SortedMap<List<Atom>, BigInteger> terms) {
  /** A term's value as an integer if signed, and otherwise its FIX, which is never negative. */
  public record Atom(Term term, boolean signed) implements Comparable<Atom> {
    @Override
    public int compareTo(Atom other) {
      int order = term == other.term ? 0 : TermOrder.compare(term, other.term);
      return order != 0 ? order : Boolean.compare(signed, other.signed);
    }
  }

  /** The checker multiplies out what it is given, and refuses products much larger than this. */
  private static final int LARGEST_PRODUCT = 1_200;

  /**
   * Linear arithmetic sees every goal, so it leaves a product with more terms than this as an atom.
   */
  private static final int LARGEST_LINEARISED = 400;

  public static final Polynomial ZERO = new Polynomial(new TreeMap<>(Polynomial::compare));
  public static final Polynomial ONE = of(BigInteger.ONE);

  /** By degree first, so that multiplying two products by a third keeps their order. */
  private static int compare(List<Atom> a, List<Atom> b) {
    int order = Integer.compare(a.size(), b.size());
    for (int i = a.size() - 1; i >= 0 && order == 0; i--) {
      order = a.get(i).compareTo(b.get(i));
    }
    return order;
  }

  public static Polynomial of(BigInteger constant) {
    return of(List.of(), constant);
  }

  public static Polynomial of(List<Atom> product, BigInteger coefficient) {
    SortedMap<List<Atom>, BigInteger> terms = new TreeMap<>(ZERO.terms);
    add(terms, product, coefficient);
    return new Polynomial(terms);
  }

  public static Polynomial of(Atom atom) {
    return of(List.of(atom), BigInteger.ONE);
  }

  /** The term's value as an integer if signed, and otherwise its FIX. */
  public static Polynomial of(Term term, boolean signed) {
    return read(term, signed, Polynomial::of, Polynomial::times);
  }

  /**
   * The same with no signed atom: an integer is its FIX less its deficit, which a number does not
   * have.
   */
  static Polynomial inNaturals(Term term, boolean signed, Predicate<Term> isNumber) {
    return read(
        term,
        signed,
        atom -> {
          Polynomial fix = of(new Atom(atom.term, false));
          return !atom.signed || isNumber.test(atom.term)
              ? fix
              : fix.plus(of(new Atom(INT_DEFICIT.of(atom.term), false)).negate());
        },
        (a, b) ->
            (long) a.terms.size() * b.terms.size() > LARGEST_LINEARISED ? null : a.product(b));
  }

  /** Multiplies out the sums and products. A product for which it gets null is one more atom. */
  private static Polynomial read(
      Term term,
      boolean signed,
      Function<Atom, Polynomial> atoms,
      BiFunction<Polynomial, Polynomial, @Nullable Polynomial> times) {
    if (term instanceof Value value) {
      return of((signed ? Integers.valueOf(value) : value.fix()).toBigInteger());
    }
    if (term.is(ADD1) || (signed && term.is(INT_NEGATIVE))) {
      Polynomial next = read(term.arg(0), false, atoms, times).plus(ONE);
      return term.is(ADD1) ? next : next.negate();
    }
    boolean natural = term.is(PLUS) || term.is(TIMES);
    Polynomial whole = null;
    if (natural || (signed && term instanceof App call && Integers.isOperation(call.fn()))) {
      Polynomial left = read(term.arg(0), !natural, atoms, times);
      Polynomial right = read(term.arg(1), !natural, atoms, times);
      whole =
          isProduct(term)
              ? times.apply(left, right)
              : left.plus(term.is(INT_MINUS) ? right.negate() : right);
    }
    return whole != null ? whole : atoms.apply(new Atom(term, signed));
  }

  static boolean isProduct(Term term) {
    return term.is(TIMES) || term.is(INT_TIMES);
  }

  /** What is at least 0 exactly when the comparison has the truth value. */
  public static Polynomial slack(Term comparison, boolean truth) {
    boolean signed = comparison.is(INT_LESS);
    Polynomial excess = of(comparison.arg(0), signed).plus(of(comparison.arg(1), signed).negate());
    return truth ? excess.plus(ONE).negate() : excess;
  }

  private static void add(Map<List<Atom>, BigInteger> terms, List<Atom> product, BigInteger more) {
    terms.compute(
        product,
        (key, old) -> {
          BigInteger sum = old == null ? more : old.add(more);
          return sum.signum() == 0 ? null : sum;
        });
  }

  public Polynomial plus(Polynomial other) {
    SortedMap<List<Atom>, BigInteger> sum = new TreeMap<>(terms);
    other.terms.forEach((product, coefficient) -> add(sum, product, coefficient));
    return new Polynomial(sum);
  }

  public Polynomial times(BigInteger factor) {
    return factor.signum() == 0
        ? ZERO
        : factor.equals(BigInteger.ONE) ? this : map(factor::multiply);
  }

  public Polynomial negate() {
    return map(BigInteger::negate);
  }

  private Polynomial map(UnaryOperator<BigInteger> change) {
    SortedMap<List<Atom>, BigInteger> changed = new TreeMap<>(terms);
    changed.replaceAll((product, coefficient) -> change.apply(coefficient));
    changed.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new Polynomial(changed);
  }

  /** The product; throws {@link Stop} if it would be too large. */
  public Polynomial times(Polynomial other) {
    if (checkedSize() * other.checkedSize() > LARGEST_PRODUCT) {
      throw new Stop(StopReason.CASE_EXPLOSION, "a product is too large to multiply out");
    }
    return product(other);
  }

  private Polynomial product(Polynomial other) {
    SortedMap<List<Atom>, BigInteger> product = new TreeMap<>(ZERO.terms);
    terms.forEach(
        (first, a) ->
            other.terms.forEach(
                (second, b) -> {
                  List<Atom> atoms = Lists.concat(first, second);
                  Collections.sort(atoms);
                  add(product, atoms, a.multiply(b));
                }));
    return new Polynomial(product);
  }

  /** Its terms as the checker counts them, to whom a signed atom is a difference of two. */
  private double checkedSize() {
    double size = 0;
    for (List<Atom> product : terms.keySet()) {
      size += 1 + Lists.filter(product, Atom::signed).size();
    }
    return size;
  }

  public BigInteger constant() {
    return terms.getOrDefault(List.of(), BigInteger.ZERO);
  }

  public int degree() {
    return terms.isEmpty() ? 0 : terms.lastKey().size();
  }

  /** The greatest common divisor of the coefficients but the constant; 0 if there are none. */
  public BigInteger content() {
    BigInteger content = BigInteger.ZERO;
    for (Map.Entry<List<Atom>, BigInteger> term : terms.entrySet()) {
      content = term.getKey().isEmpty() ? content : content.gcd(term.getValue());
      if (content.equals(BigInteger.ONE)) {
        break;
      }
    }
    return content;
  }

  /** Each coefficient divided by the positive number, and rounded down. */
  public Polynomial floorDivide(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : map(coefficient -> coefficient.subtract(coefficient.mod(divisor)).divide(divisor));
  }

  /** The terms that the product divides, each divided by it. */
  public Polynomial cofactor(List<Atom> divisor) {
    SortedMap<List<Atom>, BigInteger> quotient = new TreeMap<>(ZERO.terms);
    terms.forEach(
        (product, coefficient) -> {
          if (!product.containsAll(divisor)) {
            return;
          }
          List<Atom> rest = new ArrayList<>(product);
          if (Lists.all(divisor, rest::remove)) {
            add(quotient, rest, coefficient);
          }
        });
    return new Polynomial(quotient);
  }

  public Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>();
    terms.keySet().forEach(atoms::addAll);
    return atoms;
  }

  public static boolean isNatural(List<Atom> product) {
    return !Lists.any(product, Atom::signed);
  }

  /** Whether the signs of its coefficients alone show that it is never below 0. */
  public boolean isNeverNegative() {
    return isAllOfSign(1);
  }

  /** The same for above 0. */
  public boolean isNeverPositive() {
    return isAllOfSign(-1);
  }

  private boolean isAllOfSign(int sign) {
    for (Map.Entry<List<Atom>, BigInteger> term : terms.entrySet()) {
      if (term.getValue().signum() != sign || !isNatural(term.getKey())) {
        return false;
      }
    }
    return true;
  }

  /** A term whose value as an integer is this. */
  public Term term() {
    List<Term> summands = new ArrayList<>();
    terms.forEach(
        (product, coefficient) -> {
          List<Term> factors =
              Lists.map(product, atom -> atom.signed ? atom.term : PLUS.of(atom.term, Num.ZERO));
          if (product.isEmpty() || !coefficient.equals(BigInteger.ONE)) {
            factors.add(0, Integers.of(Num.of(coefficient)));
          }
          summands.add(Terms.nest(INT_TIMES, factors, Num.ONE));
        });
    return Terms.nest(INT_PLUS, summands, Num.ZERO);
  }

  /** The comparison that says that this is below 0. */
  public Term belowZero() {
    return INT_LESS.of(term(), Num.ZERO);
  }
}
