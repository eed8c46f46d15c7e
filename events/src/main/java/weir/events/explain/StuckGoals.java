package weir.events.explain;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.search.conjecture.Conjectures;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.destructors.ByConstructor;
import weir.waterfall.induction.Induction;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * The few goals of a failed attempt that are worth reading. Each is simplified as far as it goes,
 * written with patterns, and rid of the hypotheses that tests show to be idle; and none is a case
 * of another. They are for showing, and nothing is proved from them.
 *
 * @param left how many goals the attempt left, before that
 */
public record StuckGoals(List<Checkpoint> shown, int left) {
  /** As many as a reader takes in at once. */
  private static final int MOST_SHOWN = 3;

  /** The smallest goals say most, so only this many of a round's are looked at. */
  private static final int MOST_EXAMINED = 24;

  /** An induction over a language's constructs leaves some dozens of goals, and that is normal. */
  private static final int EXPLOSION = 80;

  /** The steps for tidying one goal, and all of them: a fraction of a second. */
  private static final long STEPS_EACH = 80_000;

  private static final long STEPS = 600_000;

  /**
   * A goal that simplification could take no further.
   *
   * @param induction the one that it is a case of, if any
   */
  public record Checkpoint(List<Term> clause, @Nullable Schema induction) {}

  /** The goals of the attempt that says most. The theory and the hints are the conjecture's. */
  public static StuckGoals of(Verdict verdict, Theory theory, Hints hints, Clock clock) {
    Proof proof = Failure.shown(verdict);
    Workspace workspace = new Workspace(theory, hints, Budget.unlimited(clock));
    Tidying tidying =
        new Tidying(
            workspace,
            new Plausibility(theory, workspace.budget()),
            proof.stoppedBy(StopReason.SCRIPT));
    List<Checkpoint> shown = new ArrayList<>();
    int left = 0;
    for (Round round : Lists.reversed(Failure.telling(proof))) {
      Set<Goal> goals = new LinkedHashSet<>(Failure.checkpoints(round, proof));
      goals.addAll(Failure.untouched(round));
      left = Math.max(left, goals.size());
      // Once an induction has left goals of its own, those before it only restate the conjecture.
      if (shown.isEmpty() || goals.size() > EXPLOSION) {
        List<Checkpoint> own = tidying.all(goals, round);
        shown = own.isEmpty() ? shown : own;
      }
    }
    return new StuckGoals(shown, left);
  }

  /** Whether there were too many goals for a lemma about any one of them to help. */
  public boolean exploded() {
    return left > EXPLOSION;
  }

  /**
   * The work on one attempt's goals.
   *
   * @param scripted whether the user's steps left them, who then needs to see them as they are
   */
  private record Tidying(Workspace workspace, Plausibility tests, boolean scripted) {
    List<Checkpoint> all(Set<Goal> goals, Round round) {
      Budget budget = workspace.budget();
      long end = budget.spent() + STEPS;
      List<Checkpoint> found = new ArrayList<>();
      for (Goal goal :
          goals.stream()
              .sorted(
                  Comparator.comparing((Goal each) -> each.step() == null)
                      .thenComparingInt(Failure::size))
              .limit(MOST_EXAMINED)
              .toList()) {
        if (budget.spent() > end) {
          break;
        }
        Schema schema = induction(goal, round);
        List<List<Term>> clauses = new ArrayList<>(List.of(goal.clause()));
        Stop stop =
            Waterfall.guarded(() -> budget.attempt(STEPS_EACH, () -> tidy(goal, schema, clauses)));
        clauses.forEach(clause -> add(new Checkpoint(withoutFieldTypes(clause), schema), found));
        if (stop != null) {
          break;
        }
      }
      return found.stream()
          .sorted(Comparator.comparingInt(each -> Literals.formula(each.clause).nodes()))
          .limit(MOST_SHOWN)
          .toList();
    }

    private static @Nullable Schema induction(Goal goal, Round round) {
      for (Step step : goal.history()) {
        if (step.detail() instanceof Step.Inducted inducted) {
          return inducted.schema();
        }
      }
      return round.schema();
    }

    /** The list holds the best form so far, in case the steps run out. */
    private void tidy(Goal goal, @Nullable Schema schema, List<List<Term>> clauses) {
      if (scripted) {
        return;
      }
      List<List<Term>> stuck = new ArrayList<>();
      boolean fresh = goal.step() == null && goal.parent() == null && schema != null;
      simplify(
          new Goal(goal.clause()),
          fresh ? Induction.focus(requireNonNull(schema)) : Focus.NONE,
          stuck);
      // The attempt may have ended before it came to a goal that gives no trouble.
      stuck.removeIf(clause -> goal.step() == null && isEasy(clause));
      clauses.clear();
      clauses.addAll(Lists.map(stuck, this::withPatterns));
      List<List<Term>> again = new ArrayList<>();
      clauses.forEach(clause -> simplify(new Goal(clause), Focus.NONE, again));
      if (!again.isEmpty() && again.size() <= clauses.size()) {
        clauses.clear();
        clauses.addAll(again);
      }
      clauses.replaceAll(clause -> withoutIdle(clause, schema != null));
    }

    private boolean isEasy(List<Term> clause) {
      Workspace direct =
          workspace.with(workspace.hints().expanding(List.of()).with(Hints.Flag.DO_NOT_INDUCT));
      Strategy strategy = Strategy.classic(Plausibility::new, AnalysisMethod.STEVENS, 0);
      Proof proof =
          workspace
              .budget()
              .within(
                  STEPS_EACH / 4,
                  () -> Waterfall.prove(Literals.formula(clause), direct, strategy));
      return proof != null && proof.proved();
    }

    private void simplify(Goal goal, Focus focus, List<List<Term>> stuck) {
      Step step = new Simplifier(workspace, focus).apply(goal);
      if (step != null) {
        goal.take(step);
        goal.children().forEach(child -> simplify(child, focus, stuck));
      } else if (focus != Focus.NONE) {
        simplify(goal, Focus.NONE, stuck);
      } else {
        stuck.add(goal.clause());
      }
    }

    private List<Term> withPatterns(List<Term> clause) {
      for (Var variable : Terms.variables(clause)) {
        boolean takenApart =
            Lists.any(
                clause,
                l ->
                    Terms.anyApp(l, app -> app.fn().op() == Op.ACCESSOR && app.arg(0) == variable));
        Step step = takenApart ? ByConstructor.step(clause, variable, workspace) : null;
        if (step != null) {
          return withPatterns(step.subgoals().get(0));
        }
      }
      return clause;
    }

    /** Tests find every induction hypothesis idle in a true goal, so those stay. */
    private List<Term> withoutIdle(List<Term> clause, boolean underInduction) {
      List<Term> kept = clause;
      for (int i = clause.size() - 2; i >= 0; i--) {
        List<Term> fewer = Lists.without(kept, i);
        if (!(underInduction && isLike(kept.get(i), clause.get(clause.size() - 1)))
            && tests.supports(Literals.formula(fewer))) {
          kept = fewer;
        }
      }
      return kept;
    }

    /** A variable that stands in a typed field is read as having that type. */
    private static List<Term> withoutFieldTypes(List<Term> clause) {
      Map<Term, TypeSet> fields = new HashMap<>();
      for (Term literal : Lists.filter(clause, TermText::isModest)) {
        for (App built :
            Terms.apps(literal, app -> app.fn().op() == Op.CONSTRUCTOR && !app.is(ADD1))) {
          built
              .fn()
              .shell()
              .fields()
              .forEach(field -> fields.put(built.arg(field.accessor().field()), field.allowed()));
        }
      }
      return Lists.filter(
          clause,
          l ->
              !(l.is(NOT)
                  && l.arg(0) instanceof App test
                  && test.fn().op() == Op.RECOGNIZER
                  && test.arg(0) instanceof Var
                  && test.fn().recognised() == fields.get(test.arg(0))));
    }

    private static boolean isLike(Term literal, Term conclusion) {
      Term atom = Literals.atom(literal);
      return atom instanceof App app
          && Literals.atom(conclusion).is(app.fn())
          && Terms.anyApp(
              atom, call -> Conjectures.isUsers(call) && Terms.calls(conclusion, call.fn()));
    }

    private void add(Checkpoint next, List<Checkpoint> found) {
      if (!Lists.any(found, old -> covers(old, next))) {
        found.removeIf(old -> covers(next, old));
        found.add(next);
      }
    }

    private static boolean covers(Checkpoint general, Checkpoint special) {
      Budget budget = new Budget(STEPS_EACH, Clock.NONE);
      return Boolean.TRUE.equals(
          budget.within(
              STEPS_EACH, () -> ClauseSets.subsumes(general.clause, special.clause, budget)));
    }
  }
}
