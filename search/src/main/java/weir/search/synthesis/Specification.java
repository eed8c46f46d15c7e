package weir.search.synthesis;

import java.util.HashSet;
import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.waterfall.quantifiers.Quantifiers;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * For all inputs that meet the premises, there are witnesses for which the claim holds.
 *
 * @param claim it may have quantifiers, as may a premise
 */
public record Specification(
    List<Var> inputs, List<Term> premises, List<Var> witnesses, Term claim) {
  /** The premises and the claim, as one formula. */
  public Term formula() {
    return Literals.implication(premises, claim);
  }

  /** The formula less its quantifiers, which shows how each variable is used. */
  Term exposed(Theory theory) {
    return Quantifiers.of(theory).expose(bare(formula()), new HashSet<>());
  }

  private static Term bare(Term term) {
    return Skolemiser.isQuantifier(term)
        ? bare(term.arg(1))
        : term instanceof App app ? app.map(Specification::bare) : term;
  }
}
