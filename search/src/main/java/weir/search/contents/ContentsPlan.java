package weir.search.contents;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;
import static weir.search.contents.Tallies.PIVOT;
import static weir.search.contents.Tallies.WHOLE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.definitions.Obligations;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.contents.Call.Argument;
import weir.search.contents.Differences.Reduction;
import weir.search.discovery.LemmaPlan;
import weir.search.graph.Context;
import weir.search.graph.Settlement;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Hints;

/**
 * A plan for programs that move elements among lists, trees and heaps. It defines what a container
 * holds and when it is in order, restates the goal's tests in those terms, and proves a law or two
 * of each function, callees first. All of that is guessing: discovery proves each lemma, and the
 * goal, by the ordinary steps.
 */
final class ContentsPlan {
  private final Term goal;
  private final Survey survey;
  private final List<Call> calls;
  private final Tallies tallies;
  private final Arrangements arrangements;
  private final Budget budget;

  /** The relations besides sameness that the goal speaks of. */
  private final Set<Relation> bounds = EnumSet.noneOf(Relation.class);

  /** The rules that restate the user's tests and counts. */
  private final List<Term> bridges = new ArrayList<>();

  private final List<Reduction> reductions = new ArrayList<>();

  private final List<Idiom> idioms;

  /** What some of those mean. The rewriter would take one apart before a rule could match it. */
  private final Map<Idiom, Term> understood = new LinkedHashMap<>();

  /** Null unless the goal searches a container, or compares lists that have no repeats. */
  private @Nullable Lookups lookups;

  private ContentsPlan(
      Term goal, Survey survey, List<Call> calls, Obligations prover, Budget budget) {
    this.goal = goal;
    this.survey = survey;
    this.calls = calls;
    this.budget = budget;
    this.tallies = new Tallies(survey, prover);
    List<Call> tests =
        Lists.filter(
            calls,
            call ->
                call.isPredicate()
                    && call.term().args().length == 1
                    && call.containers().size() == 1);
    this.idioms = Idiom.in(goal, survey);
    List<Call> compound =
        Lists.filter(
            Lists.map(idioms, Idiom::question),
            call -> call.isPredicate() && call.elements().isEmpty());
    this.arrangements =
        new Arrangements(survey, tallies, calls, Lists.concat(tests, compound), budget);
  }

  /** Null if the goal is not about the contents of containers, or the plan fails. */
  static @Nullable Settlement prove(Context context, Obligations prover) {
    Laboratory given = context.laboratory();
    Survey survey = Survey.of(given.theory(), given.goal());
    List<Call> calls =
        survey == null ? List.of() : Lists.map(survey.functions(), usage -> Call.of(usage, survey));
    if (survey == null || calls.isEmpty()) {
      return null;
    }
    try {
      ContentsPlan plan = new ContentsPlan(given.goal(), survey, calls, prover, given.budget());
      plan.restate();
      if (plan.bridges.isEmpty() && plan.reductions.isEmpty() && plan.understood.isEmpty()) {
        return null;
      }
      Laboratory laboratory = given.in(plan.tallies.theory);
      return LemmaPlan.prove(
          context, laboratory, plan.tallies.made, steps -> plan.lay(steps, laboratory));
    } catch (Tallies.Undefined refused) {
      return null;
    }
  }

  /** Finds out by tests which of the goal's questions are about contents. */
  private void restate() {
    Plausibility tests = new Plausibility(tallies.theory, budget);
    for (Call call : Lists.filter(calls, each -> !each.builds() && !each.containers().isEmpty())) {
      Container list = Objects.requireNonNull(call.containers().get(0).container());
      Container.Shape cell = list.cell();
      Optional<Term> restated =
          call.containers().size() > 1
              ? Optional.empty()
              : meanings(call).stream()
                  .map(
                      meaning ->
                          call.law(
                              (survey.sorts.isLooseTest(call.term().fn()) ? IFF : EQUAL)
                                  .of(call.term(), meaning)))
                  .filter(tests::supports)
                  .findFirst();
      restated.ifPresent(this::bridge);
      if (restated.isEmpty()
          && cell == null
          && Lookups.maySearch(call)
          && arrangements.isStrict()) {
        List<Term> meanings = lookups().meanings(call);
        Plausibility extended = new Plausibility(tallies.theory, budget);
        meanings.stream().filter(extended::supports).findFirst().ifPresent(this::bridge);
      }
      if (restated.isEmpty()
          && call.isPredicate()
          && cell != null
          && call.term().args().length == call.containers().size()
          && call.containers().size() <= 2
          && Lists.all(call.containers(), each -> each.container() == list)) {
        Differences.meanings(call, list, tallies).stream()
            .filter(meaning -> tests.supports(call.law(List.of(call.term()), meaning)))
            .findFirst()
            .ifPresent(
                meaning -> reductions.add(Differences.ofPredicate(call, meaning, cell, tallies)));
      }
    }
    for (Idiom idiom : idioms) {
      Call asked = idiom.question();
      // With the function that makes its subject taken in, an idiom is the goal over again.
      meanings(asked).stream()
          .map(meaning -> asked.law(EQUAL.of(asked.term(), meaning)))
          .filter(tests::supports)
          .findFirst()
          .filter(
              law ->
                  !Lists.any(
                      understood.keySet(),
                      other ->
                          other.subject() != idiom.subject()
                              && Terms.contains(other.subject(), idiom.subject())
                              && other.question().term().nodes() < asked.term().nodes()))
          .ifPresent(
              law -> {
                understood.put(idiom, law);
                noteBounds(law);
              });
    }
    for (Call call :
        Lists.filter(calls, each -> each.containers().size() == 2 && each.made() != null)) {
      Container list = Objects.requireNonNull(call.made());
      Container.Shape cell = list.cell();
      // What is left of one list without another is tested, to compare them as bags.
      if (cell != null
          && Terms.anyApp(
              goal,
              test -> test.is(cell.shell().recognizer()) && test.arg(0).is(call.term().fn()))) {
        reductions.add(Differences.ofEmptiness(list, cell, tallies));
      }
    }
    List<Term> hypotheses =
        Literals.negate(
            Lists.without(Conjectures.clause(goal), Conjectures.clause(goal).size() - 1));
    for (Container list : Lists.filter(survey.containers, arrangements::has)) {
      boolean unique = arrangements.sidesOf(list).equals(List.of(Relation.AT_MOST));
      Container.Shape cell = unique ? list.keyedCell() : list.cell();
      if (cell != null
          && Terms.anyApp(
              goal,
              app ->
                  app.is(EQUAL)
                      && survey.isOf(app.arg(0), list)
                      && survey.isOf(app.arg(1), list)
                      && tests.supports(
                          Literals.implication(hypotheses, arrangements.of(list, app.arg(0)))))) {
        bounds.addAll(arrangements.relations);
        reductions.add(
            Differences.ofLists(list, cell, tallies, arrangements, unique ? lookups() : null));
      }
    }
  }

  private Lookups lookups() {
    if (lookups == null) {
      lookups = new Lookups(survey, tallies, arrangements);
    }
    return lookups;
  }

  /** What a function of one container, and perhaps an element, might be. */
  private List<Term> meanings(Call call) {
    Argument whole = call.containers().get(0);
    List<Term> meanings = new ArrayList<>();
    if (call.elements().isEmpty() && call.isPredicate() && arrangements.has(whole.container())) {
      meanings.add(arrangements.of(whole.container(), whole.variable()));
    }
    if (call.elements().isEmpty() && !call.isPredicate()) {
      meanings.add(tallies.of(tallies.any, Num.ZERO, whole.container(), whole.variable()));
    }
    for (Argument pivot : call.elements()) {
      for (Relation how : tallies.relations()) {
        Term count =
            tallies.of(tallies.symbol(how), pivot.variable(), whole.container(), whole.variable());
        Term none = EQUAL.of(count, Num.ZERO);
        meanings.addAll(call.isPredicate() ? List.of(none, NOT.of(none)) : List.of(count));
      }
    }
    return meanings;
  }

  private void bridge(Term rule) {
    bridges.add(rule);
    noteBounds(rule);
  }

  private void noteBounds(Term rule) {
    bounds.addAll(Lists.filter(Relation.BOUNDS, how -> Terms.contains(rule, tallies.symbol(how))));
    if (!Terms.contains(rule, tallies.any)
        && !Lists.any(
            List.of(Relation.values()), how -> Terms.contains(rule, tallies.symbol(how)))) {
      bounds.addAll(arrangements.relations);
    }
  }

  /** Proves the lemmas in order, and gives the instances that the goal needs. */
  private List<Hints.Instance> lay(LemmaPlan ground, Laboratory laboratory) {
    Plausibility tests = laboratory.tests();
    // A list that is filled from the front needs the bound on its other side too.
    Set<Relation> sides = EnumSet.of(Relation.SAME);
    sides.addAll(bounds);
    if (!bounds.isEmpty()) {
      sides.addAll(List.of(Relation.BELOW, Relation.ABOVE));
    }
    new TallyLaws(tallies).basics(sides).forEach(ground::rule);
    ground.close(tallies.weight);
    sides.remove(Relation.SAME);
    new TallyLaws(tallies)
        .looserBounds(sides, Lists.filter(survey.containers, ordered()::contains))
        .filter(tests::supports)
        .forEach(ground::rule);
    (lookups == null ? List.<Term>of() : lookups.basics()).forEach(ground::rule);
    Extremes extremes = new Extremes(tallies, arrangements, calls, sides);
    boolean counted = lookups == null && !reductions.isEmpty();
    Lists.filter(survey.containers, each -> counted && arrangements.isStrict(each))
        .forEach(each -> ground.rule(new TallyLaws(tallies).atMostOnce(each, arrangements)));
    Laws laws =
        new Laws(tallies, arrangements, laboratory, calls, sides, ordered()::contains, counted);
    // A test that needs no law is restated first, lest a law's proof restate it the wrong way
    // round.
    for (Call call :
        new LinkedHashSet<>(Lists.concat(Lists.filter(calls, this::standsAlone), calls))) {
      boolean helper = tallies.theory.info(call.term().fn()).recursion() == null;
      Lists.filter(bridges, bridge -> Terms.calls(bridge, call.term().fn()))
          .forEach(bridge -> ground.ruleOf(call.term(), bridge));
      Lists.filter(extremes.of(call), tests::supports).forEach(ground::rule);
      List<Term> own = laws.of(call);
      if (lookups != null) {
        own = Lists.concat(own, lookups.laws(call, extremes.pickedFor(call), tests));
      }
      boolean proved =
          Lists.filter(own, law -> helper ? ground.byCases(law) : ground.ruleOf(call.term(), law))
                  .size()
              == own.size();
      if (helper && proved && Lists.any(own, Laws::isExact)) {
        ground.close(call.term().fn());
      }
    }
    survey.containers.stream()
        .flatMap(each -> new TallyLaws(tallies).partsInOrder(each, arrangements, goal))
        .forEach(ground::rule);
    return instances(ground, tests);
  }

  private boolean standsAlone(Call call) {
    Set<Fn> reached = Conjectures.reached(call.term(), tallies.theory);
    return call.isPredicate()
        && !Lists.any(calls, other -> other != call && reached.contains(other.term().fn()));
  }

  /**
   * The containers in which order matters: those that are tested whole or built on with an element,
   * and those from which such a one is made. Any other is a mere view of another's contents.
   */
  private Set<Container> ordered() {
    Set<Container> ordered = new HashSet<>(reductions.isEmpty() ? List.of() : survey.containers);
    for (int round = 0; round < survey.containers.size(); round++) {
      for (Call call : calls) {
        boolean feeds = Lists.any(call.result(), part -> ordered.contains(part.inner()));
        if (feeds || call.builds() != call.elements().isEmpty()) {
          call.containers().forEach(arg -> ordered.add(Objects.requireNonNull(arg.container())));
        }
      }
    }
    return ordered;
  }

  /** Each comparison in the goal gets its witness, and is known to imply agreement at them all. */
  private List<Hints.Instance> instances(LemmaPlan ground, Plausibility tests) {
    List<Hints.Instance> instances = new ArrayList<>();
    Term opened = Conjectures.opened(goal, survey.theory);
    Term conclusion = opened.is(IMPLIES) ? opened.arg(1) : opened;
    understood.forEach(
        (idiom, law) ->
            instances.addAll(ground.instance(law, Bindings.of(WHOLE, idiom.subject()))));
    List<Term> witnesses = new ArrayList<>();
    for (Reduction reduction :
        Lists.filter(reductions, each -> tests.supports(each.sufficient()))) {
      for (Bindings place : places(reduction.claim(), conclusion)) {
        instances.addAll(ground.instance(reduction.sufficient(), place));
        witnesses.add(place.apply(reduction.witness()));
      }
    }
    // The conclusion may assume a comparison too, if it equates two.
    Term assumable =
        conclusion.is(EQUAL) || conclusion.is(IFF)
            ? opened
            : opened.is(IMPLIES) ? opened.arg(0) : T;
    for (Reduction reduction : reductions) {
      Term necessary = reduction.necessary();

      for (Bindings place :
          necessary == null ? List.<Bindings>of() : places(reduction.claim(), assumable)) {
        for (Term element : Lists.union(witnesses, elementsOfGoal())) {
          instances.addAll(
              ground.instance(Objects.requireNonNull(necessary), place.with(PIVOT, element)));
        }
      }
    }
    return instances;
  }

  private List<Term> elementsOfGoal() {
    return List.copyOf(
        Lists.filter(
            Terms.variables(goal), variable -> survey.isElement(survey.sorts.of(variable))));
  }

  private List<Bindings> places(App claim, Term term) {
    List<Bindings> places = new ArrayList<>();
    Terms.forEachApp(
        term,
        app -> {
          Bindings match = Matcher.match(claim, app, Bindings.NONE);
          if (match != null
              && Lists.any(
                  survey.containers, each -> !app.is(EQUAL) || survey.isOf(app.arg(0), each))) {
            places.add(match);
          }
        });
    return places;
  }
}
