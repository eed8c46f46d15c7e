package weir.search.algebra;

import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.NOT;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.waterfall.linear.Polynomial;

/**
 * A polynomial that is at least 0 under some assumptions. The methods here are the only ways to
 * make one, so the rest of the package can search as it likes without being trusted.
 */
final class Bound {
  /** The polynomial is at least this multiple of each part, added up. */
  private record Part(BigInteger factor, Term comparison, Supplier<Refutation> proof) {}

  final Polynomial polynomial;

  /** The assumptions on which it rests, by their numbers; never changed. */
  final BitSet grounds;

  private final List<Part> parts;

  private Bound(Polynomial polynomial, BitSet grounds, List<Part> parts) {
    this.polynomial = polynomial;
    this.grounds = grounds;
    this.parts = parts;
  }

  /** What a comparison says, which is assumed to have the truth value. */
  static Bound assumed(Term comparison, boolean truth, int number) {
    BitSet grounds = new BitSet();
    grounds.set(number);
    Term literal = truth ? comparison : NOT.of(comparison);
    return new Bound(
        Polynomial.slack(comparison, truth),
        grounds,
        List.of(new Part(BigInteger.ONE, literal, () -> Refutation.CLOSE)));
  }

  /** A FIX is never negative. */
  static Bound natural(Term term) {
    return new Bound(Polynomial.of(new Polynomial.Atom(term, false)), new BitSet(), List.of());
  }

  private static Bound derived(
      Polynomial polynomial, BitSet grounds, Term belowZero, Supplier<Refutation> proof) {
    return new Bound(
        polynomial, grounds, List.of(new Part(BigInteger.ONE, NOT.of(belowZero), proof)));
  }

  static BitSet union(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.or(b);
    return both;
  }

  /** A positive multiple. */
  Bound times(BigInteger factor) {
    if (factor.signum() <= 0) {
      throw new IllegalArgumentException("a bound can only be multiplied by a positive number");
    }
    return factor.equals(BigInteger.ONE)
        ? this
        : new Bound(
            polynomial.times(factor),
            grounds,
            Lists.map(
                parts,
                part -> new Part(part.factor.multiply(factor), part.comparison, part.proof)));
  }

  Bound plus(Bound other) {
    Map<Term, Part> both = new LinkedHashMap<>();
    for (Part part : Lists.concat(parts, other.parts)) {
      both.merge(
          part.comparison, part, (a, b) -> new Part(a.factor.add(b.factor), a.comparison, a.proof));
    }
    return new Bound(
        polynomial.plus(other.polynomial),
        union(grounds, other.grounds),
        List.copyOf(both.values()));
  }

  /** Atoms are integers, so a common factor can be divided out, and the constant rounded down. */
  Bound tightened() {
    BigInteger content = polynomial.content();
    if (content.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    Polynomial divided = polynomial.floorDivide(content);
    Term denial = divided.belowZero();
    return derived(divided, grounds, denial, () -> refuting(content, denial));
  }

  /** A product of two numbers that are at least 0 is at least 0. */
  Bound times(Bound other, Laws laws) {
    Term y = other.polynomial.term();
    return product(
        other.polynomial,
        other,
        laws,
        0,
        () -> other.refuting(BigInteger.ONE, INT_LESS.of(y, Num.ZERO)));
  }

  /** Any multiple of what is 0 is at least 0. The opposite bound shows that this is 0. */
  Bound times(Polynomial any, Bound opposite, Laws laws) {
    if (!opposite.polynomial.equals(polynomial.negate())) {
      throw new IllegalArgumentException("the bounds are not opposite");
    }
    return product(
        any,
        opposite,
        laws,
        1,
        () -> opposite.refuting(BigInteger.ONE, INT_LESS.of(Num.ZERO, polynomial.term())));
  }

  /** Applies one of the two laws of products, whose second hypothesis the other bound shows. */
  private Bound product(
      Polynomial factor, Bound other, Laws laws, int which, Supplier<Refutation> second) {
    Term product = INT_TIMES.of(polynomial.term(), factor.term());
    return derived(
        polynomial.times(factor),
        union(grounds, other.grounds),
        INT_LESS.of(product, Num.ZERO),
        () -> {
          Laws.Fact law = laws.about(Laws.Kind.PRODUCT, product).get(which);
          return Refutation.use(
              law.source().get(),
              law.bindings(),
              List.of(refuting(BigInteger.ONE, polynomial.belowZero()), second.get()),
              Refutation.CLOSE);
        });
  }

  /** Whether the polynomial is plainly below 0, so that the assumptions are contradictory. */
  boolean isFalse() {
    return polynomial.constant().signum() < 0 && polynomial.isNeverPositive();
  }

  /** For a certificate, the step that refutes the assumptions of a false bound. */
  Refutation refutation() {
    return new Refutation.Sum(premises());
  }

  private Refutation refuting(BigInteger factor, Term assumed) {
    return new Refutation.Sum(
        Lists.concat(premises(), List.of(premise(factor, assumed, Refutation.CLOSE))));
  }

  private List<Refutation.Premise> premises() {
    return Lists.map(parts, part -> premise(part.factor, part.comparison, part.proof.get()));
  }

  private static Refutation.Premise premise(BigInteger factor, Term comparison, Refutation proof) {
    return new Refutation.Premise(Num.of(factor), Refutation.Premise.Kind.HOLDS, comparison, proof);
  }
}
