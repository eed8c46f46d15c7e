package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;

/**
 * Where one number is neither equal to another nor below it, says that it is above. Arithmetic
 * draws nothing from an inequation, so the rules that ask for the strict bound would not apply.
 */
record Trichotomy() implements Stage {
  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> clause = goal.clause();
    for (Term below : Lists.filter(clause, Integers::isComparison)) {
      Term above = Terms.head(below).of(below.arg(1), below.arg(0));
      boolean differ =
          clause.contains(EQUAL.of(below.arg(0), below.arg(1)))
              || clause.contains(EQUAL.of(below.arg(1), below.arg(0)));
      if (differ
          && !Lists.any(goal.history(), step -> step.detail().equals(new Step.Cases(above)))
          && !Terms.anyContains(clause, above)) {
        return Step.splitting(above, clause);
      }
    }
    return null;
  }
}
