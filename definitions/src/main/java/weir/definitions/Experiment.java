package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Irreducible;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;

/**
 * Runs functions that are not admitted yet, on sample inputs. What it sees only guides the search
 * for a measure and explains a refusal: its theory assumes that the recursion ends, so nothing is
 * ever proved there.
 */
final class Experiment {
  /** Enough calls for any small input, and few enough that a loop costs little. */
  private static final long CALLS = 3_000;

  /** Sample steps kept for each call. A failed proof adds the step that refutes it. */
  private static final int STEPS_EACH = 40;

  /** A run that has nested this many calls, and goes on, is worth showing. */
  private static final int RUNAWAY_DEPTH = 200;

  /** Runs that exhaust their calls are costly, so the search for a loop ends after this many. */
  private static final int MOST_RUNAWAYS = 25;

  /** A recursive call as it happened: the caller's arguments, and the callee's. */
  record Step(Fn caller, List<Value> before, Call call, List<Value> after) {
    Fn callee() {
      return call.term().fn();
    }
  }

  /** Ends a run that has come back to an open call. */
  private static final class Looped extends RuntimeException {
    Looped() {
      super(null, null, false, false);
    }
  }

  private record Code(Fn owner, Term term) {}

  private final Clique clique;
  private final Obligations prover;
  private final Theory theory;
  private final Evaluator evaluator;
  private final Map<Code, Routine> compiled = new HashMap<>();
  private final Map<Fn, List<List<Value>>> inputs = new HashMap<>();

  Experiment(Clique clique, Theory declared, Obligations prover) {
    this.clique = clique;
    this.prover = prover;
    Theory assumed = declared;
    for (Proposal member : clique.members()) {
      Recursion unknown =
          new Recursion(clique.functions(), member.formals(), List.of(), List.of(), List::of, null);
      Definition definition =
          new Definition(member.fn(), member.formals(), member.body(), member.body(), unknown);
      assumed = assumed.update(member.fn(), info -> info.with(definition));
    }
    this.theory = assumed;
    this.evaluator = new Evaluator(assumed, prover::step).usingWitnesses();
  }

  /** The value of a term in the function's formals; null if it is not found soon. */
  @Nullable Value value(Fn owner, Term term, List<Value> args) {
    return run(evaluator, owner, term, args);
  }

  private @Nullable Value run(Evaluator machine, Fn owner, Term term, List<Value> args) {
    prover.step();
    Routine routine =
        compiled.computeIfAbsent(
            new Code(owner, term), key -> new Routine(clique.member(owner).formals(), term));
    try {
      return machine.run(routine, args.toArray(new Value[0]), CALLS);
    } catch (Irreducible | Looped unknown) {
      return null;
    }
  }

  /**
   * Arguments for the function: random ones, small first, and some that reach each of its calls.
   */
  List<List<Value>> inputs(Fn fn) {
    if (!inputs.containsKey(fn)) {
      Set<List<Value>> found =
          new LinkedHashSet<>(prover.samples(theory, clique.member(fn).head()));
      inputs.put(fn, List.copyOf(found));
      for (Call call : clique.calls(fn)) {
        if (!Lists.any(found, args -> step(fn, call, args) != null)) {
          Step step = refuting(fn, call, F);
          found.addAll(step == null ? List.of() : List.of(step.before));
        }
      }
      inputs.put(fn, List.copyOf(found));
    }
    return requireNonNull(inputs.get(fn));
  }

  /** Sample steps of every call. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Fn fn : clique.functions()) {
      for (Call call : clique.calls(fn)) {
        List<Step> all = new ArrayList<>();
        for (List<Value> args : inputs(fn)) {
          Step step = step(fn, call, args);
          all.addAll(step == null ? List.of() : List.of(step));
        }
        int stride = 1 + all.size() / STEPS_EACH;
        IntStream.range(0, all.size())
            .filter(i -> i % stride == 0)
            .forEach(i -> steps.add(all.get(i)));
      }
    }
    return steps;
  }

  /** The step that the call takes from the arguments; null if it is not reached. */
  private @Nullable Step step(Fn caller, Call call, List<Value> args) {
    if (value(caller, Terms.nest(AND, Lists.concat(call.tests(), List.of(T)), T), args) != T) {
      return null;
    }
    Value after = value(caller, Terms.list(Arrays.asList(call.term().args()), NIL), args);
    return after == null ? null : new Step(caller, args, call, after.elements());
  }

  /** A step of the call at which the conclusion is false, if one is found. */
  @Nullable Step refuting(Fn caller, Call call, Term conclusion) {
    Map<Var, Value> found = prover.counterexample(theory, call.implying(conclusion));
    return found == null
        ? null
        : step(
            caller,
            call,
            Lists.map(clique.member(caller).formals(), x -> found.getOrDefault(x, Num.ZERO)));
  }

  /** A run that comes back to a call that is still open; failing that, one that goes very deep. */
  Refusal.@Nullable Run endlessRun() {
    Refusal.Run runaway = null;
    for (Proposal member : clique.members()) {
      int runaways = 0;
      for (List<Value> args : inputs(member.fn())) {
        Watch watch = new Watch();
        Evaluator traced = new Evaluator(theory, prover::step).usingWitnesses();
        traced.trace(watch);
        if (run(traced, member.fn(), member.head(), args) != null) {
          continue;
        }
        if (watch.repeated != null) {
          return new Refusal.Run(
              Lists.concat(List.copyOf(watch.open), List.of(watch.repeated)), true);
        }
        if (runaway == null && watch.open.size() >= RUNAWAY_DEPTH) {
          runaway = new Refusal.Run(List.copyOf(watch.open), false);
        }
        if (++runaways >= MOST_RUNAWAYS) {
          break;
        }
      }
    }
    return runaway;
  }

  /** Keeps the clique's open calls, and ends the run when one of them is made again. */
  private final class Watch implements Evaluator.Tracer {
    final Set<Term> open = new LinkedHashSet<>();
    final Deque<Term> latest = new ArrayDeque<>();
    @Nullable Term repeated;

    @Override
    public void enter(Fn fn, List<Value> args) {
      if (clique.has(fn)) {
        latest.push(fn.of(args));
        if (!open.add(latest.element())) {
          repeated = latest.element();
          throw new Looped();
        }
      }
    }

    @Override
    public void leave(Fn fn, Value result) {
      if (clique.has(fn)) {
        open.remove(latest.pop());
      }
    }
  }
}
