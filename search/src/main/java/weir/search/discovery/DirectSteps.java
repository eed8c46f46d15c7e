package weir.search.discovery;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/** The steps that may get a stuck goal moving without a new lemma. */
final class DirectSteps {
  private static final int MOST_EXPANSIONS = 5;
  private static final int MOST_INSTANCES = 5;

  private DirectSteps() {}

  static List<Supplier<@Nullable Step>> all(Goal goal, Lemmas lemmas) {
    List<Supplier<@Nullable Step>> moves = new ArrayList<>();
    fertilisations(goal.clause()).forEach(step -> moves.add(() -> step));
    moves.add(() -> new Trichotomy().apply(goal));
    for (Name fact : Lists.reversed(lemmas.facts())) {
      moves.add(() -> instances(goal.clause(), fact, lemmas.workspace()));
    }
    moves.addAll(expansions(goal, lemmas.workspace()));
    return moves;
  }

  /**
   * Each way to use an equality hypothesis and drop it: in either direction, on one side of the
   * conclusion or everywhere.
   */
  static List<Step> fertilisations(List<Term> clause) {
    Map<List<Term>, Step> steps = new LinkedHashMap<>();
    for (int side = 0; side < 2; side++) {
      Step all = allAtOnce(clause, side);
      steps.putAll(all == null ? Map.of() : Map.of(all.subgoals().get(0), all));
    }
    for (Term literal :
        Lists.filter(Lists.reversed(clause), l -> l.is(NOT) && l.arg(0).is(EQUAL))) {
      Term equation = literal.arg(0);
      List<Term> others = Lists.filter(clause, other -> other != literal);
      for (int side = 0; side < 2; side++) {
        Term old = equation.arg(side);
        Term replacement = equation.arg(1 - side);
        for (int where :
            old instanceof Value || replacement instanceof Value
                ? List.<Integer>of()
                : old instanceof Var ? List.of(side, 1 - side) : List.of(side, -1, 1 - side)) {
          List<Term> result =
              Lists.map(
                  others,
                  other ->
                      where < 0
                          ? Terms.replace(other, old, replacement)
                          : other.is(EQUAL)
                              ? ((App) other)
                                  .with(where, Terms.replace(other.arg(where), old, replacement))
                              : other);
          if (!result.equals(others)) {
            steps.putIfAbsent(
                result,
                new Step(
                    List.of(result),
                    Set.of(),
                    new Step.Substituted(equation, old, replacement, where >= 0, false)));
          }
        }
      }
    }
    return List.copyOf(steps.values());
  }

  /**
   * Uses the equality hypotheses from that side until none applies, and drops those that were used;
   * null unless several were. Equals are put for equals and literals left out, which is sound.
   */
  private static @Nullable Step allAtOnce(List<Term> clause, int side) {
    List<Term> unused =
        Lists.filter(
            clause,
            l ->
                l.is(NOT)
                    && l.arg(0).is(EQUAL)
                    && l.arg(0).arg(side) instanceof App
                    && !(l.arg(0).arg(1 - side) instanceof Value));
    List<Term> result = Lists.filter(clause, literal -> !unused.contains(literal));
    List<Term> used = new ArrayList<>();
    for (int i = 0; i < unused.size(); i++) {
      Term equation = unused.get(i).arg(0);
      if (Terms.anyContains(result, equation.arg(side))) {
        result =
            Lists.map(result, l -> Terms.replace(l, equation.arg(side), equation.arg(1 - side)));
        used.add(equation);
        unused.remove(i);
        i = -1;
      }
    }
    if (used.size() < 2) {
      return null;
    }
    Term first = used.get(0);
    return new Step(
        List.of(Lists.concat(unused, result)),
        Set.of(),
        new Step.Substituted(first, first.arg(side), first.arg(1 - side), false, false));
  }

  /**
   * Unfolding a stuck call splits the goal on the tests that block it. The calls nearest to moving
   * come first.
   */
  static List<Supplier<@Nullable Step>> expansions(Goal goal, Workspace workspace) {
    Map<App, Integer> promise = new LinkedHashMap<>();
    for (Term literal : Lists.reversed(goal.clause())) {
      Terms.forEachApp(
          literal,
          call -> {
            Definition definition = workspace.scope().of(call.fn()).definition();
            Recursion recursion = definition == null ? null : definition.recursion();
            if (recursion != null
                && call.fn() != LESSP
                && call.fn() != PLUS
                && call.fn() != TIMES) {
              promise.merge(call, promise(call, recursion), (a, b) -> a + 1);
            }
          });
    }
    return promise.keySet().stream()
        .sorted(Comparator.comparingInt(call -> -promise.getOrDefault(call, 0)))
        .limit(MOST_EXPANSIONS)
        .<Supplier<@Nullable Step>>map(
            call ->
                () -> new Simplifier(workspace, new Focus(List.of(call), List.of())).apply(goal))
        .toList();
  }

  private static int promise(App call, Recursion recursion) {
    long measured = Arrays.stream(recursion.controllers()).reduce(0, (a, b) -> a | b);
    int promise = 0;
    for (int i = 0; i < call.args().length; i++) {
      Term arg = call.arg(i);
      if ((measured >> i & 1) != 0) {
        promise +=
            arg instanceof Var
                ? 1
                : arg instanceof App app && app.fn().op() != Op.CONSTRUCTOR ? -1 : 3;
      }
    }
    return promise;
  }

  /** Adds the instances of a fact whose calls are all in the goal; null if there is none. */
  private static @Nullable Step instances(List<Term> clause, Name fact, Workspace workspace) {
    Term formula = requireNonNull(workspace.theory().formula(fact));
    List<App> triggers = new ArrayList<>();
    Terms.forEachApp(
        formula,
        app ->
            triggers.addAll(
                app.fn().op() == Op.OTHER && app.fn() != IFF && app.variableCount() > 0
                    ? List.of(app)
                    : List.of()));
    triggers.sort(Comparator.comparingInt(app -> -Terms.variables(app).size()));
    Set<App> targets = new LinkedHashSet<>();
    Lists.reversed(clause).forEach(literal -> Terms.forEachApp(literal, targets::add));
    Map<Term, Hints.Instance> found = new LinkedHashMap<>();
    match(
        triggers,
        Bindings.NONE,
        targets,
        workspace.budget(),
        bindings -> {
          if (bindings.covers(formula)) {
            found.putIfAbsent(
                bindings.apply(formula),
                new Hints.Instance(fact, bindings, bindings.apply(formula)));
          }
        });
    // The best instances bring in the fewest new terms.
    List<Hints.Instance> best =
        found.values().stream()
            .sorted(
                Comparator.comparingLong(
                    instance ->
                        instance.bindings().apply(triggers).stream()
                            .filter(term -> !targets.contains(term))
                            .count()))
            .limit(MOST_INSTANCES)
            .toList();
    return best.isEmpty() ? null : Step.using(best, clause);
  }

  private static void match(
      List<App> triggers,
      Bindings bindings,
      Set<App> targets,
      Budget budget,
      Consumer<Bindings> found) {
    budget.step();
    List<App> wanted = Lists.filter(triggers, trigger -> !bindings.covers(trigger));
    if (wanted.isEmpty()) {
      found.accept(bindings);
    }
    for (int i = 0; i < wanted.size(); i++) {
      for (App target : targets) {
        Bindings extended = Matcher.match(wanted.get(i), target, bindings);
        if (extended != null) {
          match(wanted.subList(i + 1, wanted.size()), extended, targets, budget, found);
        }
      }
    }
  }
}
