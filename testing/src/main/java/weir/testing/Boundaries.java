package weir.testing;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;

/** The numbers at which a formula's comparisons change their truth. */
public final class Boundaries {
  private static final int MOST = 60;

  private Boundaries() {}

  /**
   * The formula's own numerals, the root of each comparison that is linear in one unknown, and
   * their neighbours.
   */
  public static List<Value> of(Term formula) {
    Set<Value> found = new LinkedHashSet<>();
    Terms.forEachApp(
        formula,
        app -> {
          for (Term arg : app.args()) {
            if (arg instanceof Num number) {
              addAround(number, found);
            } else if (arg instanceof Value value && value != T && value != F) {
              found.add(value);
            }
          }
          if (app.is(EQUAL) || app.is(LESSP)) {
            Num slope =
                at(app.arg(0), Num.ONE)
                    .minus(at(app.arg(0), Num.ZERO))
                    .minus(at(app.arg(1), Num.ONE).minus(at(app.arg(1), Num.ZERO)));
            if (slope != Num.ZERO) {
              addAround(
                  at(app.arg(1), Num.ZERO).minus(at(app.arg(0), Num.ZERO)).quotient(slope).abs(),
                  found);
            }
          }
        });
    return found.stream().limit(MOST).toList();
  }

  private static void addAround(Num number, Set<Value> found) {
    if (number.compareTo(Num.of(2)) > 0) {
      found.addAll(List.of(number, number.plus(Num.ONE), number.minus(Num.ONE)));
    }
  }

  /** The value of the sum when everything in it that is not arithmetic has the given value. */
  private static Num at(Term term, Num unknown) {
    if (term instanceof Value value) {
      return value.fix();
    }
    if (term.is(ADD1) || term.is(SUB1)) {
      return at(term.arg(0), unknown).plus(term.is(ADD1) ? Num.ONE : Num.ONE.negate());
    }
    if (term.is(PLUS) || term.is(DIFFERENCE) || term.is(TIMES)) {
      Num left = at(term.arg(0), unknown);
      Num right = at(term.arg(1), unknown);
      return term.is(PLUS)
          ? left.plus(right)
          : term.is(TIMES) ? left.times(right) : left.minus(right);
    }
    return unknown;
  }
}
