package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_DEFICIT;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_NEGATIVE;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZEROP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Adds up inequalities, each of the form "this polynomial is at most 0". A variable of a polynomial
 * is the FIX of a term and so is never negative: a sum with no negative coefficient and a positive
 * constant is false.
 */
final class Sums {
  private static final int LARGEST_PRODUCT = 20_000;

  private final Context context;
  private final Cases cases;

  /** The coefficient of each product of terms. */
  private final Map<List<Term>, Num> sum = new HashMap<>();

  Sums(Context context, Cases cases) {
    this.context = context;
    this.cases = cases;
  }

  boolean isFalse() {
    return sum.getOrDefault(List.of(), Num.ZERO).signum() > 0
        && Lists.all(sum.values(), coefficient -> coefficient.signum() >= 0);
  }

  /** Adds a comparison, or the negation of one, that holds. */
  void comparison(Term literal, Num factor) {
    Term atom = Literals.atom(literal);
    require(atom.is(LESSP) || atom.is(INT_LESS), "this is not a comparison", literal);
    int small = atom == literal ? 0 : 1;
    atMost(atom.arg(small), atom.arg(1 - small), atom.is(INT_LESS), factor);
    add(atom == literal ? Num.ONE : Num.ZERO, false, factor);
  }

  /** Adds that one term is at most another, as naturals or as integers. */
  void atMost(Term small, Term large, boolean signed, Num factor) {
    add(small, signed, factor);
    add(large, signed, factor.negate());
  }

  /**
   * Adds that a subtraction which stops at 0 is at least the true one; or at most, if that is not
   * negative.
   */
  void subtraction(Term term, boolean atMost, Num factor) {
    Num signed = atMost ? factor : factor.negate();
    add(term, false, signed);
    if (term.is(SUB1) || term.is(DIFFERENCE)) {
      Term taken = term.is(SUB1) ? Num.ONE : term.arg(1);
      require(!atMost || isAtLeast(term.arg(0), taken), "this subtraction may stop at 0", term);
      atMost(taken, term.arg(0), false, signed);
    } else {
      require(
          !atMost || cases.shows(INT_LESS.of(term, Num.ZERO), false),
          "this integer may be negative",
          term);
      add(term, true, signed.negate());
    }
  }

  private boolean isAtLeast(Term term, Term least) {
    Term positive =
        term.is(DIFFERENCE)
            ? OR.of(LESSP.of(term.arg(1), term.arg(0)), NOT.of(ZEROP.of(term)))
            : NOT.of(ZEROP.of(term));
    return cases.shows(IMPLIES.of(LESSP.of(term, least), least == Num.ONE ? positive : F), true);
  }

  /** Adds a multiple of the term's value as an integer, or else of its FIX. */
  private void add(Term term, boolean signed, Num factor) {
    if (term instanceof Value value) {
      sum.merge(
          List.of(), (signed ? Integers.valueOf(value) : value.fix()).times(factor), Num::plus);
    } else if (signed && (term.is(INT_PLUS) || term.is(INT_MINUS))) {
      add(term.arg(0), true, factor);
      add(term.arg(1), true, term.is(INT_PLUS) ? factor : factor.negate());
    } else if (signed && term.is(INT_NEGATIVE)) {
      add(ADD1.of(term.arg(0)), false, factor.negate());
    } else if (term.is(signed ? INT_TIMES : TIMES)) {
      multiply(term, signed, factor);
    } else if (signed) {
      atMost(term, INT_DEFICIT.of(term), false, factor);
    } else if (term.is(ADD1) || term.is(PLUS)) {
      add(term.arg(0), false, factor);
      add(term.is(ADD1) ? Num.ONE : term.arg(1), false, factor);
    } else if (context.type(term).meets(TypeSet.NUMBER)
        && !(term.is(INT_DEFICIT) && context.type(term.arg(0)).disjoint(TypeSet.BELOW_ZERO))) {
      sum.merge(List.of(term), factor, Num::plus);
    }
  }

  private void multiply(Term product, boolean signed, Num factor) {
    Sums left = new Sums(context, cases);
    Sums right = new Sums(context, cases);
    left.add(product.arg(0), signed, factor);
    right.add(product.arg(1), signed, Num.ONE);
    require(
        (long) left.sum.size() * right.sum.size() < LARGEST_PRODUCT,
        "this product is too large",
        product);
    left.sum.forEach(
        (first, a) ->
            right.sum.forEach(
                (second, b) -> {
                  List<Term> factors = Lists.concat(first, second);
                  factors.sort(TermOrder::compare);
                  sum.merge(factors, a.times(b), Num::plus);
                }));
  }
}
