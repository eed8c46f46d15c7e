package weir.shells.types;

import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lisp;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * What ACL2's comparison with a rational constant says of the other side's type. An object that is
 * no number compares as 0, and a complex number can lie on either side of any rational.
 */
public final class Signs {
  private static final TypeSet COMPLEX = Lisp.COMPLEX_NUMBER.type();
  private static final TypeSet MAYBE_BELOW = Lisp.NEGATIVE.or(COMPLEX);
  private static final TypeSet MAYBE_ABOVE = Lisp.NUMBERS.without(Lisp.NEGATIVE);
  private static final Ratio MINUS_ONE = Ratio.ONE.negate();

  private Signs() {}

  /** The side of the call that is compared with a rational constant; null if there is none. */
  public static @Nullable Term subject(App call) {
    if (call.fn() != Lisp.LESS) {
      return null;
    }
    return isRational(call.arg(1)) ? call.arg(0) : isRational(call.arg(0)) ? call.arg(1) : null;
  }

  private static boolean isRational(Term term) {
    return term instanceof Value value && value.type().within(Lisp.RATIONAL);
  }

  /** The types that the {@link #subject} can have when the comparison has the truth value. */
  public static TypeSet allowed(App call, boolean truth) {
    if (isRational(call.arg(1))) {
      int sign = Ratio.of((Value) call.arg(1)).signum();
      if (truth) {
        return sign <= 0 ? MAYBE_BELOW : TypeSet.ANY;
      }
      return sign > 0 ? MAYBE_ABOVE : sign == 0 ? Lisp.NEGATIVE.complement() : TypeSet.ANY;
    }
    Ratio bound = Ratio.of((Value) call.arg(0));
    if (!truth) {
      return bound.signum() < 0 ? MAYBE_BELOW : TypeSet.ANY;
    }
    return bound.signum() >= 0
        ? MAYBE_ABOVE
        : bound.compareTo(MINUS_ONE) >= 0 ? TypeSet.BELOW_ZERO.complement() : TypeSet.ANY;
  }
}
