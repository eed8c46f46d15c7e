package weir.search.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.search.conjecture.Equations;
import weir.search.conjecture.Generalisations;
import weir.search.conjecture.LooserBounds;
import weir.search.conjecture.Traces;
import weir.waterfall.induction.Induction;
import weir.waterfall.proof.Budget;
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

  private static final Remedy EQUATIONS = new Speculation(new Equations());
  private static final Remedy GENERALISATIONS = new Speculation(new Generalisations(true));

  /** What may make the user's own goal fit for induction. */
  private static final List<Remedy> STRENGTHENINGS =
      List.of(new Speculation(new Traces()), new Speculation(new LooserBounds()));

  private final Prover prover;
  private final Direct direct;
  private final StuckGoals stuck;
  private final AnalysisMethod method;
  private final Style style;

  FreshGoals(Prover prover, Direct direct, StuckGoals stuck, AnalysisMethod method, Style style) {
    this.prover = prover;
    this.direct = direct;
    this.stuck = stuck;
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
            STRENGTHENINGS, each -> tries(each, goal, depth + 1) == Remedy.Outcome.CLOSED)) {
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
        && Lists.any(left, each -> tries(EQUATIONS, each, depth) != Remedy.Outcome.STUCK)) {
      return prove(goal, depth, true);
    }
    if (left.size() > 1 && inductWhole(goal, depth)) {
      return true;
    }
    return Lists.all(left, each -> main ? proveCase(each, depth) : induct(each, depth));
  }

  private Remedy.Outcome tries(Remedy remedy, Goal goal, int depth) {
    return remedy.apply(goal, Reach.fresh(depth), prover);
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
    return tries(GENERALISATIONS, goal, depth + 1) == Remedy.Outcome.CLOSED
        || induct(goal, depth)
        || stuck.close(goal, Focus.NONE, Reach.fresh(depth));
  }

  /** Tries each schema with no further lemma, then the strong forms, and then all with lemmas. */
  private boolean induct(Goal goal, int depth) {
    Lemmas lemmas = prover.lemmas();
    Budget budget = lemmas.budget();
    List<Schema> schemata =
        Inductions.of(goal.clause(), method, lemmas.workspace()).stream()
            .limit(MOST_SCHEMATA)
            .toList();
    long steps = prover.level().inductionSteps();
    if (Lists.any(schemata, schema -> apply(schema, goal, 0, steps))) {
      return true;
    }
    List<Schema> strong = strongForms(schemata, goal);
    if (Lists.any(strong, schema -> apply(schema, goal, 0, steps))) {
      return true;
    }
    List<Schema> all = Lists.concat(strong, schemata);
    return depth > 0
        && Lists.any(
            all,
            schema -> {
              long kept = all.size() == 1 ? 0 : budget.remaining() / KEPT_BACK;
              return apply(schema, goal, depth, budget.remaining() - kept);
            });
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
    return Tentative.step(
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
      return stuck.close(child, Focus.NONE, Reach.fresh(0));
    }
    List<Term> dropped = Lists.filter(Literals.negate(falls), child.clause()::contains);
    Goal rest = child;
    if (!dropped.isEmpty()) {
      List<Term> kept = Lists.filter(child.clause(), literal -> !dropped.contains(literal));
      child.take(new Step(List.of(kept), Set.of(), new Step.Dropped(dropped)));
      rest = child.children().get(0);
    }
    return stuck.close(rest, Induction.focus(schema), Reach.fresh(depth));
  }
}
