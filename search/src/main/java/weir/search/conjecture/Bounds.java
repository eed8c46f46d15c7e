package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;

/** The terms of a bank that lie closest above, or below, the wanted numbers. */
final class Bounds {
  /** Bounds are built to this size, and as sums of two; larger ones fit the samples by luck. */
  private static final int LARGEST = 3;

  private static final int LARGEST_ADDEND = 2;
  private static final int MOST = 3;

  /** A bound, and how far it is from the wanted number on each row where that is known. */
  private record Bound(Term term, int size, List<Long> gaps) {
    boolean isAtLeastAsTightAs(Bound other) {
      return IntStream.range(0, gaps.size()).allMatch(row -> gaps.get(row) <= other.gaps.get(row));
    }
  }

  private Bounds() {}

  /** Inequalities about the pattern, the simplest first, of which none implies another. */
  static List<Term> tightest(TermBank bank, App pattern, boolean above) {
    Samples samples = bank.samples();
    boolean natural = samples.target() == TypeSet.NUMBER;
    if (!natural && samples.target() != TypeSet.INTEGER) {
      return List.of();
    }
    IntStream.rangeClosed(1, LARGEST).forEach(bank::grow);
    List<TermBank.Entry> entries =
        Lists.filter(
            bank.fitting(), each -> !each.values().contains(null) && isLinear(each.term()));
    List<Bound> bounds = new ArrayList<>();
    for (TermBank.Entry entry : entries) {
      bounds.add(new Bound(entry.term(), entry.size(), gaps(List.of(entry), samples, above)));
      for (TermBank.Entry other : entries.subList(0, entries.indexOf(entry))) {
        if (Math.max(entry.size(), other.size()) <= LARGEST_ADDEND) {
          bounds.add(
              new Bound(
                  samples.basics.plus(!natural).of(other.term(), entry.term()),
                  1 + entry.size() + other.size(),
                  gaps(List.of(entry, other), samples, above)));
        }
      }
    }
    bounds.removeIf(bound -> Lists.any(bound.gaps, gap -> gap < 0));
    bounds.sort(Comparator.comparingInt(Bound::size));
    List<Bound> kept = new ArrayList<>();
    for (Bound bound : bounds) {
      if (!Lists.any(kept, other -> other.isAtLeastAsTightAs(bound))) {
        kept.removeIf(bound::isAtLeastAsTightAs);
        kept.add(bound);
      }
    }
    Fn less = samples.basics.less(!natural);
    return kept.stream()
        .filter(bound -> !(natural && bound.term == Num.ZERO && !above))
        .limit(MOST)
        .map(b -> NOT.of(above ? less.of(b.term, pattern) : less.of(pattern, b.term)))
        .toList();
  }

  /** Whether linear arithmetic can use the term without splitting into cases. */
  private static boolean isLinear(Term term) {
    return !Terms.anyApp(
        term,
        app ->
            app.is(TIMES)
                || app.is(Lisp.TIMES)
                || app.is(INT_TIMES)
                || app.is(DIFFERENCE)
                || app.is(SUB1));
  }

  private static List<Long> gaps(List<TermBank.Entry> addends, Samples samples, boolean above) {
    List<Long> gaps = new ArrayList<>();
    for (int row = 0; row < samples.size(); row++) {
      Num gap = Integers.valueOf(samples.wanted(row));
      for (TermBank.Entry addend : addends) {
        gap = gap.minus(Integers.valueOf(requireNonNull(addend.values().get(row))));
      }
      gaps.add((above ? gap.negate() : gap).saturated());
    }
    return gaps;
  }
}
