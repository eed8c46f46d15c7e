package weir.waterfall;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Lists;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.destructors.DestructorElimination;
import weir.waterfall.destructors.Inversion;
import weir.waterfall.equality.Fertilisation;
import weir.waterfall.generalise.Generalisation;
import weir.waterfall.irrelevance.Irrelevance;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.quantifiers.Quantifiers;
import weir.waterfall.quantifiers.WitnessSearch;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;
import weir.waterfall.simplify.Substitution;

/** The stages through which the goals of one round fall, in order. */
final class Stages {
  private Stages() {}

  static List<Stage> of(
      Round round, List<Goal> goals, Focus focus, Workspace workspace, Strategy strategy) {
    Hints hints = workspace.hints();
    Set<Var> reserved = new HashSet<>();
    goals.forEach(goal -> reserved.addAll(Terms.variables(goal.clause())));
    boolean underInduction = round.depth() > 0;
    List<Stage> stages = new ArrayList<>();
    stages.addAll(DeferredHints.first(workspace, strategy, goals, underInduction));
    if (workspace.scope().conventions().substitutesEquivalents()) {
      stages.add(Substitution.ofVariables(workspace));
    }
    stages.add(new Simplifier(workspace, focus));
    stages.add(
        goal ->
            goal.settled() ? null : new Step(List.of(goal.clause()), Set.of(), new Step.Settled()));
    stages.add(new Inversion(workspace, true));
    stages.addAll(DeferredHints.last(workspace, strategy));
    stages.addAll(strategy.deciders().apply(workspace));
    if (!Quantifiers.of(workspace.theory()).isEmpty()) {
      stages.add(
          new WitnessSearch(workspace, underInduction, strategy.oracles(), Waterfall::prove));
    }
    stages.add(new DestructorElimination(workspace, FreshVariables.forParts(reserved)));
    stages.add(ifPlausible(new Fertilisation(workspace, underInduction), strategy));
    if (underInduction && !hints.has(Hints.Flag.DO_NOT_GENERALIZE)) {
      stages.add(
          new Generalisation(workspace, FreshVariables.forTerms(reserved), strategy::plausible));
    }
    if (underInduction) {
      stages.add(ifPlausible(new Irrelevance(workspace), strategy));
    }
    return stages;
  }

  /** The stage, made to decline when it would strengthen a goal into one that is not plausible. */
  private static Stage ifPlausible(Stage stage, Strategy strategy) {
    return goal -> {
      Step step = stage.apply(goal);
      return step != null && Lists.all(step.subgoals(), strategy::plausible) ? step : null;
    };
  }
}
