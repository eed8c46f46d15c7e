package weir.waterfall.rules;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;

/** One conjunct of a theorem, as hypotheses and a conclusion. */
public record Implication(List<Term> hypotheses, Term conclusion) {
  /** The implications whose conjunction is the formula. */
  public static List<Implication> of(Term formula) {
    if (formula.is(AND)) {
      return Lists.concat(of(formula.arg(0)), of(formula.arg(1)));
    }
    if (!formula.is(IMPLIES)) {
      return List.of(new Implication(List.of(), formula));
    }
    List<Term> outer = conjuncts(formula.arg(0));
    return Lists.map(
        of(formula.arg(1)),
        inner -> new Implication(Lists.concat(outer, inner.hypotheses), inner.conclusion));
  }

  private static List<Term> conjuncts(Term term) {
    if (term.is(IF) && term.arg(1) == F) {
      return Lists.concat(conjuncts(Literals.negate(term.arg(0))), conjuncts(term.arg(2)));
    }
    if (term.is(AND) || (term.is(IF) && term.arg(2) == F)) {
      return Lists.concat(conjuncts(term.arg(0)), conjuncts(term.arg(1)));
    }
    return term == T ? List.of() : List.of(term);
  }

  /** The hypotheses in the form in which assumptions are stored, so that they can be looked up. */
  List<Term> conditions() {
    List<Term> conditions = new ArrayList<>();
    for (Term hypothesis : hypotheses) {
      if (hypothesis.is(NOT) && hypothesis.arg(0).is(ZEROP)) {
        Term number = hypothesis.arg(0).arg(0);
        conditions.add(NUMBERP.of(number));
        conditions.add(NOT.of(EQUAL.of(number, Num.ZERO)));
      } else {
        conditions.add(hypothesis.is(NLISTP) ? NOT.of(LISTP.of(hypothesis.arg(0))) : hypothesis);
      }
    }
    return List.copyOf(conditions);
  }
}
