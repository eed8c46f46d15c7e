package weir.search.conjecture;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Obj;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * For a goal about folds over one input, the goal from any states that the folds could reach.
 *
 * <p>If the goal sees the input only through the folds, it is itself what relates their states, as
 * when a queue is run beside a list that models it. If it compares a fold with some other function
 * of the input, that function needs {@link Joins} to the state.
 */
public final class StartStates implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    List<Loop> folds = folds(stuck.clause(), stuck.laboratory().theory());
    return folds.isEmpty() ? Stream.empty() : new Guesses(folds, stuck).conjectures();
  }

  /** Whether the goal has a fold with more of a state than one number. */
  public static boolean bearOn(Term goal, Theory theory) {
    List<Loop> folds = folds(List.of(goal), theory);
    return folds.size() > 1
        || Lists.any(
            folds,
            fold ->
                state(fold).size() > 1
                    || Lists.any(
                        state(fold),
                        each ->
                            fold.startOf(each) instanceof Obj record && !record.parts().isEmpty()));
  }

  /** The loops that run over a variable, from a state that does not depend on it. */
  static List<Loop> folds(List<Term> terms, Theory theory) {
    return Lists.filter(
        Loop.in(terms, theory),
        loop -> {
          List<Term> inputs = Lists.filter(loop.start().values(), Var.class::isInstance);
          return inputs.size() == 1 && Terms.occurrences(loop.call(), inputs.get(0)) == 1;
        });
  }

  private static List<Var> state(Loop fold) {
    return Lists.filter(fold.start().keySet(), each -> !(fold.startOf(each) instanceof Var));
  }

  private static final class Guesses {
    private final StuckGoal stuck;
    private final Term input;
    private final Map<Var, Term> started = new LinkedHashMap<>();

    /** For each fold's call, the call from any state. */
    private final Map<Term, Term> general = new LinkedHashMap<>();

    /** For each fold's call that has one exit, what it would return now. */
    private final Map<Term, Term> now = new LinkedHashMap<>();

    private List<Term> types = List.of();
    private List<Term> facts = List.of();
    private List<Term> numbers = List.of();

    Guesses(List<Loop> folds, StuckGoal stuck) {
      this.stuck = stuck;
      this.input = Lists.filter(folds.get(0).start().values(), Var.class::isInstance).get(0);
      // Folds that go through the same states, as a function and its test for failure do, share
      // them.
      Map<List<Term>, Var> alike = new HashMap<>();
      for (Loop fold : Lists.filter(folds, each -> each.start().containsValue(input))) {
        StateFacts seen = new StateFacts(fold, state(fold), stuck);
        Map<Var, Term> names = new HashMap<>();
        fold.start()
            .forEach(
                (old, start) ->
                    names.put(
                        old,
                        start == input
                            ? input
                            : alike.computeIfAbsent(
                                Lists.concat(List.of(start), seen.history(old)),
                                key -> named(start))));
        Bindings renaming = Bindings.of(names);
        general.put(fold.call(), renaming.apply(fold.general()));
        if (fold.exits().size() == 1) {
          now.put(fold.call(), renaming.apply(fold.exits().get(0)));
        }
        types = Lists.union(types, renaming.apply(seen.types));
        facts = Lists.union(facts, renaming.apply(seen.facts));
        numbers = Lists.union(numbers, renaming.apply(seen.numbers));
      }
    }

    private Var named(Term start) {
      Var name =
          Var.fresh("STATE", v -> started.containsKey(v) || Terms.anyContains(stuck.clause(), v));
      started.put(name, start);
      return name;
    }

    Stream<Conjecture> conjectures() {
      List<Term> clause = Lists.map(stuck.clause(), literal -> Terms.replace(literal, general));
      Term conclusion = clause.get(clause.size() - 1);
      List<Term> context = Lists.without(clause, clause.size() - 1);
      List<Term> known = Literals.negate(context);
      for (Term part : Terms.operands(AND, stuck.clause().get(clause.size() - 1))) {
        Term soFar = Terms.replace(part, now);
        known.addAll(Terms.contains(soFar, input) ? List.of() : List.of(soFar));
      }
      known.addAll(0, types);
      List<Term> all = Lists.concat(known, facts);
      // Some of the input is outside the folds, so the goal as it stands is not inductive.
      boolean joins = Terms.contains(Terms.replace(stuck.clause().get(context.size()), now), input);
      List<Term> claims =
          joins && !numbers.isEmpty()
              ? new Joins(input, numbers, stuck, claim -> supports(all, claim))
                  .of(conclusion, general.values())
              : Lists.filter(List.of(conclusion), claim -> supports(all, claim));
      if (claims.isEmpty()) {
        return Stream.empty();
      }
      Term last = claims.get(claims.size() - 1);
      return Stream.concat(
          claims.stream().filter(claim -> claim != last).map(claim -> lemma(claim, all)),
          Stream.of(needed(known, last), facts)
              .distinct()
              .map(some -> Literals.implication(Lists.concat(known, some), last))
              .map(
                  formula ->
                      new Conjecture(formula, false, Bindings.of(started), true, induction())));
    }

    private Conjecture lemma(Term claim, List<Term> all) {
      return Collections.disjoint(Terms.variables(claim), started.keySet())
          ? Conjecture.rule(claim)
          : new Conjecture(Literals.implication(all, claim), true, null, false, induction());
    }

    /** The one fold's call, if its own induction will do. */
    private @Nullable App induction() {
      return general.size() == 1
              && general.values().iterator().next() instanceof App call
              && Terms.distinctVariables(call.args())
          ? call
          : null;
    }

    private boolean supports(List<Term> hypotheses, Term claim) {
      Term formula = Literals.implication(hypotheses, claim);
      // Random values seldom meet an equation, so one that gives a variable is put in its place.
      for (Term equation : Lists.filter(hypotheses, each -> each.is(EQUAL))) {
        for (int side = 0; side < 2; side++) {
          if (equation.arg(side) instanceof Var given
              && !Terms.contains(equation.arg(1 - side), given)) {
            return stuck
                .tests()
                .supports(Bindings.of(given, equation.arg(1 - side)).apply(formula));
          }
        }
      }
      return stuck.tests().supports(formula);
    }

    /** The facts without which the tests fail. */
    private List<Term> needed(List<Term> known, Term claim) {
      List<Term> needed = facts;
      for (Term fact : Lists.reversed(facts)) {
        List<Term> fewer = Lists.filter(needed, each -> each != fact);
        needed = supports(Lists.concat(known, fewer), claim) ? fewer : needed;
      }
      return needed;
    }
  }
}
