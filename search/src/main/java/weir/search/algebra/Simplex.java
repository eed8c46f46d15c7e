package weir.search.algebra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.waterfall.limits.Budget;
import weir.waterfall.linear.Polynomial;

/**
 * Decides whether bounds have a rational solution, taking each product for a variable of its own.
 * It is the dual simplex method with Bland's rule, on rows of integers.
 */
final class Simplex {
  /** The key of a row's constant. Bounds are numbered from 0, and then the products. */
  private static final int CONSTANT = -1;

  private final List<Bound> bounds;
  private final Budget budget;
  private final Map<List<Polynomial.Atom>, Integer> columns = new LinkedHashMap<>();

  /** The variables that may be negative. */
  private final BitSet free = new BitSet();

  /** For each basic variable, a sum that is 0 and in which its own coefficient is negative. */
  private final SortedMap<Integer, SortedMap<Integer, BigInteger>> rows = new TreeMap<>();

  Simplex(List<Bound> bounds, Budget budget) {
    this.bounds = bounds;
    this.budget = budget;
    for (int i = 0; i < bounds.size(); i++) {
      SortedMap<Integer, BigInteger> row = new TreeMap<>(Map.of(i, BigInteger.ONE.negate()));
      bounds
          .get(i)
          .polynomial
          .terms()
          .forEach((product, coefficient) -> row.put(column(product), coefficient));
      rows.put(i, row);
    }
  }

  private int column(List<Polynomial.Atom> product) {
    if (product.isEmpty()) {
      return CONSTANT;
    }
    int column = columns.computeIfAbsent(product, key -> bounds.size() + columns.size());
    free.set(column, !Polynomial.isNatural(product));
    return column;
  }

  /** A false sum of the bounds; null if they have a solution. */
  @Nullable Bound contradiction() {
    for (int variable : free.stream().toArray()) {
      rows.keySet().stream()
          .filter(basic -> !free.get(basic) && row(basic).containsKey(variable))
          .findFirst()
          .ifPresent(basic -> pivot(basic, variable));
    }
    while (true) {
      int low =
          rows.keySet().stream()
              .filter(basic -> !free.get(basic) && at(basic, CONSTANT).signum() < 0)
              .findFirst()
              .orElse(CONSTANT);
      if (low == CONSTANT) {
        return null;
      }
      int raising =
          row(low).keySet().stream()
              .filter(variable -> at(low, variable).signum() > 0)
              .findFirst()
              .orElse(CONSTANT);
      if (raising == CONSTANT) {
        return sum(row(low));
      }
      pivot(low, raising);
    }
  }

  /** In a row that nothing can raise, every coefficient is negative: they are the multipliers. */
  private Bound sum(SortedMap<Integer, BigInteger> row) {
    return row.subMap(0, bounds.size()).entrySet().stream()
        .map(entry -> bounds.get(entry.getKey()).times(entry.getValue().negate()))
        .reduce(Bound::plus)
        .orElseThrow();
  }

  /**
   * Once there is a solution: an atom less the ceiling of its value, if some value is a fraction.
   */
  @Nullable Polynomial fractional() {
    for (Map.Entry<List<Polynomial.Atom>, Integer> column : columns.entrySet()) {
      int variable = column.getValue();
      if (column.getKey().size() == 1 && rows.containsKey(variable)) {
        BigInteger denominator = at(variable, variable).negate();
        BigInteger numerator = at(variable, CONSTANT);
        if (numerator.mod(denominator).signum() != 0) {
          return Polynomial.of(numerator.negate())
              .floorDivide(denominator)
              .plus(Polynomial.of(column.getKey().get(0)));
        }
      }
    }
    return null;
  }

  private SortedMap<Integer, BigInteger> row(int basic) {
    return requireNonNull(rows.get(basic));
  }

  private BigInteger at(int basic, int variable) {
    return row(basic).getOrDefault(variable, BigInteger.ZERO);
  }

  private void pivot(int leaving, int entering) {
    SortedMap<Integer, BigInteger> pivot = requireNonNull(rows.remove(leaving));
    if (requireNonNull(pivot.get(entering)).signum() > 0) {
      pivot.replaceAll((variable, coefficient) -> coefficient.negate());
    }
    BigInteger scale = requireNonNull(pivot.get(entering)).negate();
    for (SortedMap<Integer, BigInteger> row : rows.values()) {
      BigInteger factor = row.get(entering);
      if (factor != null) {
        budget.spend(1 + (row.size() + pivot.size()) / 2);
        if (!scale.equals(BigInteger.ONE)) {
          row.replaceAll((variable, coefficient) -> coefficient.multiply(scale));
        }
        pivot.forEach(
            (variable, coefficient) ->
                row.merge(variable, coefficient.multiply(factor), BigInteger::add));
        row.values().removeIf(coefficient -> coefficient.signum() == 0);
        reduce(row);
      }
    }
    rows.put(entering, pivot);
  }

  /** Divides the row by the greatest common divisor of its coefficients, which is usually 1. */
  private static void reduce(SortedMap<Integer, BigInteger> row) {
    BigInteger content = BigInteger.ZERO;
    for (BigInteger coefficient : row.values()) {
      content = content.gcd(coefficient);
      if (content.equals(BigInteger.ONE)) {
        return;
      }
    }
    BigInteger divisor = content;
    row.replaceAll((variable, coefficient) -> coefficient.divide(divisor));
  }
}
