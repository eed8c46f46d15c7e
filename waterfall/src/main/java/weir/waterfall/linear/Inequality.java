package weir.waterfall.linear;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;

/**
 * A linear inequality: constant + sum of coefficient * atom is at most 0. Coefficients are
 * unbounded, so nothing overflows.
 *
 * <p>In the natural sense an atom stands for the FIX of a term. That atoms are natural is a
 * constraint that only {@link #isFalse}, {@link #isTrue} and {@link #withoutLeader} bring in;
 * {@link #cancel} holds for any integers.
 */
final class Inequality {
  /** What the atoms are, and how the sum compares with 0. The readers of one theory do not mix. */
  enum Sense {
    /** It is at most 0, and the atoms are naturals. */
    NATURAL,
    /** It is at most 0, and the atoms are those of {@link RationalLineariser}. */
    AT_MOST,
    /** The same, but it is below 0. */
    BELOW
  }

  final Sense sense;
  final Num constant;

  /** In descending term order. The first is the leader. */
  final Term[] atoms;

  final Num[] coefficients;
  final Support support;

  /** The one literal from which this comes, if it comes from one alone. */
  final @Nullable Term source;

  /** Where it comes from, while recording. */
  final @Nullable Derivation origin;

  private final int hash;

  Inequality(
      Num constant,
      Term[] atoms,
      Num[] coefficients,
      Sense sense,
      Support support,
      @Nullable Term source,
      @Nullable Derivation origin) {
    this.sense = sense;
    this.origin = origin;
    this.constant = constant;
    this.atoms = atoms;
    this.coefficients = coefficients;
    this.support = support;
    this.source = source;
    int mixed = constant.hashCode();
    for (int i = 0; i < atoms.length; i++) {
      mixed = (mixed * 31 + atoms[i].hashCode()) * 31 + coefficients[i].hashCode();
    }
    this.hash = mixed;
  }

  /** This reading of a literal, once the literal is proved from more than the assumptions. */
  Inequality resting(Support on, Function<Term, Refutation> proof) {
    return new Inequality(
        constant,
        atoms,
        coefficients,
        sense,
        on,
        source,
        origin == null ? null : origin.provedBy(proof));
  }

  /** This side of a disequality, the other side being refuted by that false inequality. */
  Inequality chosen(Inequality refutation) {
    return resting(
        refutation.support.and(support),
        less -> Refutation.order(less, Refutation.CLOSE, refutation.refutation()));
  }

  /** The step that shows a false inequality to follow from the assumptions. */
  Refutation refutation() {
    return origin == null ? Refutation.CLOSE : origin.refutation();
  }

  boolean leadsPositively() {
    return coefficients[0].signum() > 0;
  }

  boolean isFalse() {
    return sense == Sense.NATURAL
        ? constant.signum() > 0 && noneSigned(-1)
        : atoms.length == 0 && !constantSuffices();
  }

  boolean isTrue() {
    return sense == Sense.NATURAL
        ? constant.signum() <= 0 && noneSigned(1)
        : atoms.length == 0 && constantSuffices();
  }

  private boolean constantSuffices() {
    return constant.signum() < (sense == Sense.BELOW ? 0 : 1);
  }

  private boolean noneSigned(int sign) {
    for (Num coefficient : coefficients) {
      if (coefficient.signum() == sign) {
        return false;
      }
    }
    return true;
  }

  boolean saysSameAs(Inequality other) {
    return hash == other.hash
        && sense == other.sense
        && constant.equals(other.constant)
        && Arrays.equals(atoms, other.atoms)
        && Arrays.equals(coefficients, other.coefficients);
  }

  /** What is left of a positively led inequality when the leader, at least 0, is dropped. */
  Inequality withoutLeader() {
    return new Inequality(
        constant,
        Arrays.copyOfRange(atoms, 1, atoms.length),
        Arrays.copyOfRange(coefficients, 1, atoms.length),
        sense,
        support,
        source,
        origin);
  }

  /**
   * The sum of positive multiples of two inequalities with opposed leaders, in which it cancels.
   */
  Inequality cancel(Inequality other) {
    return sum(other.coefficients[0].abs(), other, coefficients[0].abs(), 1);
  }

  Inequality plus(Inequality other) {
    return sum(Num.ONE, other, Num.ONE, 0);
  }

  /** A sum of positive multiples, given that the atoms before that position cancel. */
  private Inequality sum(Num mine, Inequality other, Num theirs, int from) {
    Term[] sumAtoms = new Term[atoms.length + other.atoms.length - 2 * from];
    Num[] sum = new Num[sumAtoms.length];
    int size = 0;
    int i = from;
    int j = from;
    while (i < atoms.length || j < other.atoms.length) {
      int order =
          i == atoms.length
              ? -1
              : j == other.atoms.length ? 1 : TermOrder.compare(atoms[i], other.atoms[j]);
      sumAtoms[size] = order >= 0 ? atoms[i] : other.atoms[j];
      Num a = order >= 0 ? coefficients[i++].times(mine) : Num.ZERO;
      Num b = order <= 0 ? other.coefficients[j++].times(theirs) : Num.ZERO;
      sum[size] = a.plus(b);
      size += sum[size] == Num.ZERO ? 0 : 1;
    }
    return new Inequality(
        constant.times(mine).plus(other.constant.times(theirs)),
        size == sum.length ? sumAtoms : Arrays.copyOf(sumAtoms, size),
        size == sum.length ? sum : Arrays.copyOf(sum, size),
        sense == Sense.BELOW ? sense : other.sense,
        support.and(other.support),
        source == other.source ? source : null,
        Derivation.sum(mine, origin, theirs, other.origin));
  }
}
