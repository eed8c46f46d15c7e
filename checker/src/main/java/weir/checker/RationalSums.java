package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.EQUAL;

import java.util.HashMap;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Adds up inequalities between ACL2's numbers, which are an ordered vector space over the
 * rationals. Each says that a sum is at most 0, or below it. A variable is a term's value, or 0 if
 * that is no number, and may have either sign: so a sum is false only if every variable cancels.
 */
final class RationalSums {
  private final Context context;

  /** The coefficient of each term. That of 1 is the constant. */
  private final Map<Term, Ratio> sum = new HashMap<>();

  private boolean strict;

  RationalSums(Context context) {
    this.context = context;
  }

  boolean isFalse() {
    int sign = sum.getOrDefault(Num.ONE, Ratio.ZERO).signum();
    return (sign > 0 || (strict && sign == 0))
        && Lists.all(sum.entrySet(), e -> e.getKey() == Num.ONE || e.getValue().signum() == 0);
  }

  /**
   * Adds a comparison or its negation, or that an equation's left side is at most its right.
   *
   * @param whole whether the sides differ by an integer, so that the less is less by 1
   */
  void add(Term literal, boolean whole, Num factor) {
    Term atom = Literals.atom(literal);
    require(atom.is(Lisp.LESS) || literal.is(EQUAL), "this is not a comparison", literal);
    Map<Term, Ratio> own = new HashMap<>();
    read(atom.arg(atom == literal ? 0 : 1), Ratio.ONE, own);
    read(atom.arg(atom == literal ? 1 : 0), Ratio.ONE.negate(), own);
    if (whole && !context.isAbsurd()) {
      own.forEach(
          (term, times) ->
              require(
                  literal.is(Lisp.LESS)
                      && times.isInteger()
                      && (times.signum() == 0
                          || context.type(term).and(Lisp.NUMBERS).within(TypeSet.INTEGER)),
                  "this is not a comparison of integers",
                  literal));
      require(literal.is(Lisp.LESS), "this is not a strict comparison", literal);
      own.merge(Num.ONE, Ratio.ONE, Ratio::plus);
    }
    strict |= !whole && literal.is(Lisp.LESS);
    own.forEach((term, times) -> sum.merge(term, times.times(Ratio.of(factor)), Ratio::plus));
  }

  private void read(Term term, Ratio factor, Map<Term, Ratio> into) {
    if (term instanceof Value value && value.type().within(Lisp.RATIONAL)) {
      into.merge(Num.ONE, Ratio.of(value).times(factor), Ratio::plus);
    } else if (term.is(Lisp.PLUS) || term.is(Lisp.NEGATION)) {
      for (Term part : ((App) term).args()) {
        read(part, term.is(Lisp.PLUS) ? factor : factor.negate(), into);
      }
    } else if (term.is(Lisp.TIMES)
        && term.arg(0) instanceof Value scale
        && scale.type().within(Lisp.RATIONAL)) {
      read(term.arg(1), factor.times(Ratio.of(scale)), into);
    } else if (context.type(term).meets(Lisp.NUMBERS)) {
      into.merge(term, factor, Ratio::plus);
    }
  }
}
