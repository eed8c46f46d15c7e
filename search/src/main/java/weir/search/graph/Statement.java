package weir.search.graph;

import java.util.Objects;
import java.util.Set;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.shells.NewNames;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.rules.UnsuitableRule;

/**
 * A formula that has been added to a theory as a theorem. This says nothing of its proof.
 *
 * @param after the theory whose last event it is
 * @param used the facts on which its rules rest
 */
public record Statement(Theory after, Set<Name> used) {
  /** Adds the conjecture under the name, or under a like one if that is taken. */
  public static Statement of(Conjecture conjecture, String text, Theory theory, Clock clock) {
    Theory begun =
        theory.begin(
            new NewNames(theory).fresh(text, "-"), Name.Origin.PROVE_LEMMA, "PROVE-LEMMA", "");
    Name name = begun.lastEvent().name();
    Theory after = begun.withFormula(name, conjecture.formula());
    // A proof is never lost for want of the few steps that its rule takes.
    RuleMaker maker = new RuleMaker(after, name, Budget.unlimited(clock));
    try {
      after = conjecture.rule() ? maker.rewrite(conjecture.formula()) : after;
    } catch (UnsuitableRule unsuitable) {
      // It can still be used by instance.
    }
    return new Statement(after, maker.used());
  }

  public Name name() {
    return after.lastEvent().name();
  }

  public Term formula() {
    return Objects.requireNonNull(after.formula(name()));
  }

  public Theory before() {
    return after.lastEvent().before();
  }
}
