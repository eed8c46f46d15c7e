package weir.events.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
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
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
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
    Tidying tidying = new Tidying(workspace, new Plausibility(theory, workspace.budget()));
    List<Checkpoint> shown = new ArrayList<>();
    int left = 0;
    for (Round round : Lists.reversed(Failure.telling(proof))) {
      Set<Goal> goals = new LinkedHashSet<>(Failure.checkpoints(round, proof));
      goals.addAll(Failure.untouched(round));
      left = Math.max(left, goals.size());
      // Once an induction has left goals of its own, those before it only restate the conjecture.
      if (shown.isEmpty() || goals.size() > MOST_EXAMINED) {
        List<Checkpoint> own = tidying.all(goals, round);
        shown = own.isEmpty() ? shown : own;
      }
    }
    return new StuckGoals(shown, left);
  }

  /** Whether there were too many goals for a lemma about any one of them to help. */
  public boolean exploded() {
    return left > MOST_EXAMINED;
  }

  private record Tidying(Workspace workspace, Plausibility tests) {
    List<Checkpoint> all(Set<Goal> goals, Round round) {
      Budget budget = workspace.budget();
      long end = budget.spent() + STEPS;
      List<Checkpoint> found = new ArrayList<>();
      for (Goal goal :
          goals.stream()
              .sorted(Comparator.comparingInt(Failure::size))
              .limit(MOST_EXAMINED)
              .toList()) {
        if (budget.spent() > end) {
          break;
        }
        Schema schema = induction(goal, round);
        List<List<Term>> clauses = new ArrayList<>(List.of(goal.clause()));
        Stop stop =
            Waterfall.guarded(() -> budget.attempt(STEPS_EACH, () -> tidy(goal, schema, clauses)));
        clauses.forEach(clause -> add(new Checkpoint(clause, schema), found));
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
      List<List<Term>> stuck = new ArrayList<>();
      boolean fresh = goal.step() == null && goal.parent() == null && schema != null;
      simplify(
          new Goal(goal.clause()),
          fresh ? Induction.focus(requireNonNull(schema)) : Focus.NONE,
          stuck);
      clauses.clear();
      clauses.addAll(stuck);
      clauses.replaceAll(clause -> withoutIdle(withPatterns(clause), schema != null));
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
