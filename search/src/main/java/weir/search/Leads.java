package weir.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conditions;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Equations;
import weir.search.conjecture.Generalisations;
import weir.search.conjecture.Inequalities;
import weir.search.conjecture.Laboratory;
import weir.search.conjecture.Monotonicity;
import weir.search.conjecture.Scale;
import weir.search.conjecture.StuckGoal;
import weir.search.conjecture.Template;
import weir.search.conjecture.TestResults;
import weir.shells.NewNames;
import weir.testing.Refuter;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.rules.UnsuitableRule;

/**
 * Finds what to tell the user of a failed proof: conjectures that pass their tests, and with which
 * the proof would get further. Each is assumed for a brief attempt, whose result is thrown away.
 */
public final class Leads {
  /** The steps for all the guessing, for one template at one goal, and for one assumed attempt. */
  private static final long STEPS = 1_200_000;

  private static final long GUESSING = 80_000;
  private static final long TRYING = 30_000;

  /** The calls in the search for a counterexample to one that is about to be offered. */
  private static final long TESTING = 400_000;

  /** A template gives its best guesses first. */
  private static final int GUESSES = 4;

  private static final int MOST_OFFERED = 3;

  /** Lemmas of this size are as large as a reader can judge at a glance. */
  private static final Scale SCALE = new Scale(3, 32);

  /**
   * A conjecture that would serve as a rule.
   *
   * @param finishes whether the waterfall then proves the whole theorem
   * @param closes the places of the stuck goals that it then proves with no induction
   */
  public record Lead(Term formula, boolean finishes, List<Integer> closes) {}

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final List<List<Term>> stuck;
  private final Budget budget;
  private final Map<Term, Lead> leads = new LinkedHashMap<>();

  private Leads(Theory theory, Term goal, Hints hints, List<List<Term>> stuck, Clock clock) {
    this.theory = theory.withRecording(false);
    this.goal = goal;
    this.hints = hints;
    this.stuck = stuck;
    this.budget = new Budget(STEPS, clock);
  }

  /** The best few for the goals at which a proof of the conjecture stuck, the best first. */
  public static List<Lead> of(
      Theory theory, Term goal, Hints hints, List<List<Term>> stuck, Clock clock) {
    Leads search = new Leads(theory, goal, hints, stuck, clock);
    Waterfall.guarded(() -> clock.during(search::guess));
    return search.ranked();
  }

  private Leads guess() {
    Laboratory laboratory = new Laboratory(theory, goal, name -> false, new TestResults(), budget);
    Workspace workspace = new Workspace(theory, hints.expanding(List.of()), budget);
    for (Template template :
        List.of(
            new Equations(),
            new Generalisations(true),
            new Conditions(),
            new Monotonicity(),
            new Inequalities())) {
      for (List<Term> clause : Lists.filter(stuck, each -> !each.isEmpty())) {
        StuckGoal at = new StuckGoal(new Goal(clause), workspace, laboratory, SCALE);
        List<Term> guesses = new ArrayList<>();
        budget.attempt(
            GUESSING,
            () ->
                template
                    .guess(at)
                    .limit(GUESSES)
                    .forEachOrdered(each -> guesses.add(each.formula())));
        for (Term formula : guesses) {
          if (!leads.containsKey(formula)
              && !isTheGoal(formula)
              && isTestable(formula)
              && laboratory.tests().supports(formula)) {
            leads.put(formula, weighed(formula));
          }
        }
      }
    }
    return this;
  }

  /** Tests of a constrained function see only its witness, which has laws that it has not. */
  private boolean isTestable(Term formula) {
    return !Terms.anyApp(
        formula, call -> Conjectures.isUsers(call) && theory.info(call.fn()).erratic());
  }

  private boolean isTheGoal(Term formula) {
    List<Term> clause = Conjectures.clause(formula);
    List<Term> own = Conjectures.clause(goal);
    List<Term> claim = List.of(clause.get(clause.size() - 1));
    return ClauseSets.subsumes(List.of(own.get(own.size() - 1)), claim, budget)
        && ClauseSets.subsumes(claim, own, budget);
  }

  private Lead weighed(Term formula) {
    Theory begun =
        theory.begin(
            new NewNames(theory).fresh("LEAD", "-"), Name.Origin.PROVE_LEMMA, "PROVE-LEMMA", "");
    Name name = begun.lastEvent().name();
    Theory assumed;
    try {
      assumed = new RuleMaker(begun.withFormula(name, formula), name, budget).rewrite(formula);
    } catch (UnsuitableRule unsuitable) {
      return new Lead(formula, false, List.of());
    }
    Hints direct = hints.expanding(List.of()).with(Hints.Flag.DO_NOT_INDUCT);
    List<Integer> closes =
        IntStream.range(0, stuck.size())
            .filter(
                i ->
                    needs(
                        name,
                        Literals.formula(stuck.get(i)),
                        new Workspace(assumed, direct, budget)))
            .boxed()
            .toList();
    return new Lead(formula, needs(name, goal, new Workspace(assumed, hints, budget)), closes);
  }

  private boolean needs(Name lead, Term formula, Workspace workspace) {
    Strategy strategy = Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 2);
    Proof proof = budget.within(TRYING, () -> Waterfall.prove(formula, workspace, strategy));
    return proof != null && proof.proved() && proof.used().contains(lead);
  }

  /** Those that finish the proof; or if none does, the best for each stuck goal. */
  private List<Lead> ranked() {
    List<Lead> all = new ArrayList<>(leads.values());
    all.sort(
        Comparator.comparing((Lead lead) -> !lead.finishes)
            .thenComparingInt(lead -> -lead.closes.size())
            .thenComparingInt(lead -> Conjectures.size(lead.formula)));
    List<Lead> offered = new ArrayList<>();
    Set<Integer> closed = new HashSet<>();
    for (Lead lead : all) {
      boolean adds =
          lead.finishes
              || (offered.stream().noneMatch(Lead::finishes) && !closed.containsAll(lead.closes));
      if (adds
          && offered.size() < MOST_OFFERED
          && !Lists.any(offered, old -> isLike(old, lead))
          && withstands(lead)) {
        offered.add(lead);
        closed.addAll(lead.closes);
      }
    }
    return offered;
  }

  /** The quick tests pass some false conjectures, and the user should not be sent after one. */
  private boolean withstands(Lead lead) {
    boolean[] stands = {false};
    Waterfall.guarded(
        () ->
            stands[0] =
                new Refuter(theory, lead.formula, false, budget.clock()).search(TESTING, List.of())
                    == null);
    return stands[0];
  }

  private static boolean isLike(Lead first, Lead second) {
    List<Term> one = Conjectures.clause(first.formula);
    List<Term> other = Conjectures.clause(second.formula);
    Budget free = Budget.unlimited(Clock.NONE);
    return ClauseSets.subsumes(one.subList(one.size() - 1, one.size()), other, free)
        || ClauseSets.subsumes(other.subList(other.size() - 1, other.size()), one, free);
  }
}
