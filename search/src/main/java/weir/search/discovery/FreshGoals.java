package weir.search.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.AnalysisMethod;
import weir.search.conjecture.Companions;
import weir.search.conjecture.Equations;
import weir.search.conjecture.Generalisations;
import weir.search.conjecture.LooserBounds;
import weir.search.conjecture.Traces;
import weir.waterfall.induction.Induction;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/** Proves goals that no induction has touched: the clauses of the conjecture, or of a lemma. */
final class FreshGoals {
  /** Past these, the schemata in a ranking are seldom of use. */
  private static final int MOST_SCHEMATA = 5;

  /** The schemata that are also tried in their strong form, which is costly to find. */
  private static final int MOST_STRENGTHENED = 2;

  /** The fraction of the steps that is kept back from one schema for the rest is one in this. */
  private static final int KEPT_BACK = 3;

  /** How often the inductions for one goal are chosen again, as lemmas change its cases. */
  private static final int FRESH_CHOICES = 2;

  /** The schemata whose stuck goals may ask the graph of goals for lemmas. */
  private static final int MOST_ASKING = 3;

  private static final Critic EQUATIONS = new Speculation(new Equations());
  private static final Critic GENERALISATIONS = new Speculation(new Generalisations(true));

  private static final Critic COMPANIONS = new Speculation(new Companions());

  /** What may make the user's own goal fit for induction. */
  private static final List<Critic> STRENGTHENINGS =
      List.of(new Speculation(new Traces()), new Speculation(new LooserBounds()));

  private final LemmaProver prover;
  private final Direct direct;
  private final InductionCases cases;
  private final AnalysisMethod method;
  private final Style style;

  FreshGoals(
      LemmaProver prover, Direct direct, InductionCases cases, AnalysisMethod method, Style style) {
    this.prover = prover;
    this.direct = direct;
    this.cases = cases;
    this.method = method;
    this.style = style;
  }

  /**
   * @param main whether the goal is the user's, and so may be too special to induct on as it is
   */
  boolean prove(Goal goal, int depth, boolean main) {
    goal.reopen();
    if (main
        && Lists.any(
            STRENGTHENINGS, each -> tries(each, goal, depth + 1) == Critic.Outcome.CLOSED)) {
      return true;
    }
    List<Goal> left = prover.lemmas().flow(goal, Focus.NONE, false);
    if (left == null) {
      goal.reopen();
      return induct(goal, depth);
    }
    if (Lists.all(left, each -> direct.closes(each, 1, prover.level()))) {
      return true;
    }
    left.forEach(Goal::reopen);
    if (main
        && style != Style.GOAL_FIRST
        && Lists.any(left, each -> tries(EQUATIONS, each, depth) != Critic.Outcome.STUCK)) {
      return prove(goal, depth, true);
    }
    if ((left.size() > 1 || losesState(goal, left.get(0))) && inductWhole(goal, depth)) {
      return true;
    }
    return Lists.all(left, each -> main ? proveCase(each, depth) : induct(each, depth));
  }

  /** An equation between two folds' states gets rid of one, which the induction has to change. */
  private boolean losesState(Goal goal, Goal simplified) {
    return style == Style.TURN_FIRST
        && !Terms.variables(simplified.clause()).containsAll(Terms.variables(goal.clause()));
  }

  private Critic.Outcome tries(Critic critic, Goal goal, int depth) {
    return critic.apply(goal, Allowance.fresh(depth), prover);
  }

  /** A goal that has split has stronger hypotheses if it is inducted on as it was. */
  private boolean inductWhole(Goal goal, int depth) {
    Step simplification = requireNonNull(goal.step());
    List<Goal> children = goal.children();
    if (induct(goal, depth)) {
      return true;
    }
    goal.restore(simplification, children);
    return false;
  }

  /** A generalisation takes the goal's place, so it is allowed the goal's own depth. */
  private boolean proveCase(Goal goal, int depth) {
    return tries(GENERALISATIONS, goal, depth + 1) == Critic.Outcome.CLOSED
        || induct(goal, depth)
        || cases.close(goal, Focus.NONE, Allowance.fresh(depth));
  }

  /** Tries each schema with no further lemma, then the strong forms, and then all with lemmas. */
  private boolean induct(Goal goal, int depth) {
    // The companions take the goal's place, so they are allowed the goal's own depth.
    if (tries(COMPANIONS, goal, depth + 1) == Critic.Outcome.CLOSED) {
      return true;
    }
    return induct(goal, depth, FRESH_CHOICES);
  }

  private List<Schema> schemata(Goal goal, int most) {
    return Inductions.of(goal.clause(), method, prover.lemmas().workspace()).stream()
        .limit(most)
        .toList();
  }

  private boolean induct(Goal goal, int depth, int choices) {
    Lemmas lemmas = prover.lemmas();
    Budget budget = lemmas.budget();
    List<Schema> schemata = schemata(goal, MOST_SCHEMATA);
    long steps = prover.level().inductionSteps();
    // To ask for a lemma costs next to nothing, so then each schema is tried once, and asks at
    // once.
    if (depth > 0 && prover.isDeferring()) {
      return Lists.any(
              schemata.subList(0, Math.min(schemata.size(), MOST_ASKING)),
              schema -> apply(schema, goal, depth, budget.remaining() / 2))
          || (!prover.isRefuted()
              && Lists.any(
                  strongForms(schemata, goal),
                  schema -> apply(schema, goal, depth, budget.remaining() / 2)));
    }
    if (Lists.any(schemata, schema -> apply(schema, goal, 0, steps))) {
      return true;
    }
    if (prover.isRefuted()) {
      return false;
    }
    List<Schema> strong = strongForms(schemata, goal);
    if (Lists.any(strong, schema -> apply(schema, goal, 0, steps))) {
      return true;
    }
    // Further hypotheses about the same smaller values mostly clutter the goals that need a lemma.
    List<Schema> deeper = Lists.filter(strong, form -> reachesFurther(form, schemata));
    List<Schema> all =
        Lists.concat(
            Lists.concat(deeper, schemata), Lists.filter(strong, form -> !deeper.contains(form)));
    // The first schema takes most of the steps, so the last pass of this style starts with the
    // second.
    Collections.rotate(all, style == Style.GOAL_FIRST && depth > Discovery.GOAL_DEPTH ? -1 : 0);
    Outdating watch =
        new Outdating(
            schemata,
            () ->
                choices > 0 && Lists.any(schemata, schema -> hasSinks(schema, goal))
                    ? schemata(goal, MOST_STRENGTHENED)
                    : List.of(),
            lemmas);
    for (Schema schema : depth > 0 ? all : List.<Schema>of()) {
      long kept = all.size() == 1 ? 0 : budget.remaining() / KEPT_BACK;
      if (cases.unless(
          watch::isOutdated, () -> apply(schema, goal, depth, budget.remaining() - kept))) {
        return true;
      }
      if (watch.isOutdated()) {
        return induct(goal, depth, choices - 1);
      }
    }
    return false;
  }

  private static boolean hasSinks(Schema schema, Goal goal) {
    return !schema.measure().variables().containsAll(Terms.variables(goal.clause()));
  }

  /**
   * Whether the form opens a call, or assumes of measured values, what none of the schemata does.
   */
  private static boolean reachesFurther(Schema form, List<Schema> schemata) {
    List<Term> measured = List.copyOf(form.measure().variables());
    Set<List<Term>> plain = new HashSet<>();
    schemata.forEach(
        schema ->
            schema.substitutions().forEach(each -> plain.add(Bindings.of(each).apply(measured))));
    return !Lists.any(schemata, schema -> schema.terms().containsAll(form.terms()))
        || Lists.any(
            form.substitutions(), each -> !plain.contains(Bindings.of(each).apply(measured)));
  }

  private List<Schema> strongForms(List<Schema> schemata, Goal goal) {
    List<Schema> strong = new ArrayList<>();
    for (Schema schema : schemata.subList(0, Math.min(schemata.size(), MOST_STRENGTHENED))) {
      Schema form = StrongInductions.of(schema, goal, prover);
      strong.addAll(form == null ? List.of() : List.of(form));
    }
    return strong;
  }

  private boolean apply(Schema schema, Goal goal, int depth, long share) {
    Lemmas lemmas = prover.lemmas();
    return !prover.isRefuted()
        && Backtracking.step(
            goal,
            () -> Induction.step(schema, goal.clause(), lemmas.workspace()),
            lemmas.budget(),
            share,
            child -> close(child, schema, depth));
  }

  /**
   * A case may have the fall of the measure among its tests. Where it is denied, arithmetic must
   * close the case. Where it is assumed it has done its work, and a goal without it is no weaker.
   */
  private boolean close(Goal child, Schema schema, int depth) {
    List<Term> falls =
        Lists.filter(
            Lists.map(
                schema.substitutions(), each -> schema.measure().decreases(Bindings.of(each))),
            fall -> Lists.any(schema.cases(), step -> step.tests().contains(fall)));
    if (Lists.any(falls, child.clause()::contains)) {
      return cases.close(child, Focus.NONE, Allowance.fresh(0));
    }
    List<Term> dropped = Lists.filter(Literals.negate(falls), child.clause()::contains);
    Goal rest = child;
    if (!dropped.isEmpty()) {
      List<Term> kept = Lists.filter(child.clause(), literal -> !dropped.contains(literal));
      child.take(new Step(List.of(kept), Set.of(), new Step.Dropped(dropped)));
      rest = child.children().get(0);
    }
    return cases.close(rest, Induction.focus(schema), Allowance.fresh(depth));
  }
}
