package weir.shells.types;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;

import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Where ACL2's numbers lie beside 0, which their shells alone do not say. A set has a bit for each
 * of below, at and above, and an object that is no number is at 0, since it compares so.
 *
 * <p>The numbers are an ordered group, so the rules for sums hold of all. Those for products need a
 * factor that is not complex.
 */
final class SignSets {
  private static final int BELOW = 1;
  private static final int ZERO = 2;
  private static final int ABOVE = 4;
  private static final int ANY = BELOW | ZERO | ABOVE;
  private static final TypeSet COMPLEX = Lisp.COMPLEX_NUMBER.type();
  private static final TypeSet MAYBE_BELOW = Lisp.NEGATIVE.or(COMPLEX);
  private static final TypeSet MAYBE_ZERO = Lisp.NUMBERS.complement().or(TypeSet.NUMBER);
  private static final TypeSet MAYBE_ABOVE = Lisp.NUMBERS.without(Lisp.NEGATIVE);

  /** The longest chain of assumed comparisons that is followed, as in 0 < x < y. */
  private static final int LONGEST_CHAIN = 2;

  /** Enough for NFIX and ABS. Each IF doubles the work on its test. */
  private static final int MOST_IFS = 3;

  private final Types types;
  private int chain;

  SignSets(Types types) {
    this.types = types;
  }

  /** How many assumed comparisons have been followed to the term in hand. */
  int chain() {
    return chain;
  }

  /** The truth values that a comparison can have. */
  TypeSet less(Term left, Term right, Facts facts) {
    if (left.equals(right) || isAssumed(Lisp.LESS.of(right, left), true, facts)) {
      return TypeSet.FALSE;
    }
    if (isAssumed(Lisp.LESS.of(right, left), false, facts)
        && isAssumed(EQUAL.of(left, right), false, facts)
        && isNumber(left, facts)
        && isNumber(right, facts)) {
      return TypeSet.TRUE;
    }
    int low = of(left, facts);
    int high = of(right, facts);
    if ((low & lower(high, true)) == 0
        || (right == Num.ONE && low == ABOVE && isInteger(left, facts))) {
      return TypeSet.FALSE;
    }
    return (high & lower(low, false)) == 0 ? TypeSet.TRUE : TypeSet.BOOLEAN;
  }

  /** Whether the terms, of which one is a number, are seen to differ. */
  boolean differ(Term left, Term right, Facts facts) {
    return isAssumed(Lisp.LESS.of(left, right), true, facts)
        || isAssumed(Lisp.LESS.of(right, left), true, facts)
        || (of(left, facts) & of(right, facts)) == 0;
  }

  private static boolean isAssumed(Term atom, boolean truth, Facts facts) {
    Facts known = facts.find(atom);
    return known != null && known.type() == Core.truth(truth).type();
  }

  private boolean isNumber(Term term, Facts facts) {
    return types.of(term, facts).within(Lisp.NUMBERS);
  }

  private boolean isInteger(Term term, Facts facts) {
    return types.of(term, facts).within(TypeSet.INTEGER);
  }

  private boolean isReal(Term term, Facts facts) {
    return types.of(term, facts).disjoint(COMPLEX);
  }

  /** The signs of what is below, or at most, something with one of these. */
  private static int lower(int signs, boolean strictly) {
    return (signs & ABOVE) != 0 ? ANY : (signs & ZERO) != 0 && !strictly ? BELOW | ZERO : BELOW;
  }

  private static int negated(int signs) {
    return (signs & ZERO) | (signs & BELOW) << 2 | (signs & ABOVE) >> 2;
  }

  private int of(Term term, Facts facts) {
    if (term instanceof Value value) {
      int real = Ratio.part(value, true).signum();
      return 1 << (1 + (real != 0 ? real : Ratio.part(value, false).signum()));
    }
    TypeSet type = types.of(term, facts);
    int signs =
        (type.meets(MAYBE_BELOW) ? BELOW : 0)
            | (type.meets(MAYBE_ZERO) ? ZERO : 0)
            | (type.meets(MAYBE_ABOVE) ? ABOVE : 0);
    if (Integer.bitCount(signs) > 1 && chain < LONGEST_CHAIN) {
      chain++;
      try {
        signs &= assumed(term, type, facts);
      } finally {
        chain--;
      }
    }
    if (Integer.bitCount(signs) > 1 && term.is(IF) && term.ifCount() <= MOST_IFS) {
      Split ways = types.split(term.arg(0), facts);
      Facts holds = ways.ifTrue();
      Facts fails = ways.ifFalse();
      return signs
          & ((holds == null ? 0 : of(term.arg(1), holds))
              | (fails == null ? 0 : of(term.arg(2), fails)));
    }
    return Integer.bitCount(signs) > 1 && term instanceof App call && call.fn().op() == Op.LISP
        ? signs & computed(call, facts)
        : signs;
  }

  private int assumed(Term term, TypeSet type, Facts facts) {
    int signs = ANY;
    for (Facts at = facts; at != Facts.NONE; at = at.rest()) {
      boolean holds = at.type() == TypeSet.TRUE;
      if (!(at.term() instanceof App atom) || !(holds || at.type() == TypeSet.FALSE)) {
        continue;
      }
      for (int side = 0; side < 2 && (atom.is(Lisp.LESS) || atom.is(EQUAL)); side++) {
        Term other = atom.arg(1 - side);
        if (!atom.arg(side).equals(term)) {
          continue;
        }
        if (atom.is(Lisp.LESS)) {
          int bound = of(other, facts);
          signs &=
              holds == (side == 0) ? lower(bound, holds) : negated(lower(negated(bound), holds));
        } else if (holds) {
          signs &= of(other, facts);
        } else if (other == Num.ZERO && type.within(Lisp.NUMBERS)) {
          signs &= ~ZERO;
        }
      }
    }
    return signs;
  }

  private int computed(App call, Facts facts) {
    if (call.is(Lisp.PLUS)) {
      return sum(call.arg(0), call.arg(1), facts);
    }
    if (call.is(Lisp.TIMES)) {
      return product(call.arg(0), call.arg(1), facts);
    }
    if (call.is(Lisp.NEGATION)) {
      return negated(of(call.arg(0), facts));
    }
    if (call.is(Lisp.RECIPROCAL)) {
      return product(call.arg(0), null, facts);
    }
    if (call.is(Lisp.NUMERATOR)) {
      return of(call.arg(0), facts) | (isReal(call.arg(0), facts) ? 0 : ZERO);
    }
    return call.is(Lisp.DENOMINATOR) ? ABOVE : ANY;
  }

  private int sum(Term left, Term right, Facts facts) {
    int a = of(left, facts);
    int b = of(right, facts);
    // One step toward 0 does not take an integer past it.
    if ((a | b) == (BELOW | ABOVE) && a != b && (a & b) == 0) {
      if (isUnit(left) && isInteger(right, facts)) {
        return b | ZERO;
      }
      if (isUnit(right) && isInteger(left, facts)) {
        return a | ZERO;
      }
    }
    int nonzero = (a | b) & ~ZERO;
    return nonzero == (BELOW | ABOVE) ? ANY : nonzero | (a & b & ZERO);
  }

  private static boolean isUnit(Term term) {
    return term == Num.ONE
        || (term instanceof Value value && Ratio.of(value).equals(Ratio.ONE.negate()));
  }

  /** The signs of a product; with no second factor, of a reciprocal. */
  private int product(Term left, @Nullable Term right, Facts facts) {
    int a = of(left, facts);
    int b = right == null ? ABOVE : of(right, facts);
    if (a == ZERO || b == ZERO) {
      return ZERO;
    }
    int zero = (a | b) & ZERO;
    if (!isReal(left, facts) && (right == null || !isReal(right, facts))) {
      return zero | BELOW | ABOVE;
    }
    return left.equals(right)
        ? zero | ABOVE
        : zero | ((b & ABOVE) != 0 ? a : 0) | ((b & BELOW) != 0 ? negated(a) : 0);
  }
}
