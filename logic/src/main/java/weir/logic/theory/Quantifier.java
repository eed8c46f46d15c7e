package weir.logic.theory;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;

import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * A predicate that DEFN-SK defined by a quantified formula, with the two halves of its Skolemised
 * definition.
 *
 * @param formula the definition, whose quantifiers are applications of FORALL and its kin
 * @param sufficient implies the predicate, whatever its other variables are
 * @param necessary follows from the predicate, whatever its other variables are
 * @param replacements what took the place of each quantifier's variable in those two, in order
 */
public record Quantifier(
    Name name,
    Fn fn,
    List<Var> formals,
    Term formula,
    Term sufficient,
    Term necessary,
    List<Term> replacements) {
  /** The defining axiom. */
  public Term axiom() {
    Term call = fn.of(formals);
    return AND.of(
        IMPLIES.of(sufficient, call), IMPLIES.of(Literals.negate(necessary), NOT.of(call)));
  }

  /** A literal that implies the predicate, or else its negation. */
  public Term evidence(boolean truth) {
    return truth ? sufficient : Literals.negate(necessary);
  }

  /** The variables of that literal for which any terms may be chosen. */
  public List<Var> choices(boolean truth) {
    return Lists.filter(Terms.variables(evidence(truth)), v -> !formals.contains(v));
  }
}
