package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;

/**
 * Joins a function of a fold's input to the numbers in the fold's state: by a sum, or as the
 * greatest or least of several terms, as the best segment of a list is.
 *
 * @param holds whether a claim passes its tests in the states that the fold could reach
 */
record Joins(Term input, List<Term> numbers, StuckGoal stuck, Predicate<Term> holds) {
  /** The terms that may be joined. Each costs two rounds of tests. */
  private static final int MOST_TERMS = 16;

  /** Claims that give the comparison from any state, each after those that it needs. */
  List<Term> of(Term conclusion, Collection<Term> folds) {
    if (!(Literals.atom(conclusion) instanceof App comparison)
        || !(conclusion.is(EQUAL) || Integers.isComparison(comparison))) {
      return List.of();
    }
    int side = Lists.any(folds, call -> Terms.contains(comparison.arg(0), call)) ? 1 : 0;
    Term wanted = comparison.arg(side);
    for (Term number : numbers) {
      Term claim =
          Terms.replace(conclusion, comparison, comparison.with(side, INT_PLUS.of(number, wanted)));
      if (holds.test(claim)) {
        return List.of(claim);
      }
    }
    return Stream.of(true, false)
        .filter(greatest -> conclusion.is(EQUAL))
        .map(greatest -> extreme(comparison.arg(1 - side), measures(wanted), greatest))
        .filter(claims -> !claims.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Term atMost(Term low, Term high) {
    return NOT.of(INT_LESS.of(high, low));
  }

  /** That some terms bound the result, and that it reaches one of them. */
  private List<Term> extreme(Term result, List<Term> measures, boolean greatest) {
    BinaryOperator<Term> within = (a, b) -> greatest ? atMost(a, b) : atMost(b, a);
    Function<List<Term>, Term> reaches =
        terms -> Terms.nest(OR, Lists.map(terms, term -> within.apply(result, term)), F);
    // The bound by a function needs those by its helpers, which come first.
    List<Term> terms = new ArrayList<>(numbers);
    for (Term measure : measures) {
      terms.add(measure);
      numbers.forEach(number -> terms.add(INT_PLUS.of(number, measure)));
    }
    List<Term> bounds =
        terms.stream()
            .limit(MOST_TERMS)
            .filter(term -> holds.test(within.apply(term, result)))
            .toList();
    if (!holds.test(reaches.apply(bounds))) {
      return List.of();
    }
    for (Term bound : Lists.reversed(bounds)) {
      List<Term> fewer = Lists.filter(bounds, each -> each != bound);
      bounds = holds.test(reaches.apply(fewer)) ? fewer : bounds;
    }
    List<Term> claims = orderings(measures);
    bounds.forEach(bound -> claims.add(within.apply(bound, result)));
    claims.add(reaches.apply(bounds));
    return claims;
  }

  /** How the measures compare with 0 and with each other. */
  private List<Term> orderings(List<Term> measures) {
    List<Term> all = Lists.concat(List.of(Num.ZERO), measures);
    List<Term> found = new ArrayList<>();
    for (Term low : all) {
      Lists.filter(all, high -> high != low).forEach(high -> found.add(atMost(low, high)));
    }
    return Lists.filter(found, stuck.tests()::supports);
  }

  /** The wanted term, and the numbers that its helpers give of the input. */
  private List<Term> measures(Term wanted) {
    Set<Term> measures = new LinkedHashSet<>();
    Set<Fn> reached = Conjectures.reached(wanted, stuck.laboratory().theory());
    Fn type = stuck.typeOf(input);
    for (Vocabulary.Word word : stuck.laboratory().exploration().vocabulary().wordsOf(reached)) {
      if (word.args().size() == 1
          && (type == null || word.args().get(0).meets(type.recognised()))
          && word.result().meets(TypeSet.NUMBER)) {
        measures.add(word.fn().of(input));
      }
    }
    measures.add(wanted);
    return List.copyOf(measures);
  }
}
