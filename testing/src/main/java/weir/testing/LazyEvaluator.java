package weir.testing;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.TIMES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;
import weir.shells.sorts.Sorts;
import weir.waterfall.limits.Clock;

/**
 * Evaluates by need, on values with unknown parts, noting the decisions on which each result
 * depends. It only proposes counterexamples: the ordinary evaluator confirms them.
 *
 * <p>The tree of calls outlives a run. The next run walks down it to the decision that has changed,
 * and computes again only what came after that.
 */
final class LazyEvaluator {
  private static final int MOST_STEPS = 400_000;

  /** Each look ahead may double the work of those around it. A run gets this many allowances. */
  private static final int MOST_ALLOWANCES = 32;

  private static final int LEAST_STEPS = 2_000;

  /** A look ahead costs as much as a few runs, and what it finds is still there a little later. */
  private static final int RUNS_PER_LOOK = 16;

  /** To throw out of one thunk takes the JVM as long as this many steps. */
  private static final long STEPS_TO_UNWIND = 20;

  /** The shares of the searches allow for dead ends this deep. */
  private static final int USUAL_DEPTH = 32;

  private final Theory theory;
  private final boolean inModel;
  private final Clock clock;
  private final Evaluator strict;
  private final Map<Fn, LazyCode> compiled;
  private Unknowns unknowns;
  private long spent;
  private boolean anyEnded;
  private long limit;

  /** Looking ahead gives its steps back, but never lets a run go on past this. */
  private long ceiling;

  private long slots;
  private int runs;

  /** The thunks that are being computed. */
  private int open;

  private boolean looksAhead;

  /**
   * The steps that a run may take: several times the longest that has ended, so that one that never
   * would costs little.
   */
  private long allowance = LEAST_STEPS;

  /**
   * @param compiled the bodies that have been prepared, to which it adds
   */
  LazyEvaluator(Sorts sorts, boolean inModel, Map<Fn, LazyCode> compiled, Clock clock) {
    this.compiled = compiled;
    this.theory = sorts.theory();
    this.inModel = inModel;
    this.clock = clock;
    this.strict = new Evaluator(theory, clock::check);
    this.unknowns = new Unknowns(sorts, new Choices(0, 0, 0, null));
  }

  long allowance() {
    return allowance;
  }

  long spent() {
    return spent;
  }

  /** The slots of all the frames that have been made. */
  long slots() {
    return slots;
  }

  /** One run, in the formula's frame; false also if it came to a dead end. */
  boolean isFalse(LazyCode formula, Object[] frame, Unknowns run) {
    clock.check();
    unknowns = run;
    looksAhead = ++runs % RUNS_PER_LOOK == 0;
    spent += 10 + STEPS_TO_UNWIND * Math.max(0, open - USUAL_DEPTH);
    open = 0;
    long start = spent;
    limit = start + allowance;
    ceiling = start + MOST_ALLOWANCES * allowance;
    try {
      boolean holds = holds(formula, frame);
      allowance = Math.min(MOST_STEPS, Math.max(allowance, 3 * (spent - start)));
      anyEnded = true;
      return !holds;
    } catch (Choices.DeadEnd end) {
      allowance =
          Math.min(
              MOST_STEPS, spent < limit ? allowance : anyEnded ? allowance + 1 : 2 * allowance);
      return false;
    } catch (StackOverflowError tooDeep) {
      run.choices.blameAll();
      return false;
    }
  }

  private Object delay(LazyCode code, Object[] frame) {
    if (code.slot < 0) {
      return code.term instanceof Value ? code.term : new Thunk(code, frame);
    }
    if (frame[code.slot] == null) {
      frame[code.slot] = new Thunk(code, frame);
    }
    return frame[code.slot];
  }

  /** A value, a construction or an open unknown. */
  private Object force(Object object) {
    if (!(object instanceof Thunk thunk)) {
      return unknowns.resolve(object);
    }
    Choices choices = unknowns.choices;
    Object result = thunk.standing();
    if (result == null) {
      BitSet outer = choices.reasons;
      choices.reasons = Choices.NOTHING;
      try {
        open++;
        result = compute(thunk.code, thunk.frame, thunk);
        open--;
        thunk.settle(result, choices);
      } finally {
        choices.dependOn(outer);
      }
    } else {
      choices.dependOn(thunk.reasons);
    }
    return unknowns.resolve(result);
  }

  private Object eval(LazyCode code, Object[] frame) {
    return code.slot >= 0
        ? force(delay(code, frame))
        : code.term instanceof Value ? code.term : compute(code, frame, null);
  }

  private boolean holds(LazyCode code, Object[] frame) {
    return !isIn(eval(code, frame), TypeSet.FALSE);
  }

  private boolean isIn(Object object, TypeSet set) {
    if (object instanceof Unknown unknown) {
      return unknowns.isIn(unknown, set);
    }
    return maker(object).shell().type().meets(set);
  }

  private static Fn maker(Object object) {
    return object instanceof Value value ? value.maker() : ((Unknown.Construction) object).maker;
  }

  private Object compute(LazyCode code, Object[] frame, @Nullable Thunk keeper) {
    step();
    Fn fn = ((App) code.term).fn();
    LazyCode[] args = code.args;
    return switch (fn.op()) {
      case IF -> code.parallel && looksAhead ? inParallel(args, frame) : conditional(args, frame);
      case NOT -> Core.truth(!holds(args[0], frame));
      case AND -> Core.truth(!either(args[0], false, args[1], false, frame));
      case OR -> Core.truth(either(args[0], true, args[1], true, frame));
      case IMPLIES -> Core.truth(either(args[0], false, args[1], true, frame));
      case EQUAL -> Core.truth(same(eval(args[0], frame), eval(args[1], frame)));
      case RECOGNIZER -> Core.truth(isIn(eval(args[0], frame), fn.recognised()));
      case CONSTRUCTOR -> new Unknown.Construction(fn, delayAll(args, frame, args.length));
      case ACCESSOR -> access(fn, eval(args[0], frame));
      case OTHER ->
          fn == INT_LESS || Integers.isOperation(fn)
              ? primitive(fn, args, frame)
              : call(fn, args, frame, requireNonNull(keeper));
      default -> primitive(fn, args, frame);
    };
  }

  private void step() {
    if (++spent > limit) {
      throw giveUp();
    }
  }

  private Choices.DeadEnd giveUp() {
    unknowns.choices.cutShort = true;
    unknowns.choices.blameAll();
    return new Choices.DeadEnd();
  }

  private Object[] delayAll(LazyCode[] args, Object[] frame, int size) {
    Object[] delayed = new Object[size];
    for (int i = 0; i < args.length; i++) {
      delayed[i] = delay(args[i], frame);
    }
    return delayed;
  }

  private Object conditional(LazyCode[] args, Object[] frame) {
    BitSet before = unknowns.choices.reasons;
    boolean test = holds(args[0], frame);
    if (!(args[test ? 2 : 1].term instanceof Value other)) {
      return eval(args[test ? 1 : 2], frame);
    }
    BitSet withTest = unknowns.choices.reasons;
    unknowns.choices.reasons = before;
    Object result = null;
    try {
      result = eval(args[test ? 1 : 2], frame);
      return result;
    } finally {
      // When both branches give the same constant, the test had no part in the result.
      unknowns.choices.dependOn(result == other ? Choices.NOTHING : withTest);
    }
  }

  /** If the decisions so far make both branches the same constant, the test need not go on. */
  private Object inParallel(LazyCode[] args, Object[] frame) {
    Choices choices = unknowns.choices;
    int open = args[1].term instanceof Value ? 2 : 1;
    BitSet before = choices.reasons;
    boolean frozen = choices.frozen;
    long left = limit - spent;
    choices.frozen = true;
    try {
      if (eval(args[open], frame) == args[3 - open].term) {
        return args[3 - open].term;
      }
    } catch (Choices.DeadEnd unsettled) {
      // The branch needs more decisions, which are for the test to make first.
    } finally {
      choices.frozen = frozen;
      limit = Math.min(spent + left, ceiling);
    }
    choices.reasons = before;
    return conditional(args, frame);
  }

  /**
   * Whether either operand has the truth value that is wanted of it. If the second does, the first
   * is not to blame.
   */
  private boolean either(
      LazyCode first, boolean firstWanted, LazyCode second, boolean secondWanted, Object[] frame) {
    Choices choices = unknowns.choices;
    BitSet before = choices.reasons;
    if (holds(first, frame) == firstWanted) {
      return true;
    }
    BitSet withFirst = choices.reasons;
    choices.reasons = before;
    boolean decisive = false;
    try {
      decisive = holds(second, frame) == secondWanted;
      return decisive;
    } finally {
      choices.dependOn(decisive ? Choices.NOTHING : withFirst);
    }
  }

  private Object call(Fn fn, LazyCode[] args, Object[] frame, Thunk keeper) {
    LazyCode body = compiled.get(fn);
    if (body == null) {
      Definition definition =
          inModel ? Witnesses.meaning(theory, fn) : theory.info(fn).definition();
      if (definition == null) {
        throw giveUp();
      }
      body =
          LazyCode.of(definition.body(), definition.formals(), Terms.calls(definition.body(), fn));
      compiled.put(fn, body);
    }
    if (keeper.inner == null) {
      keeper.inner = delayAll(args, frame, body.frameSize);
      slots += body.frameSize;
    }
    return eval(body, keeper.inner);
  }

  private Object access(Fn accessor, Object subject) {
    Shell.Field field = accessor.shell().field(accessor.field());
    if (subject instanceof Unknown unknown) {
      return unknowns.isMadeBy(unknown, accessor.shell())
          ? access(accessor, unknowns.resolve(unknown))
          : field.fallback();
    }
    if (subject instanceof Value value) {
      return accessor.shell().access(accessor.field(), value);
    }
    if (maker(subject) != accessor.shell().constructor()) {
      return field.fallback();
    }
    Object part = force(((Unknown.Construction) subject).parts[accessor.field()]);
    return field.allowed() == TypeSet.ANY || isIn(part, field.allowed())
        ? unknowns.resolve(part)
        : field.fallback();
  }

  private boolean same(Object first, Object second) {
    step();
    Object a = unknowns.resolve(first);
    Object b = unknowns.resolve(second);
    if (a == b || (a instanceof Value && b instanceof Value)) {
      return a.equals(b);
    }
    if (!(a instanceof Unknown) && b instanceof Unknown) {
      return same(b, a);
    }
    if (a instanceof Unknown unknown) {
      if (b instanceof Unknown && unknown.type.disjoint(TypeSet.NUMBER) && !unknown.type.isOpen()) {
        unknowns.settle(unknown);
        return same(unknown, b);
      }
      return (b instanceof Unknown || b instanceof Num || b instanceof Sym || maker(b).arity() == 0)
          ? unknowns.isSame(unknown, b)
          : unknowns.isMadeBy(unknown, maker(b).shell()) && same(unknown, b);
    }
    Fn maker = maker(a);
    boolean equal = maker == maker(b);
    for (int i = 0; equal && i < maker.arity(); i++) {
      Fn accessor = maker.shell().field(i).accessor();
      equal = same(access(accessor, a), access(accessor, b));
    }
    return equal;
  }

  private Value primitive(Fn fn, LazyCode[] args, Object[] frame) {
    boolean numeric =
        fn == LESSP
            || fn == PLUS
            || fn == DIFFERENCE
            || fn == TIMES
            || fn == QUOTIENT
            || fn == REMAINDER;
    Value[] values = new Value[args.length];
    for (int i = 0; i < values.length; i++) {
      unknowns.choices.notice(args[args.length - 1].term instanceof Num bound ? bound : values[0]);
      Object arg = eval(args[i], frame);
      values[i] = numeric && !isIn(arg, TypeSet.NUMBER) ? Num.ZERO : whole(arg);
    }
    Value result = strict.tryApply(fn, values, 10_000);
    if (result == null) {
      throw giveUp();
    }
    return result;
  }

  private Value whole(Object object) {
    Object known = force(object);
    if (known instanceof Unknown unknown) {
      unknowns.settle(unknown);
      return whole(unknown);
    }
    if (known instanceof Unknown.Construction made) {
      step();
      return (Value) made.maker.of(Lists.map(Arrays.asList(made.parts), this::whole));
    }
    return (Value) known;
  }
}
