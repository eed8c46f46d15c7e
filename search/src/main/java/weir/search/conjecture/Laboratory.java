package weir.search.conjecture;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Entry;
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

  private final Set<Name> avoided;

  /**
   * A laboratory for the goal.
   *
   * @param avoided theorems that the search is not to pick up of its own accord
   */
  public Laboratory(Theory theory, Term goal, Set<Name> avoided, Budget budget) {
    this.avoided = avoided;
    this.theory = theory;
    this.goal = goal;
    this.budget = budget;
    this.tests = new Plausibility(theory, budget);
    this.orientation = new Orientation(theory);
  }

  /** Another for the same goal, in an extension of the theory. */
  public Laboratory in(Theory extended) {
    return new Laboratory(extended, goal, avoided, budget);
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

  /** The axioms and theorems that the search may choose among, the latest first. */
  public List<Name> facts() {
    return Lists.filter(
        Lists.map(Lists.reversed(theory.history()), Entry::name),
        name ->
            name.event() > 0
                && name.origin() != Name.Origin.ADD_SHELL
                && name.origin() != Name.Origin.DEFN
                && !avoided.contains(name)
                && theory.formula(name) != null);
  }

  public Orientation orientation() {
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
