package weir.typed.solve;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.testing.Counterexample;
import weir.testing.Refuter;
import weir.waterfall.limits.Clock;

/**
 * Looks for instances of Horn clauses that contradict each other, the fewest first. It works back
 * from a clause with no head, and leaves what is not a premise to the tests. It is not trusted: the
 * instances go into a hint, and the prover must then find the contradiction.
 */
final class Derivations {
  /** A step here copies a few terms, which takes as long as this many of the rewriter's. */
  private static final int STEPS_FOR_STATE = 40;

  /** The calls in which the tests must meet the constraints of one derivation. */
  private static final long CALLS = 4_000;

  /** Sums that double at each step are given up at this many symbols. */
  private static final int LARGEST_TERM = 5_000;

  /** The values of one formula's variables. */
  record Instance(int source, Map<Var, Term> values) {}

  /** A derivation with some premises yet to be derived. */
  private record State(List<Term> premises, List<Term> constraints, List<Instance> instances) {
    State map(UnaryOperator<Term> change) {
      List<Instance> changed = new ArrayList<>();
      for (Instance instance : instances) {
        Map<Var, Term> values = new LinkedHashMap<>(instance.values);
        values.replaceAll((variable, value) -> change.apply(value));
        changed.add(new Instance(instance.source, values));
      }
      return new State(Lists.map(premises, change), Lists.map(constraints, change), changed);
    }

    int size() {
      return premises.size() + instances.size();
    }
  }

  private final List<Term> formulas;
  private final List<HornRule> rules = new ArrayList<>();
  private final Theory theory;
  private final Clock clock;
  private final Evaluator evaluator;
  private long spent;
  private int variables;

  /** A search among formulas that hold for all values of their variables. */
  Derivations(List<Term> formulas, Theory theory, Clock clock) {
    this.formulas = formulas;
    this.theory = theory;
    this.clock = clock;
    this.evaluator = new Evaluator(theory, clock::check);
    for (int i = 0; i < formulas.size(); i++) {
      rules.addAll(HornRule.of(i, formulas.get(i), theory));
    }
  }

  /** The instances, each after those that give its premises; none if the steps run out. */
  List<Instance> refutation(long steps) {
    TreeMap<Integer, Deque<State>> bySize = new TreeMap<>();
    Consumer<State> put =
        next -> bySize.computeIfAbsent(next.size(), n -> new ArrayDeque<>()).add(next);
    for (HornRule rule : rules) {
      if (rule.head() == null && !rule.premises().isEmpty()) {
        applied(rule, null, new State(List.of(), List.of(), List.of())).ifPresent(put);
      }
    }
    while (!bySize.isEmpty() && spent < steps) {
      clock.check();
      Deque<State> smallest = bySize.firstEntry().getValue();
      State state = smallest.poll();
      if (state == null) {
        bySize.pollFirstEntry();
      } else if (state.premises.isEmpty()) {
        State ground = grounded(state);
        if (ground != null) {
          return Lists.reversed(ground.instances);
        }
      } else {
        // The premise of which most is known has the fewest derivations.
        Term premise =
            Collections.min(state.premises, Comparator.comparingInt(Term::variableCount));
        for (HornRule rule : rules) {
          if (rule.head() != null && premise.is(rule.head().fn())) {
            applied(rule, premise, state).ifPresent(put);
          }
        }
      }
    }
    return List.of();
  }

  private Optional<State> applied(HornRule rule, @Nullable Term premise, State state) {
    spent += (long) STEPS_FOR_STATE + state.size();
    Map<Var, Term> fresh = new LinkedHashMap<>();
    Terms.variables(formulas.get(rule.source())).forEach(each -> fresh.put(each, variable()));
    Bindings renaming = Bindings.of(fresh);
    List<Term> constraints = Lists.concat(state.constraints, renaming.apply(rule.constraints()));
    App head = rule.head();
    for (int i = 0; head != null && premise != null && i < head.args().length; i++) {
      constraints.add(EQUAL.of(renaming.apply(head.arg(i)), premise.arg(i)));
    }
    return Optional.ofNullable(
        solved(
            new State(
                Lists.concat(
                    renaming.apply(rule.premises()),
                    Lists.filter(state.premises, other -> !other.equals(premise))),
                constraints,
                Lists.concat(state.instances, List.of(new Instance(rule.source(), fresh))))));
  }

  private Var variable() {
    return Var.of("V" + variables++);
  }

  /** The state with its equations solved as far as they plainly go; null if one is false. */
  private @Nullable State solved(State given) {
    State state = given;
    for (int i = 0; i < state.constraints.size(); i++) {
      Term constraint = folded(state.constraints.get(i));
      if (constraint == F || constraint.nodes() > LARGEST_TERM) {
        return null;
      }
      List<Term> others = Lists.without(state.constraints, i);
      Bindings solution = solution(constraint);
      List<Term> parts = solution != null ? List.of() : parts(constraint);
      if (parts != null) {
        state = new State(state.premises, Lists.concat(parts, others), state.instances);
        state = solution == null ? state : state.map(term -> folded(solution.apply(term)));
        i = -1;
      }
    }
    return Lists.any(state.premises, premise -> premise.nodes() > LARGEST_TERM) ? null : state;
  }

  /** The value that the constraint gives to a variable; null if it gives none. */
  private static @Nullable Bindings solution(Term constraint) {
    if ((constraint.is(TRUEP) || constraint.is(FALSEP)) && constraint.arg(0) instanceof Var flag) {
      return Bindings.of(flag, Core.truth(constraint.is(TRUEP)));
    }
    for (int side = 0; side < 2 && constraint.is(EQUAL); side++) {
      if (constraint.arg(side) instanceof Var variable
          && !Terms.contains(constraint.arg(1 - side), variable)) {
        return Bindings.of(variable, constraint.arg(1 - side));
      }
    }
    return null;
  }

  /** Simpler constraints to put in its place; null if there are none. */
  private static @Nullable List<Term> parts(Term constraint) {
    if (constraint instanceof Value) {
      return List.of();
    }
    for (int side = 0; side < 2 && constraint.is(EQUAL); side++) {
      Term one = constraint.arg(side);
      Term other = constraint.arg(1 - side);
      if (one instanceof App made && isData(made) && (other instanceof Value || isData(other))) {
        List<? extends Term> fields =
            other instanceof Value value ? value.parts() : Arrays.asList(((App) other).args());
        return (other instanceof Value value ? value.maker() : ((App) other).fn()) != made.fn()
            ? List.of(F)
            : IntStream.range(0, fields.size())
                .mapToObj(i -> EQUAL.of(made.arg(i), fields.get(i)))
                .toList();
      }
      if ((one.is(INT_PLUS) || one.is(INT_MINUS)) && other instanceof Value) {
        if (one.arg(1) instanceof Value) {
          return List.of(
              EQUAL.of(
                  one.arg(0), (one.is(INT_PLUS) ? INT_MINUS : INT_PLUS).of(other, one.arg(1))));
        } else if (one.is(INT_PLUS) && one.arg(0) instanceof Value) {
          return List.of(EQUAL.of(one.arg(1), INT_MINUS.of(other, one.arg(0))));
        }
      }
    }
    return null;
  }

  private static boolean isData(Term term) {
    return term instanceof App app && app.fn().op() == Op.CONSTRUCTOR;
  }

  /** The term with what can be evaluated evaluated, and fields taken from their constructors. */
  private Term folded(Term term) {
    Term inner = term instanceof App outer ? outer.map(this::folded) : term;
    if (!(inner instanceof App app)) {
      return inner;
    }
    spent++;
    if (Lists.all(Arrays.asList(app.args()), Value.class::isInstance)
        && (app.fn().op() != Op.OTHER || evaluator.isDefined(app.fn()))) {
      Value value = evaluator.tryEvaluate(Routine.of(app), Map.of(), CALLS);
      return value != null ? value : app;
    }
    if (app.args().length == 1 && app.arg(0) instanceof App made && isData(made)) {
      int field = made.fn().shell().accesses(made).indexOf(app);
      return app.fn().op() == Op.RECOGNIZER
          ? Core.truth(app.fn().recognised().meets(made.fn().shell().type()))
          : field >= 0 ? made.arg(field) : app;
    }
    return app;
  }

  /** The derivation at values that meet its constraints; null if the tests find none. */
  private @Nullable State grounded(State state) {
    spent += CALLS / 2;
    Term denial = NOT.of(Terms.nest(AND, state.constraints, T));
    Counterexample found = new Refuter(theory, denial, false, clock).search(CALLS, List.of());
    if (found == null) {
      return null;
    }
    State known = state.map(Bindings.of(found.values())::apply);
    // A variable that nothing constrains has a type whose values are any objects.
    return known.map(
        term -> {
          List<Var> free = List.copyOf(Terms.variables(term));
          return folded(Bindings.of(free, Collections.nCopies(free.size(), Num.ZERO)).apply(term));
        });
  }
}
