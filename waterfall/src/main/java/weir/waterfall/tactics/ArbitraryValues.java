package weir.waterfall.tactics;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.destructors.Inversion;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * Chooses the values that one case's induction hypotheses give to the arbitrary variables. It
 * simplifies the case on the side, and notes each place where a hypothesis would apply. Any values
 * are sound, so nothing rests on this trial.
 */
final class ArbitraryValues {
  /** Enough to simplify a case of a compiler's proof several times over. */
  private static final long STEPS = 150_000;

  /** Each instance multiplies the goals that the case splits into. */
  private static final int MOST_INSTANCES = 3;

  /** One induction hypothesis, with a hole for each arbitrary variable. */
  private record Hypothesis(
      Map<Var, Term> substitution, Term conclusion, List<App> triggers, Set<List<Term>> values) {}

  private final Term formula;
  private final List<Var> arbitrary;
  private final List<Var> holes;
  private final InductionByCases.Shaped shaped;
  private final Workspace workspace;
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  ArbitraryValues(
      Term formula, List<Var> arbitrary, InductionByCases.Shaped shaped, Workspace workspace) {
    this.formula = formula;
    this.arbitrary = arbitrary;
    this.holes = Lists.map(arbitrary, variable -> Var.of(variable.name() + "?"));
    this.shaped = shaped;
    this.workspace = workspace;
  }

  /**
   * Each substitution, with each choice of values. One that is nowhere needed stays as it is.
   *
   * @param goals what the case comes to with no induction hypothesis
   */
  List<Map<Var, Term>> substitutions(List<Map<Var, Term>> plain, List<Goal> goals) {
    plain.forEach(substitution -> hypotheses.add(hypothesis(substitution)));
    workspace.budget().attempt(STEPS, () -> goals.forEach(goal -> explore(goal, Set.of())));
    List<Map<Var, Term>> all = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.values.isEmpty()) {
        all.add(hypothesis.substitution);
      }
      for (List<Term> values : hypothesis.values) {
        all.add(extended(hypothesis.substitution, Lists.map(values, shaped::backward)));
      }
    }
    return all;
  }

  private Map<Var, Term> extended(Map<Var, Term> substitution, List<? extends Term> values) {
    Map<Var, Term> all = new LinkedHashMap<>(substitution);
    for (int i = 0; i < arbitrary.size(); i++) {
      all.put(arbitrary.get(i), values.get(i));
    }
    return all;
  }

  private Hypothesis hypothesis(Map<Var, Term> substitution) {
    Term open = shaped.forward(Bindings.of(extended(substitution, holes)).apply(formula));
    List<Term> conditions = InductionByCases.hypotheses(open);
    Simplifier simplifier = new Simplifier(workspace, Focus.NONE);
    Term conclusion = InductionByCases.conclusion(open);
    if (conclusion.is(EQUAL)) {
      conclusion = ((App) conclusion).map(side -> simplifier.evaluate(side, conditions));
    }
    List<App> triggers = new ArrayList<>();
    for (Term part :
        Lists.concat(
            List.of(conclusion, simplifier.evaluate(conclusion, conditions)), conditions)) {
      triggers.addAll(Lists.reversed(Terms.apps(part, this::isTrigger)));
    }
    Term left = conclusion.is(EQUAL) ? conclusion.arg(0) : conclusion;
    // Only a call that has the smaller object can tell this hypothesis from the others.
    triggers.sort(
        Comparator.comparing((App call) -> !isAbout(call, substitution))
            .thenComparingInt(call -> -holesIn(call).size())
            .thenComparing(call -> !Terms.contains(left, call)));
    return new Hypothesis(substitution, conclusion, triggers, new LinkedHashSet<>());
  }

  private boolean isTrigger(App call) {
    return !call.fn().inShell()
        && !List.of(IF, EQUAL, NOT, AND, OR, IMPLIES, IFF).contains(call.fn())
        && !holesIn(call).isEmpty();
  }

  private List<Var> holesIn(Term term) {
    return Lists.filter(holes, hole -> Terms.contains(term, hole));
  }

  /** Simplifies the goal, applies a hypothesis that has yet to be applied there, and goes on. */
  private void explore(Goal goal, Set<Term> applied) {
    Step step = new Simplifier(workspace, Focus.NONE).apply(goal);
    step = step != null ? step : new Inversion(workspace, false).apply(goal);
    if (step != null) {
      goal.take(step);
      goal.children().forEach(child -> explore(child, applied));
      return;
    }
    List<App> targets = new ArrayList<>();
    goal.clause().forEach(literal -> Terms.forEachApp(literal, targets::add));
    for (Hypothesis hypothesis : hypotheses) {
      for (List<Term> values : matches(hypothesis, Lists.reversed(targets))) {
        Term fact = Bindings.of(holes, values).apply(hypothesis.conclusion);
        if (!applied.contains(fact)
            && (hypothesis.values.contains(values) || hypothesis.values.size() < MOST_INSTANCES)) {
          hypothesis.values.add(values);
          Set<Term> more = new HashSet<>(applied);
          more.add(fact);
          explore(new Goal(assuming(fact, goal.clause())), more);
          return;
        }
      }
    }
  }

  private static List<Term> assuming(Term fact, List<Term> clause) {
    return fact.is(EQUAL) && Terms.anyContains(clause, fact.arg(0))
        ? Lists.map(clause, literal -> Terms.replace(literal, fact.arg(0), fact.arg(1)))
        : Lists.concat(List.of(Literals.negate(fact)), clause);
  }

  /** The values at which the best trigger occurs. The others fill the holes that it lacks. */
  private List<List<Term>> matches(Hypothesis hypothesis, List<App> targets) {
    if (hypothesis.triggers.isEmpty()) {
      return List.of();
    }
    List<Var> others = Lists.filter(Terms.variables(hypothesis.triggers), v -> !holes.contains(v));
    Bindings fixed = Bindings.of(others, others);
    App best = hypothesis.triggers.get(0);
    List<List<Term>> found = new ArrayList<>();
    for (App trigger : hypothesis.triggers) {
      if (holesIn(trigger).equals(holesIn(best))
          && isAbout(trigger, hypothesis.substitution) == isAbout(best, hypothesis.substitution)) {
        occurrences(trigger, targets, fixed)
            .forEach(match -> found.add(completed(match, hypothesis.triggers, targets)));
      }
      if (trigger == best && found.isEmpty() && hypothesis.values.isEmpty()) {
        found.addAll(nearly(best, targets, fixed));
      }
    }
    return found;
  }

  /** The values at which the trigger occurs but for some arguments, which may yet prove equal. */
  private List<List<Term>> nearly(App trigger, List<App> targets, Bindings fixed) {
    for (App target : Lists.filter(targets, each -> each.is(trigger.fn()))) {
      Bindings all = fixed;
      boolean agrees = true;
      for (int i = 0; i < trigger.args().length; i++) {
        Bindings more = Matcher.match(trigger.arg(i), target.arg(i), all);
        agrees &=
            more != null || (!holesIn(trigger.arg(i)).isEmpty() && all.covers(trigger.arg(i)));
        all = more != null ? more : all;
      }
      if (agrees && all.covers(trigger)) {
        return List.of(completed(all, List.of(), targets));
      }
    }
    return List.of();
  }

  /** Whether the call has something that the substitution puts in a variable's place. */
  private boolean isAbout(App trigger, Map<Var, Term> substitution) {
    return Lists.any(
        substitution.entrySet(),
        pair ->
            pair.getKey() != pair.getValue()
                && Terms.contains(trigger, shaped.forward(pair.getValue())));
  }

  private Stream<Bindings> occurrences(App trigger, List<App> targets, Bindings known) {
    workspace.budget().spend(targets.size());
    return targets.stream()
        .map(target -> Matcher.match(trigger, target, known))
        .filter(Objects::nonNull);
  }

  private List<Term> completed(Bindings match, List<App> triggers, List<App> targets) {
    Bindings all = match;
    for (App trigger : triggers) {
      all = all.covers(trigger) ? all : occurrences(trigger, targets, all).findFirst().orElse(all);
    }
    return Bindings.of(holes, arbitrary).apply(all.apply(holes));
  }
}
