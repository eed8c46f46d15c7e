package weir.search.conjecture;

import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.testing.Generator;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/**
 * Invariants of loops. Where the goal starts a loop with constants in its accumulators, this runs
 * it, fits a term in the number of turns to each accumulator, and conjectures what the loop gives
 * when it is started from any turn.
 */
public final class Traces implements Template {
  /** The turns that are watched in one run. Few unequal small terms agree on so many. */
  private static final int TURNS = 9;

  /** Runs on other values of the loop's parameters. */
  private static final int RUNS = 3;

  private static final long CALLS = 5_000;

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Theory theory = stuck.laboratory().theory();
    Set<App> loops = new LinkedHashSet<>();
    stuck.clause().forEach(literal -> loops.addAll(Terms.apps(literal, Conjectures::isUsers)));
    return loops.stream()
        .filter(call -> startsLoop(call, theory))
        .flatMap(loop -> invariants(loop, stuck));
  }

  private static boolean startsLoop(App call, Theory theory) {
    List<Term> given = Lists.filter(Arrays.asList(call.args()), arg -> !(arg instanceof Value));
    return Orientation.accumulates(theory.info(call.fn()))
        && given.size() < call.args().length
        && Terms.distinctVariables(given.toArray(new Term[0]));
  }

  private static Stream<Conjecture> invariants(App loop, StuckGoal stuck) {
    Var turn = Var.of("TURN%");
    List<List<List<Value>>> runs = runs(loop, stuck);
    App general = loop;
    for (int place = 0; place < loop.args().length; place++) {
      Term fit =
          loop.arg(place) instanceof Value ? fit(loop, place, turn, runs, stuck) : loop.arg(place);
      if (fit == null) {
        return Stream.empty();
      }
      general = (App) general.with(place, fit);
    }
    if (!Terms.contains(general, turn)) {
      return Stream.empty();
    }
    Map<Var, Var> names = Conjectures.naming(List.of(general));
    Map<Var, Fn> types = new HashMap<>();
    Map<Var, Term> start = new LinkedHashMap<>();
    names.forEach(
        (old, name) -> {
          Fn type = old == turn ? NUMBERP : stuck.typeOf(old);
          types.putAll(type == null ? Map.of() : Map.of(name, type));
          start.put(name, old == turn ? Num.ZERO : old);
        });
    Shapes.Shape shape = new Shapes.Shape((App) Bindings.of(names).apply(general), types);
    return stuck.laboratory().exploration().eliminating(shape).stream()
        .map(formula -> new Conjecture(formula, false, Bindings.of(start), true));
  }

  /** For each run, the loop's arguments at each turn. */
  private static List<List<List<Value>>> runs(App loop, StuckGoal stuck) {
    Theory theory = stuck.laboratory().theory();
    Sorts sorts = new Sorts(theory, loop);
    Generator generator = new Generator(sorts, RUNS);
    List<List<List<Value>>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      Value[] args = new Value[loop.args().length];
      for (int i = 0; i < args.length; i++) {
        args[i] =
            !(loop.arg(i) instanceof Var variable)
                ? (Value) loop.arg(i)
                : sorts.of(variable).shells().meets(TypeSet.NUMBER)
                    ? Num.of(TURNS + (long) run * (i + 1))
                    : generator.value(sorts.of(variable), TURNS);
      }
      Evaluator evaluator =
          new Evaluator(theory, stuck.workspace().budget()::step).usingWitnesses();
      List<List<Value>> turns = turns(loop.fn(), List.of(args), evaluator);
      runs.add(turns.subList(0, Math.min(TURNS, turns.size())));
    }
    return runs;
  }

  /** The arguments of each call of the function in one run; none if that is too long. */
  static List<List<Value>> turns(Fn loop, List<Value> args, Evaluator evaluator) {
    List<List<Value>> turns = new ArrayList<>();
    evaluator.trace(
        new Evaluator.Tracer() {
          @Override
          public void enter(Fn fn, List<Value> values) {
            if (fn == loop) {
              turns.add(values);
            }
          }

          @Override
          public void leave(Fn fn, Value result) {}
        });
    Value result = evaluator.tryApply(loop, args.toArray(new Value[0]), CALLS);
    evaluator.trace(null);
    return result == null ? List.of() : turns;
  }

  /** A term for the accumulator at that place, in the turn and the arguments that never change. */
  private static @Nullable Term fit(
      App loop, int place, Var turn, List<List<List<Value>>> runs, StuckGoal stuck) {
    List<Value> seen = runs.stream().flatMap(List::stream).map(args -> args.get(place)).toList();
    if (seen.size() < TURNS || !Lists.all(seen, Num.class::isInstance)) {
      return null;
    }
    TypeSet counts = Basics.of(stuck.laboratory().theory()).counts();
    Map<Var, TypeSet> kinds = new LinkedHashMap<>(Map.of(turn, counts));
    List<Integer> fixed = new ArrayList<>();
    for (int i = 0; i < loop.args().length; i++) {
      int other = i;
      if (loop.arg(i) instanceof Var variable
          && Lists.all(
              runs,
              run ->
                  Lists.all(
                      run,
                      args ->
                          args.get(other) instanceof Num
                              && args.get(other).equals(run.get(0).get(other))))) {
        fixed.add(i);
        kinds.put(variable, counts);
      }
    }
    Budget budget = stuck.workspace().budget();
    Samples samples = new Samples(kinds, counts, stuck.laboratory().theory(), budget.clock());
    for (List<List<Value>> run : runs) {
      for (int i = 0; i < run.size(); i++) {
        List<Value> row = Lists.concat(List.of(Num.of(i)), Lists.map(fixed, run.get(i)::get));
        samples.add(row, run.get(i).get(place));
      }
    }
    RightSides search = new RightSides(term -> !Terms.calls(term, loop.fn()), term -> true);
    Term found =
        search.find(
            search.bank(samples, loop, stuck.laboratory().exploration().vocabulary(), fn -> false),
            false);
    budget.spend(samples.work() / Plausibility.CALLS_PER_STEP);
    return found;
  }
}
