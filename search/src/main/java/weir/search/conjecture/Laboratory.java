package weir.search.conjecture;

import static weir.logic.term.Core.PLUS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/** The testing that one attempt does, on top of what the search has found out already. */
public final class Laboratory {
  private final Theory theory;
  private final Term goal;
  private final Budget budget;
  private final Plausibility tests;
  private final Orientation orientation;
  private @Nullable Exploration exploration;

  private final Predicate<Name> avoided;
  private final TestResults results;

  /**
   * A laboratory for the goal.
   *
   * @param avoided the theorems that the search is not to pick up of its own accord
   * @param results which it only reads, until it is told to {@link #publish}
   */
  public Laboratory(
      Theory theory, Term goal, Predicate<Name> avoided, TestResults results, Budget budget) {
    this.avoided = avoided;
    this.results = results;
    this.theory = theory;
    this.goal = goal;
    this.budget = budget;
    this.tests = new Plausibility(theory, budget, results.findings);
    this.orientation = new Orientation(theory);
  }

  /** Another for the same goal, in an extension of the theory. */
  public Laboratory in(Theory extended) {
    return new Laboratory(extended, goal, avoided, new TestResults(), budget);
  }

  /** Adds what it has found out to the search's results. No other thread may be reading them. */
  public void publish() {
    results.findings.putAll(tests.findings());
    if (exploration != null) {
      exploration.publish();
    }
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
                && theory.formula(name) != null
                && !avoided.test(name));
  }

  public Orientation orientation() {
    return orientation;
  }

  /**
   * A law that gives a number in terms of others, if a small term fits and passes its tests.
   *
   * @param law makes it from that term
   */
  public Optional<Term> express(App number, List<Term> others, UnaryOperator<Term> law) {
    Sorts sorts = new Sorts(theory, law.apply(Terms.nest(PLUS, others, Num.ZERO)));
    Samples samples = Samples.of(number, sorts, TypeSet.NUMBER, this);
    RightSides search = new RightSides(right -> true, right -> tests.supports(law.apply(right)));
    try {
      return Optional.ofNullable(samples.suffice() ? search.inTermsOf(others, samples) : null)
          .map(law);
    } finally {
      budget.spend((samples.work() + sorts.work()) / Plausibility.CALLS_PER_STEP);
    }
  }

  Exploration exploration() {
    if (exploration == null) {
      exploration = new Exploration(this, results);
    }
    return exploration;
  }

  /** Whether the search itself proved the named fact. */
  boolean discovered(Name name) {
    return name.event() >= theory.history().size();
  }
}
