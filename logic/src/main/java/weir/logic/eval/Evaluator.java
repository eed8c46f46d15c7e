package weir.logic.eval;

import static weir.logic.term.Core.INT_LESS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Irreducible;
import weir.logic.code.Machine;
import weir.logic.code.Primitives;
import weir.logic.code.Routine;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;

/**
 * Computes the values of ground terms, as the axioms give them. One thread uses it.
 *
 * <p>It serves the rewriter and every test of a term. The checker has an evaluator of its own on
 * purpose, so that a fault here cannot be certified.
 */
public final class Evaluator implements Machine {
  /** Watches calls of defined functions. */
  public interface Tracer {
    void enter(Fn fn, List<Value> args);

    void leave(Fn fn, Value result);
  }

  /** Enough for a function to walk a list of a million elements. */
  private static final int DEEPEST = 1_200_000;

  private static final int POLL_EVERY = 1 << 14;

  /** Short computations are not worth the tables. */
  private static final long MEMO_AFTER = 50_000;

  private final Theory theory;
  private @Nullable Memo[] memos = {};
  private final Map<Fn, @Nullable Definition> meanings = new HashMap<>();
  private final Runnable poll;
  private final Interpreter interpreter;
  private @Nullable Tracer tracer;
  private boolean useWitnesses;
  private Function<Fn, @Nullable Routine> others = fn -> null;
  private long fuel;
  private long spent;
  private long untilPoll = POLL_EVERY;
  private int depth;

  /**
   * An evaluator for the theory's functions.
   *
   * @param poll run now and then; it may throw to stop the evaluation
   */
  public Evaluator(Theory theory, Runnable poll) {
    this.theory = theory;
    this.poll = poll;
    this.interpreter = new Interpreter(theory, this);
  }

  /**
   * Lets a function with no definition take its witness's values. The results then hold in one
   * model of the theory, and are not theorems: they may guide a search, but no proof step may use
   * them.
   */
  public Evaluator usingWitnesses() {
    useWitnesses = true;
    return this;
  }

  /**
   * Takes from there the meanings of functions that have none. No proof step may use the results.
   */
  public Evaluator consulting(Function<Fn, @Nullable Routine> source) {
    others = source;
    return this;
  }

  public void trace(@Nullable Tracer watcher) {
    tracer = watcher;
  }

  /** The calls that were under way when the last evaluation ended; none if it gave a value. */
  public int abandoned() {
    return depth;
  }

  /** The work done so far, in calls. */
  public long spent() {
    return spent;
  }

  /**
   * The value of the term, within the given number of calls; otherwise throws {@link Irreducible}.
   */
  public Value evaluate(Term term, Map<Var, Value> assignment, long calls) {
    Routine routine = Routine.of(term);
    return run(routine, routine.frame(assignment::get), calls);
  }

  /** The same for a term that has been compiled; null if it is not found. */
  public @Nullable Value tryEvaluate(Routine term, Map<Var, Value> assignment, long calls) {
    return orNull(() -> run(term, term.frame(assignment::get), calls));
  }

  /** The value of compiled code on the arguments; otherwise throws {@link Irreducible}. */
  public Value run(Routine routine, Value[] args, long calls) {
    return within(calls, () -> routine.run(Arrays.copyOf(args, routine.frameSize()), this));
  }

  /** The same; null if it is not found. */
  public @Nullable Value tryRun(Routine routine, Value[] args, long calls) {
    return orNull(() -> run(routine, args, calls));
  }

  /** The value of the function on the arguments; otherwise throws {@link Irreducible}. */
  public Value valueOf(Fn fn, Value[] args, long calls) {
    return within(calls, () -> apply(fn, args));
  }

  /** The same; null if it is not found within that many calls. */
  public @Nullable Value tryApply(Fn fn, Value[] args, long calls) {
    return orNull(() -> valueOf(fn, args, calls));
  }

  private static @Nullable Value orNull(Supplier<Value> work) {
    try {
      return work.get();
    } catch (Irreducible unknown) {
      return null;
    }
  }

  private Value within(long calls, Supplier<Value> work) {
    fuel = spent + calls;
    depth = 0;
    interpreter.reset();
    try {
      return work.get();
    } catch (StackOverflowError tooDeep) {
      throw Irreducible.pastLimit("the recursion is too deep");
    }
  }

  @Override
  public void spend(long work) {
    spent += work;
    if (spent > fuel) {
      throw Irreducible.pastLimit("the computation is too long");
    }
    untilPoll -= work;
    if (untilPoll < 0) {
      untilPoll = POLL_EVERY;
      poll.run();
    }
  }

  @Override
  public boolean isDefined(Fn fn) {
    return theory.info(fn).definition() != null;
  }

  @Override
  public Value apply(Fn fn, Value... args) {
    if (Primitives.covers(fn)) {
      return Primitives.apply(fn, args, this);
    }
    if (fn == INT_LESS || Integers.isOperation(fn)) {
      return Primitives.ofIntegers(fn, args[0], args[1], this);
    }
    return fn.op() == Op.OTHER ? byDefinition(fn, args) : interpreter.apply(fn, args);
  }

  Value byDefinition(Fn fn, Value... args) {
    Routine routine = routineOf(fn);
    return call(fn, routine, Arrays.copyOf(args, routine.frameSize()));
  }

  @Override
  public Routine routineOf(Fn fn) {
    Definition definition = meanings.get(fn);
    if (definition == null) {
      definition = useWitnesses ? Witnesses.meaning(theory, fn) : theory.info(fn).definition();
      meanings.put(fn, definition);
    }
    Routine routine = definition != null ? definition.routine() : others.apply(fn);
    if (routine == null) {
      throw Irreducible.unspecified(fn + " has no definition");
    }
    return routine;
  }

  @Override
  public Value call(Fn fn, Routine routine, Value[] frame) {
    if (++depth > DEEPEST) {
      throw Irreducible.pastLimit("the recursion is too deep");
    }
    Value result =
        tracer == null ? remembered(fn, routine, frame) : traced(tracer, fn, routine, frame);
    depth--;
    return result;
  }

  private Value remembered(Fn fn, Routine routine, Value[] frame) {
    if (spent < MEMO_AFTER) {
      return routine.run(frame, this);
    }
    if (memos.length == 0) {
      memos = new Memo[theory.functionCount()];
    }
    Memo memo = memos[fn.id()];
    if (memo != null) {
      return memo.call(routine, frame, fn.arity(), this);
    }
    long before = spent;
    Value result = routine.run(frame, this);
    if (spent - before >= Memo.COSTLY && memos[fn.id()] == null) {
      memos[fn.id()] = new Memo();
    }
    return result;
  }

  @Override
  public boolean tracing() {
    return tracer != null;
  }

  private Value traced(Tracer watcher, Fn fn, Routine routine, Value[] frame) {
    watcher.enter(fn, List.of(Arrays.copyOf(frame, fn.arity())));
    Value result = routine.run(frame, this);
    watcher.leave(fn, result);
    return result;
  }
}
