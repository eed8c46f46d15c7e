package weir.logic.term;

import org.jspecify.annotations.Nullable;

/**
 * A term of the logic: a variable, an explicit value, or a function applied to terms.
 *
 * <p>Terms are immutable and canonical: a constructor applied to values is always a {@link Value},
 * so two values are equal in the logic exactly when they are {@code equals}.
 */
public abstract sealed class Term permits Var, App, Value {
  private static final long HEAVIEST = Long.MAX_VALUE / 4;

  final int hash;
  final long weight;

  Term(int hash, long weight) {
    this.hash = hash;
    this.weight = Math.min(weight, HEAVIEST);
  }

  static long addWeights(long a, long b) {
    return Math.min(a + b, HEAVIEST);
  }

  static int mix(int seed, int next) {
    int product = (Integer.rotateLeft(seed, 5) ^ next) * 0x9E3779B1;
    return product ^ (product >>> 15);
  }

  /** The number of function symbols, with values written out as nests of constructors. */
  public final long weight() {
    return weight;
  }

  /** The number of applications and leaves, a value being one leaf. */
  public int nodes() {
    return 1;
  }

  /** The number of variable occurrences. */
  public int variableCount() {
    return 0;
  }

  /** The number of IF applications. */
  public int ifCount() {
    return 0;
  }

  /** Whether this is an application of the given function. */
  public final boolean is(Fn fn) {
    return this instanceof App app && app.fn() == fn;
  }

  /** An argument of this term, which must be an application. */
  public final Term arg(int index) {
    return ((App) this).args()[index];
  }

  abstract boolean sameAs(Term other);

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Term term && equals(term);
  }

  /** The same, for a caller that is known to hold a term. */
  @SuppressWarnings("NonOverridingEquals")
  public final boolean equals(@Nullable Term other) {
    return this == other || (other != null && hash == other.hash && sameAs(other));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return TermText.of(this, false).line();
  }
}
