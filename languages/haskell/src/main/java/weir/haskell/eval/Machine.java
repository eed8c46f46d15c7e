package weir.haskell.eval;

import java.util.Arrays;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Instance;
import weir.haskell.core.Primitive;
import weir.haskell.eval.Values.Closure;
import weir.haskell.eval.Values.Data;
import weir.haskell.eval.Values.Dictionary;
import weir.haskell.eval.Values.Partial;
import weir.haskell.eval.Values.Thunk;

/**
 * A lazy evaluator, for one thread. Every call and every loop spends a step.
 *
 * <p>It runs Haskell's own core, with its exceptions and overflow, and is kept apart from the
 * translation on purpose: a counterexample must not rest on that.
 */
final class Machine {
  /** The depth of nested evaluations that a proof thread's stack is sure to hold. */
  private static final int MOST_DEPTH = 100_000;

  private final Compiler compiler = new Compiler();
  final Primitives primitives;
  final Draws draws = new Draws(this);

  /** The steps that are left. */
  long fuel;

  private int depth;

  Machine(Basics basics) {
    this.primitives = new Primitives(this, basics);
  }

  /** The unevaluated value of a closed expression. */
  Object load(Core core) {
    return compiler.closed(core);
  }

  void spend(long steps) {
    fuel -= steps;
    if (fuel < 0) {
      throw new Halt(Halt.Kind.EXHAUSTED, "it runs too long");
    }
  }

  Object force(Object value) {
    if (!(value instanceof Thunk thunk)) {
      return value;
    }
    Code code = thunk.code;
    if (code != null) {
      try {
        thunk.content = eval(code, (Object[]) thunk.content);
      } catch (Halt halt) {
        // To run it again would make its random choices again.
        thunk.code = halt.kind == Halt.Kind.THROWN ? Draws.throwing(halt) : code;
        throw halt;
      }
      thunk.code = null;
    }
    return thunk.content;
  }

  Object apply(Object function, Object... given) {
    Object callee = force(function);
    Object[] arguments = given;
    while (arguments.length > 0) {
      spend(1);
      int taken = 1;
      if (callee instanceof Partial partial) {
        Object[] all =
            Arrays.copyOf(partial.arguments, partial.arguments.length + arguments.length);
        System.arraycopy(arguments, 0, all, partial.arguments.length, arguments.length);
        arguments = all;
        callee = partial.function;
      }
      if (callee instanceof Closure closure) {
        taken = closure.lambda.count;
        if (arguments.length < taken) {
          return new Partial(closure, arguments);
        }
        Object[] frame = new Object[closure.lambda.slot];
        frame[0] = closure.outer;
        copy(arguments, taken, frame, 1);
        callee = eval(closure.lambda.parts[0], frame);
      } else {
        callee = draws.lookUp((Table) callee, arguments[0]);
      }
      if (taken == arguments.length) {
        break;
      }
      arguments = Arrays.copyOfRange(arguments, taken, arguments.length);
    }
    return callee;
  }

  /** For so few, a loop is quicker than the library's copy. */
  private static void copy(Object[] values, int count, Object[] frame, int slot) {
    for (int i = 0; i < count; i++) {
      frame[slot + i] = values[i];
    }
  }

  private static Object local(Code code, Object[] frame) {
    Object[] owner = frame;
    for (int i = code.count; i > 0; i--) {
      owner = (Object[]) owner[0];
    }
    return owner[code.slot];
  }

  static Object delay(Code code, Object[] frame) {
    // A switch on an enum goes through two tables, which shows in the commonest paths.
    Code.Kind kind = code.kind;
    if (kind == Code.Kind.LOCAL) {
      return local(code, frame);
    }
    if (kind == Code.Kind.CONSTANT) {
      return code.datum;
    }
    return kind == Code.Kind.LAMBDA ? new Closure(code, frame) : new Thunk(code, frame);
  }

  private static Object[] delay(Code[] parts, int first, Object[] frame) {
    Object[] values = new Object[parts.length - first];
    for (int i = first; i < parts.length; i++) {
      values[i - first] = delay(parts[i], frame);
    }
    return values;
  }

  Object eval(Code code, Object[] frame) {
    if (depth >= MOST_DEPTH) {
      throw new Halt(Halt.Kind.EXHAUSTED, "it recurses too deeply");
    }
    depth++;
    try {
      return run(code, frame);
    } finally {
      depth--;
    }
  }

  private Object run(Code start, Object[] startFrame) {
    Code code = start;
    Object[] frame = startFrame;
    while (true) {
      Code[] parts = code.parts;
      Code.Kind kind = code.kind;
      if (kind == Code.Kind.APPLY) {
        Object function = operand(parts[0], frame);
        if (!(function instanceof Closure closure) || closure.lambda.count != parts.length - 1) {
          return apply(function, delay(parts, 1, frame));
        }
        spend(1);
        Object[] inner = new Object[closure.lambda.slot];
        inner[0] = closure.outer;
        for (int i = 1; i < parts.length; i++) {
          inner[i] = delay(parts[i], frame);
        }
        frame = inner;
        code = closure.lambda.parts[0];
      } else if (kind == Code.Kind.CASE) {
        Data data = (Data) operand(parts[0], frame);
        boolean matches = data.constructor == code.datum;
        if (matches) {
          copy(data.fields, data.fields.length, frame, code.slot);
        }
        code = parts[matches ? 1 : 2];
      } else if (kind == Code.Kind.LET) {
        boolean recursive = (Boolean) code.datum;
        for (int i = 0; i < parts.length - 1; i++) {
          frame[code.slot + i] = recursive ? new Thunk(parts[i], frame) : delay(parts[i], frame);
        }
        code = parts[parts.length - 1];
      } else {
        return simple(code, frame);
      }
    }
  }

  Object operand(Code code, Object[] frame) {
    Code.Kind kind = code.kind;
    if (kind == Code.Kind.LOCAL || kind == Code.Kind.CONSTANT) {
      Object value = kind == Code.Kind.LOCAL ? local(code, frame) : code.datum;
      // Most are evaluated already, and this much is small enough to be inlined.
      return !(value instanceof Thunk thunk)
          ? value
          : thunk.code == null ? thunk.content : force(thunk);
    }
    return eval(code, frame);
  }

  private Object simple(Code code, Object[] frame) {
    return switch (code.kind) {
      case CONSTRUCT -> new Data((Constructor) code.datum, delay(code.parts, 0, frame));
      case PRIMITIVE -> primitives.call((Primitive) code.datum, code.parts, frame);
      case DICTIONARY -> new Dictionary((Instance) code.datum, delay(code.parts, 0, frame));
      case SELECT -> select(code, (Dictionary) operand(code.parts[0], frame));
      case GLOBAL -> force(compiler.closed(((Global) code.datum).body()));
      case FAIL -> {
        Core.Fail failure = (Core.Fail) code.datum;
        throw new Halt(
            Halt.Kind.THROWN,
            failure.message() + (failure.place().inLibrary() ? "" : ", at " + failure.place()));
      }
      default -> force(delay(code, frame));
    };
  }

  /** A place in the code mostly sees one dictionary, whose members never change. */
  private Object select(Code code, Dictionary dictionary) {
    Code.Selection last = code.last;
    if (last == null || last.dictionary() != dictionary) {
      last = new Code.Selection(dictionary, member(dictionary, (String) code.datum));
      code.last = last;
    }
    return last.member();
  }

  private Object member(Dictionary dictionary, String name) {
    Object member = dictionary.members.get(name);
    if (member == null) {
      member =
          Instance.STANDARD.contains(name)
              ? primitives.constantly(isStandard(dictionary))
              : apply(compiler.global(dictionary.instance.member(name)), dictionary.context);
      dictionary.members.put(name, member);
    }
    return member;
  }

  private boolean isStandard(Dictionary dictionary) {
    return dictionary.instance.isStandard()
        && Arrays.stream(dictionary.context).allMatch(each -> isStandard((Dictionary) force(each)));
  }
}
