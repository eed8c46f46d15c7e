package weir.search.conjecture;

import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.proof.Budget;

/** The testing that one search does, with its results kept for every strategy to share. */
public final class Laboratory {
  private final Theory theory;
  private final Term goal;
  private final Budget budget;
  private final Plausibility tests;
  private final Orientation orientation;
  private @Nullable Exploration exploration;

  public Laboratory(Theory theory, Term goal, Budget budget) {
    this.theory = theory;
    this.goal = goal;
    this.budget = budget;
    this.tests = new Plausibility(theory, budget);
    this.orientation = new Orientation(theory);
  }

  /** The conjecture's own theory, with no discovered lemma. */
  public Theory theory() {
    return theory;
  }

  public Term goal() {
    return goal;
  }

  public Budget budget() {
    return budget;
  }

  public Plausibility tests() {
    return tests;
  }

  Orientation orientation() {
    return orientation;
  }

  Exploration exploration() {
    if (exploration == null) {
      exploration = new Exploration(theory, goal, tests, orientation, budget);
    }
    return exploration;
  }

  /** Whether the search itself proved the named fact. */
  boolean discovered(Name name) {
    return name.event() >= theory.history().size();
  }
}
