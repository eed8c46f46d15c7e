package weir.search.conjecture;

import java.util.List;
import weir.logic.term.Term;
import weir.testing.Plausibility;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Workspace;

/**
 * A stuck goal, with all that a source of lemmas may consult.
 *
 * @param workspace the theory with the lemmas proved so far
 */
public record Impasse(Goal goal, Workspace workspace, Laboratory laboratory, Scale scale) {
  public List<Term> clause() {
    return goal.clause();
  }

  public Plausibility tests() {
    return laboratory.tests();
  }
}
