package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.proof.Goal;
import weir.waterfall.rules.Implication;

/**
 * Floyd's method for a goal about a {@link Loop}: the goal holds from any state that meets an
 * invariant. The invariant is put together from guesses that hold in every state that the loop is
 * seen to reach: types, bounds, and the goal's own conclusion said of the work so far.
 */
public final class Invariants implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal given) {
    Theory theory = given.laboratory().theory();
    Goal opened =
        new Goal(Lists.map(given.clause(), literal -> Conjectures.opened(literal, theory)));
    StuckGoal stuck = new StuckGoal(opened, given.workspace(), given.laboratory(), given.scale());
    return Loop.in(stuck.clause(), theory).stream()
        .flatMap(
            loop ->
                Stream.concat(
                    Accumulations.guess(loop, stuck),
                    Stream.of(loop).flatMap(same -> new Guesses(loop, stuck).conjectures())));
  }

  /** Whether the goal starts a loop. */
  public static boolean bearOn(Term goal, Theory theory) {
    return !Loop.in(List.of(Conjectures.opened(goal, theory)), theory).isEmpty();
  }

  private static final class Guesses {
    private final Loop loop;
    private final StuckGoal stuck;
    private final Samples states;
    private final boolean signed;

    /** The variables that are numbers in every state, of the loop and of the goal. */
    private final List<Var> numbers;

    Guesses(Loop loop, StuckGoal stuck) {
      Theory theory = stuck.laboratory().theory();
      this.loop = loop;
      this.stuck = stuck;
      this.states = loop.states(stuck.clause(), theory, stuck.workspace().budget());
      this.signed =
          Lists.any(
              Conjectures.reached(loop.call(), theory),
              fn -> fn == INT_LESS || Integers.isOperation(fn));
      this.numbers = Lists.filter(states.variables(), each -> holds(INTP.of(each)));
    }

    private boolean holds(Term guess) {
      long before = states.work();
      boolean always = Lists.all(states.valuesOf(guess), value -> value != F);
      stuck.workspace().budget().spend((states.work() - before) / Plausibility.CALLS_PER_STEP);
      return always;
    }

    private boolean isState(Var variable) {
      return loop.start().containsKey(variable);
    }

    private Term atMost(Term low, Term high) {
      return NOT.of((signed ? INT_LESS : LESSP).of(high, low));
    }

    Stream<Conjecture> conjectures() {
      if (!states.suffice()) {
        return Stream.empty();
      }
      App induction = Terms.distinctVariables(loop.general().args()) ? loop.general() : null;
      List<Term> types = types();
      List<Term> bounds = bounds();
      List<Term> soFar = soFar();
      List<List<Term>> keys = Lists.concat(List.of(List.of()), Lists.map(soFar, List::of));
      // A conjunction may need one of them for each of its parts.
      boolean together = soFar.size() > 1 && isSupported(Lists.concat(types, soFar));
      keys.addAll(together ? List.of(needed(soFar, types)) : List.of());
      return keys.stream()
          .distinct()
          .map(key -> Lists.concat(types, key))
          .filter(known -> isSupported(Lists.concat(known, bounds)))
          .flatMap(
              known ->
                  Stream.of(needed(bounds, known), bounds)
                      .distinct()
                      .map(some -> Lists.concat(known, some)))
          .map(
              invariant ->
                  new Conjecture(
                      Literals.formula(clause(invariant)),
                      false,
                      loop.started(),
                      false,
                      induction));
    }

    private List<Term> types() {
      List<Term> types = new ArrayList<>();
      for (Var state : loop.start().keySet()) {
        Fn whole = stuck.typeOf(loop.startOf(state));
        Stream.of(NUMBERP, whole == null ? NUMBERP : whole, signed ? INTP : NUMBERP)
            .map(type -> type.of(state))
            .filter(this::holds)
            .findFirst()
            .ifPresent(types::add);
      }
      return types;
    }

    /** For each two numbers the tightest bound, if need be with the first state excepted. */
    private List<Term> bounds() {
      List<Term> bounds = new ArrayList<>();
      for (Var low : numbers) {
        for (Var high : Lists.filter(numbers, v -> v != low && (isState(low) || isState(v)))) {
          Var moving = isState(low) ? low : high;
          Term first = EQUAL.of(moving, loop.startOf(moving));
          Term tight = atMost(low, high);
          Term loose = atMost(low, (signed ? INT_PLUS : PLUS).of(Num.ONE, high));
          Stream.of(tight, loose, OR.of(first, tight), OR.of(first, loose))
              .filter(this::holds)
              .findFirst()
              .ifPresent(bounds::add);
        }
      }
      for (Var state : Lists.filter(numbers, this::isState)) {
        Term above = atMost(loop.startOf(state), state);
        bounds.addAll(
            loop.startOf(state) instanceof Value && loop.startOf(state) != Num.ZERO && holds(above)
                ? List.of(above)
                : List.of());
      }
      return bounds;
    }

    /**
     * The conclusion, said of what the loop would return now: as it stands, or with a counter in
     * place of the number that it counts up to.
     */
    private List<Term> soFar() {
      Set<Term> guesses = new LinkedHashSet<>();
      List<Term> conjuncts =
          stuck.clause().stream()
              .flatMap(each -> Implication.of(each).stream())
              .map(part -> Literals.implication(part.hypotheses(), part.conclusion()))
              .toList();
      for (Term literal : Lists.filter(conjuncts, each -> Terms.contains(each, loop.call()))) {
        for (Term exit : loop.exits()) {
          Term now = plain(Terms.replace(literal, loop.call(), exit));
          guesses.add(now);
          for (Var counter : Lists.filter(numbers, this::isState)) {
            Term before = signed ? INT_MINUS.of(counter, Num.ONE) : SUB1.of(counter);
            // The other end of a range that closes in on the answer.
            guesses.add(Terms.replace(literal, loop.call(), counter));
            guesses.add(Terms.replace(literal, loop.call(), before));
            for (Var end : Lists.filter(numbers, v -> !isState(v) && Terms.contains(now, v))) {
              guesses.add(Bindings.of(end, counter).apply(now));
              guesses.add(Bindings.of(end, before).apply(now));
            }
          }
        }
      }
      return Lists.filter(guesses, this::holds);
    }

    /** The term without a FIX of a state, or a field of what has just been constructed. */
    private Term plain(Term term) {
      Term inner = term instanceof App app ? app.map(this::plain) : term;
      if (inner.is(FIX) && inner.arg(0) instanceof Var state && isState(state)) {
        return state;
      }
      return inner instanceof App call
              && call.fn().op() == Op.ACCESSOR
              && call.arg(0).is(call.fn().shell().constructor())
          ? call.arg(0).arg(call.fn().field())
          : inner;
    }

    private List<Term> clause(List<Term> invariant) {
      return Lists.concat(Literals.negate(invariant), Lists.map(stuck.clause(), loop::generalised));
    }

    /** The guesses without which the tests fail. */
    private List<Term> needed(List<Term> bounds, List<Term> known) {
      List<Term> needed = bounds;
      for (Term bound : bounds) {
        List<Term> fewer = Lists.filter(needed, each -> each != bound);
        needed = isSupported(Lists.concat(known, fewer)) ? fewer : needed;
      }
      return needed;
    }

    /** Random values seldom meet an equation, so one that gives a variable is put in its place. */
    private boolean isSupported(List<Term> invariant) {
      Term formula = Literals.formula(clause(invariant));
      for (Term equation : Lists.filter(invariant, each -> each.is(EQUAL))) {
        for (int side = 0; side < 2; side++) {
          Term other = equation.arg(1 - side);
          if (equation.arg(side) instanceof Var given && !Terms.contains(other, given)) {
            return stuck.tests().supports(Bindings.of(given, other).apply(formula));
          }
        }
      }
      return stuck.tests().supports(formula);
    }
  }
}
