package weir.logic.term;

import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_NEGATIVE;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;

/** The integers of ground zero: the natural numbers, and a shell for those below zero. */
public final class Integers {
  private Integers() {}

  /** The object that stands for the integer. */
  public static Value of(Num integer) {
    return integer.signum() >= 0
        ? integer
        : INT_NEGATIVE.shell().construct(integer.negate().minus(Num.ONE));
  }

  /** The integer that the object stands for; 0 if it stands for none. */
  public static Num valueOf(Value object) {
    return object.type() == TypeSet.BELOW_ZERO
        ? object.part(0).fix().plus(Num.ONE).negate()
        : object.fix();
  }

  /** Whether the function is integer addition, subtraction or multiplication. */
  public static boolean isOperation(Fn fn) {
    return fn == INT_PLUS || fn == INT_MINUS || fn == INT_TIMES;
  }

  /** Whether the term says that one natural, or one integer, is less than another. */
  public static boolean isComparison(Term term) {
    return term.is(LESSP) || term.is(INT_LESS);
  }
}
