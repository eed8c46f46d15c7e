package weir.waterfall.linear;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.INT_DEFICIT;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_NEGATIVE;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Value;

/**
 * A polynomial with integer coefficients. Each variable stands for the FIX of a term.
 *
 * @param terms the coefficient of each product, whose factors are in term order; none is 0
 */
record Polynomial(Map<List<Term>, Num> terms) {
  private static final int MOST_TERMS = 400;

  static boolean isProduct(Term term) {
    return term.is(TIMES) || term.is(INT_TIMES);
  }

  private static Polynomial constant(Num value) {
    return new Polynomial(value == Num.ZERO ? Map.of() : Map.of(List.of(), value));
  }

  private static Polynomial variable(Term term) {
    return new Polynomial(Map.of(List.of(term), Num.ONE));
  }

  /** The FIX of the term, with sums and products multiplied out. */
  static Polynomial ofNatural(Term term) {
    if (term instanceof Value value) {
      return constant(value.fix());
    }
    if (term.is(ADD1) || term.is(PLUS)) {
      return ofNatural(term.arg(0))
          .plus(term.is(ADD1) ? constant(Num.ONE) : ofNatural(term.arg(1)), Num.ONE);
    }
    Polynomial product =
        term.is(TIMES) ? ofNatural(term.arg(0)).times(ofNatural(term.arg(1))) : null;
    return product != null ? product : variable(term);
  }

  /** The term's value as an integer: its FIX less its deficit, which a number does not have. */
  static Polynomial ofInteger(Term term, Predicate<Term> isNumber) {
    if (term instanceof Value value) {
      return constant(Integers.valueOf(value));
    }
    if (term.is(INT_PLUS) || term.is(INT_MINUS)) {
      return ofInteger(term.arg(0), isNumber)
          .plus(ofInteger(term.arg(1), isNumber), term.is(INT_PLUS) ? Num.ONE : Num.ONE.negate());
    }
    if (term.is(INT_NEGATIVE)) {
      return constant(Num.ZERO).plus(ofNatural(ADD1.of(term.arg(0))), Num.ONE.negate());
    }
    Polynomial product =
        term.is(INT_TIMES)
            ? ofInteger(term.arg(0), isNumber).times(ofInteger(term.arg(1), isNumber))
            : null;
    return product != null
        ? product
        : isNumber.test(term)
            ? ofNatural(term)
            : ofNatural(term).plus(variable(INT_DEFICIT.of(term)), Num.ONE.negate());
  }

  private Polynomial plus(Polynomial other, Num factor) {
    Map<List<Term>, Num> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (product, coefficient) -> sum.merge(product, coefficient.times(factor), Num::plus));
    sum.values().removeIf(coefficient -> coefficient == Num.ZERO);
    return new Polynomial(sum);
  }

  /** The product; null if it would be too large. */
  private @Nullable Polynomial times(Polynomial other) {
    if ((long) terms.size() * other.terms.size() > MOST_TERMS) {
      return null;
    }
    Map<List<Term>, Num> product = new LinkedHashMap<>();
    terms.forEach(
        (first, a) ->
            other.terms.forEach(
                (second, b) -> {
                  List<Term> factors = Lists.concat(first, second);
                  factors.sort(TermOrder::compare);
                  product.merge(factors, a.times(b), Num::plus);
                }));
    return constant(Num.ZERO).plus(new Polynomial(product), Num.ONE);
  }
}
