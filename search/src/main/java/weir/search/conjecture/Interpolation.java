package weir.search.conjecture;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** Fits a polynomial to the values of a function of one number, by Newton's forward differences. */
public final class Interpolation {
  /** The sum of fifth powers has this degree. */
  private static final int HIGHEST = 6;

  /** The values past those that fix the polynomial, which it must meet too. */
  private static final int CHECKS = 4;

  /** A user's own addition and multiplication count in ones. */
  private static final long CALLS = 40_000;

  private Interpolation() {}

  /**
   * That a whole multiple of the call is a polynomial in its variable, with the negative terms on
   * the call's side; empty if the values are no polynomial's, or are a constant.
   */
  public static Optional<Term> of(App call, Laboratory laboratory) {
    Evaluator evaluator = new Evaluator(laboratory.theory(), laboratory.budget()::step);
    List<BigInteger> row = new ArrayList<>();
    for (int n = 0; n <= HIGHEST + CHECKS; n++) {
      if (!(evaluator.tryApply(call.fn(), new Value[] {Num.of(n)}, CALLS) instanceof Num value)) {
        return Optional.empty();
      }
      row.add(value.toBigInteger());
    }
    // The k-th difference at 0 multiplies n (n - 1) ... (n - k + 1) / k!. All is scaled by
    // HIGHEST!.
    BigInteger scale =
        BigInteger.valueOf(LongStream.rangeClosed(1, HIGHEST).reduce(1, (a, b) -> a * b));
    BigInteger[] sum = new BigInteger[HIGHEST + 1];
    Arrays.fill(sum, BigInteger.ZERO);
    long[] falling = new long[HIGHEST + 2];
    falling[0] = 1;
    BigInteger share = scale;
    for (int k = 0; k <= HIGHEST; k++) {
      for (int power = k; power >= 0; power--) {
        sum[power] =
            sum[power].add(row.get(0).multiply(share).multiply(BigInteger.valueOf(falling[power])));
        falling[power + 1] += falling[power];
        falling[power] *= -k;
      }
      share = share.divide(BigInteger.valueOf(k + 1L));
      List<BigInteger> last = row;
      row =
          IntStream.range(1, last.size())
              .mapToObj(i -> last.get(i).subtract(last.get(i - 1)))
              .toList();
    }
    boolean varies = Arrays.stream(sum).skip(1).anyMatch(each -> each.signum() != 0);
    return varies && Lists.all(row, rest -> rest.signum() == 0)
        ? Optional.of(equation(call, scale, sum)).filter(laboratory.tests()::supports)
        : Optional.empty();
  }

  private static Term equation(App call, BigInteger scale, BigInteger[] coefficients) {
    BigInteger common = Arrays.stream(coefficients).reduce(scale, BigInteger::gcd);
    List<Term> left = new ArrayList<>(List.of(product(scale.divide(common), List.of(call))));
    List<Term> right = new ArrayList<>();
    for (int power = coefficients.length - 1; power >= 0; power--) {
      BigInteger coefficient = coefficients[power].divide(common);
      if (coefficient.signum() != 0) {
        (coefficient.signum() < 0 ? left : right)
            .add(product(coefficient.abs(), Collections.nCopies(power, call.arg(0))));
      }
    }
    Term sum = Terms.nest(PLUS, right, Num.ZERO);
    return EQUAL.of(Terms.nest(PLUS, left, Num.ZERO), sum instanceof Var ? FIX.of(sum) : sum);
  }

  private static Term product(BigInteger coefficient, List<Term> factors) {
    List<Term> number =
        coefficient.equals(BigInteger.ONE) ? List.of() : List.of(Num.of(coefficient));
    return Terms.nest(TIMES, Lists.concat(number, factors), Num.ONE);
  }
}
