package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUBRP;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * Evaluates terms with no variables, by the definitions and the axioms of the shells. Each step is
 * an equation that holds, so a value is right whenever one is reached. Numbers are unbounded.
 */
final class Evaluation {
  private static final long MOST_CALLS = 4_000_000_000L;

  /** One multiplication cannot be stopped, and past this size it takes seconds. */
  private static final int MOST_WORDS = 1 << 18;

  /** A result is worth remembering if it took this many calls. */
  private static final int COSTLY = 40;

  private static final int MOST_REMEMBERED = 1 << 16;

  /** A look-up that fails is charged as this many calls. */
  private static final int LOOK_UP = 16;

  /** A poll costs as much as a call. Large numbers and values poll for themselves. */
  private static final int POLL_EVERY = 16;

  private record Known(Value value, long calls) {}

  private interface Code {
    Value run(Value[] frame);
  }

  /** A defined function's compiled body, and the results of its costly calls. */
  private final class Routine {
    final Symbol symbol;
    final Map<List<Value>, Known> results = new HashMap<>();
    @Nullable Code code;

    /** The calls that look-ups have saved, less their cost. They pause while it is negative. */
    long credit = MOST_REMEMBERED;

    Routine(Fn fn) {
      symbol = scope.symbol(fn);
    }

    Value call(Value[] args) {
      if (code == null) {
        require(symbol.body != null, "there is no admitted definition of " + symbol.fn);
        code = compile(requireNonNull(symbol.body), symbol.formals, new HashMap<>());
      }
      long before = calls++;
      require(before < MOST_CALLS, "an evaluation is too long");
      if (before % POLL_EVERY == 0) {
        Deadline.poll();
      }
      if (credit++ < 0) {
        return code.run(args);
      }
      Known known = results.isEmpty() ? null : results.get(Arrays.asList(args));
      credit += (known == null ? 0 : known.calls) - (results.isEmpty() ? 1 : LOOK_UP);
      Value result = known != null ? known.value : code.run(args);
      if (calls - before > COSTLY) {
        if (results.size() == MOST_REMEMBERED) {
          results.clear();
        }
        results.put(Arrays.asList(args), new Known(result, calls - before));
      }
      return result;
    }
  }

  private final Scope scope;
  private final Map<Fn, Routine> routines = new HashMap<>();
  private long calls;

  Evaluation(Scope scope) {
    this.scope = scope;
  }

  Value value(Term term) {
    require(term.variableCount() == 0, "a term with variables has no value", term);
    return compile(term, List.of(), new HashMap<>()).run(new Value[0]);
  }

  private Code compile(Term term, List<Var> formals, Map<Term, Code> compiled) {
    if (!(term instanceof App call)) {
      int slot = term instanceof Var variable ? formals.indexOf(variable) : -1;
      return term instanceof Value value ? frame -> value : frame -> frame[slot];
    }
    if (!compiled.containsKey(term)) {
      compiled.put(
          term,
          compile(
              call.fn(),
              Arrays.stream(call.args())
                  .map(arg -> compile(arg, formals, compiled))
                  .toArray(Code[]::new)));
    }
    return compiled.get(term);
  }

  private Code compile(Fn fn, Code[] args) {
    Code x = args.length > 0 ? args[0] : frame -> F;
    Code y = args.length > 1 ? args[1] : x;
    Function<Value[], Value> meaning = meaning(fn);
    return switch (fn.op()) {
      case IF -> frame -> (x.run(frame) != F ? y : args[2]).run(frame);
      case NOT -> frame -> Core.truth(x.run(frame) == F);
      case AND -> frame -> Core.truth(x.run(frame) != F && y.run(frame) != F);
      case OR -> frame -> Core.truth(x.run(frame) != F || y.run(frame) != F);
      case IMPLIES -> frame -> Core.truth(x.run(frame) == F || y.run(frame) != F);
      case EQUAL -> frame -> Core.truth(x.run(frame).equals(y.run(frame)));
      case RECOGNIZER -> frame -> Core.truth(x.run(frame).type().meets(fn.recognised()));
      case ACCESSOR -> accessor(fn, x);
      default ->
          frame -> {
            Value[] values = new Value[args.length];
            for (int i = 0; i < values.length; i++) {
              values[i] = args[i].run(frame);
            }
            return meaning.apply(values);
          };
    };
  }

  private static Code accessor(Fn fn, Code x) {
    if (fn == Core.CAR || fn == Core.CDR) {
      return fn == Core.CAR ? frame -> x.run(frame).car() : frame -> x.run(frame).cdr();
    }
    return frame -> fn.shell().access(fn.field(), x.run(frame));
  }

  private Function<Value[], Value> meaning(Fn fn) {
    Routine routine = routines.computeIfAbsent(fn, Routine::new);
    return switch (fn.op()) {
      case CONSTRUCTOR -> fn.shell()::construct;
      case COUNT -> v -> count(v[0]);
      case LISP -> v -> LispMeanings.value(fn, v);
      case LESSP -> v -> Core.truth(v[0].fix().compareTo(v[1].fix()) < 0);
      case PLUS -> v -> v[0].fix().plus(v[1].fix());
      case DIFFERENCE -> v -> v[0].fix().minus(v[1].fix()).fix();
      case TIMES -> v -> product(v[0].fix(), v[1].fix());
      case QUOTIENT -> v -> v[1].fix().signum() == 0 ? Num.ZERO : v[0].fix().quotient(v[1].fix());
      case REMAINDER ->
          v -> v[1].fix().signum() == 0 ? v[0].fix() : v[0].fix().remainder(v[1].fix());
      case SUBRP, FORMALS, BODY, APPLY_SUBR ->
          v -> value(new Reflection(scope).rewrite((App) fn.of(v.clone()), false));
      case APPLY ->
          v ->
              new Reflection(scope).application(v[0], v[1]) instanceof App call
                  ? value(call)
                  : routine.call(v);
      default -> routine::call;
    };
  }

  private static Num product(Num a, Num b) {
    require(a.words() + b.words() <= MOST_WORDS, "a number is too large");
    Deadline.before(a.words() + b.words());
    return a.times(b);
  }

  private static Num count(Value value) {
    Deadline.before(value.cells());
    if (value.type() == TypeSet.NUMBER
        || value == T
        || value == F
        || value.maker().op() == Op.BASE) {
      return value.fix();
    }
    return IntStream.range(0, value.maker().arity())
        .mapToObj(i -> count(value.part(i)))
        .reduce(Num.ONE, Num::plus);
  }
}
