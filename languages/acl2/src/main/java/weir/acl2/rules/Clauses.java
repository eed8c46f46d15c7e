package weir.acl2.rules;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;

import java.util.List;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.waterfall.rules.Implication;

/** Takes formulas apart into the implications from which rules are made. */
final class Clauses {
  private Clauses() {}

  /** Implications that each follow from the formula by cases. */
  static List<Implication> of(Term formula) {
    if (formula.is(IMPLIES)) {
      List<Term> outer = conjuncts(formula.arg(0), true);
      return Lists.map(
          of(formula.arg(1)),
          inner -> new Implication(Lists.concat(outer, inner.hypotheses()), inner.conclusion()));
    }
    List<Term> parts = conjuncts(formula, true);
    return parts.size() == 1 && !parts.get(0).is(IMPLIES)
        ? List.of(new Implication(List.of(), parts.get(0)))
        : parts.stream().flatMap(part -> of(part).stream()).toList();
  }

  /** Terms that all hold exactly when the term has the truth value. */
  static List<Term> conjuncts(Term term, boolean truth) {
    if (term.is(NOT)) {
      return conjuncts(term.arg(0), !truth);
    }
    if (term.is(IF) && excludes(term, 2, truth)) {
      return Lists.concat(conjuncts(term.arg(0), true), conjuncts(term.arg(1), truth));
    }
    if (term.is(IF) && excludes(term, 1, truth)) {
      return Lists.concat(conjuncts(term.arg(0), false), conjuncts(term.arg(2), truth));
    }
    return term instanceof Value && (term != F) == truth
        ? List.of()
        : List.of(truth ? term : Literals.negate(term));
  }

  /** Whether the IF cannot have the truth value by that branch. */
  private static boolean excludes(Term choice, int branch, boolean truth) {
    Term value = choice.arg(branch);
    return value instanceof Value
        ? (value != F) != truth
        : !truth && branch == 1 && value.equals(choice.arg(0));
  }

  /** The implication once for each disjunct of its conclusion, with the others denied. */
  static List<Implication> byDisjunct(Implication whole) {
    List<Term> denied = conjuncts(whole.conclusion(), false);
    return IntStream.range(0, denied.size())
        .mapToObj(
            i ->
                new Implication(
                    Lists.concat(whole.hypotheses(), Lists.without(denied, i)),
                    Literals.negate(denied.get(i))))
        .toList();
  }
}
