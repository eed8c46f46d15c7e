package weir.waterfall.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.waterfall.Proof;
import weir.waterfall.Strategy;
import weir.waterfall.Waterfall;
import weir.waterfall.induction.Analysis;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;
import weir.waterfall.testing.Plausibility;

/** The ladder's upper rungs. */
public final class Search {
  /** A proof, and the discovered lemmas that it needs. */
  public record Success(Proof proof, List<Lemma> lemmas) {}

  private final Theory theory;
  private final Hints hints;
  private final Analysis.Method method;
  private final Budget budget;

  public Search(Theory theory, Hints hints, Analysis.Method method, Budget budget) {
    this.theory = theory;
    this.hints = hints;
    this.method = method;
    this.budget = budget;
  }

  public @Nullable Success prove(Term goal) {
    Plausibility tests = new Plausibility(theory, budget);
    for (int choice = 0; choice < 4; choice++) {
      Proof proof =
          Waterfall.prove(
              goal,
              new Workspace(theory, hints, new Budget(300_000, budget.clock())),
              new Strategy(method, choice, 4, 300_000, tests));
      budget.spend(proof.steps());
      if (proof.proved()) {
        return new Success(proof, List.of());
      }
    }
    return null;
  }
}
