package weir.logic.code;

import static weir.logic.term.Core.F;

import weir.logic.term.Cons;
import weir.logic.term.Num;
import weir.logic.term.Value;

/**
 * A piece of a compiled term.
 *
 * <p>A call through this class can reach many kinds of piece, so the JVM cannot inline it. Pieces
 * therefore reach their parts through {@link #value} and {@link #holds}, which name the commonest
 * kinds and so spare them that call.
 */
abstract class Code {
  /** Returned by a tail call once it has put the new arguments in the frame. */
  static final Value AGAIN = new Cons(Num.ZERO, Num.ZERO);

  abstract Value run(Value[] frame, Machine machine);

  static Value value(Code code, Value[] frame, Machine machine) {
    if (code instanceof Operands.Path path) {
      return path.run(frame, machine);
    }
    return code instanceof Operands.Constant constant ? constant.value : code.run(frame, machine);
  }

  /** Whether the value is other than F. */
  static boolean holds(Code code, Value[] frame, Machine machine) {
    if (code instanceof Decisions.IsPair test) {
      return test.holds(frame, machine);
    }
    return code instanceof Decisions.Same test
        ? test.holds(frame, machine)
        : code.run(frame, machine) != F;
  }

  /** Evaluates the arguments into the start of a new array of the given size. */
  static Value[] values(Code[] args, int size, Value[] frame, Machine machine) {
    Value[] values = new Value[size];
    for (int i = 0; i < args.length; i++) {
      values[i] = value(args[i], frame, machine);
    }
    return values;
  }
}
