package weir.logic.code;

import org.jspecify.annotations.Nullable;
import weir.logic.term.Cons;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Value;

/** A piece of a compiled term. */
interface Code {
  /** Returned by a tail call once it has put the new arguments in the frame. */
  Value AGAIN = new Cons(Num.ZERO, Num.ZERO);

  Value run(Value[] frame, Machine machine);

  /** Evaluates the arguments into the start of a new array of the given size. */
  static Value[] values(Code[] args, int size, Value[] frame, Machine machine) {
    Value[] values = new Value[size];
    for (int i = 0; i < args.length; i++) {
      values[i] = args[i].run(frame, machine);
    }
    return values;
  }

  /** A call of a defined function, linked on first use. */
  final class Call implements Code {
    private final Fn fn;
    private final Code[] args;
    private final boolean inTail;

    /** A function has one definition in every theory that has it, so the link never goes stale. */
    private @Nullable Routine callee;

    private boolean witnessed;

    Call(Fn fn, Code[] args, boolean inTail) {
      this.fn = fn;
      this.args = args;
      this.inTail = inTail;
    }

    @Override
    public Value run(Value[] frame, Machine machine) {
      Routine routine = callee;
      if (routine == null) {
        routine = machine.routineOf(fn);
        // Compiled code is shared, so a link to a witness would leak into proofs.
        witnessed = witnessed || !machine.isDefined(fn);
        callee = witnessed ? null : routine;
      }
      Value[] next = values(args, routine.frameSize(), frame, machine);
      if (inTail && !machine.tracing()) {
        System.arraycopy(next, 0, frame, 0, next.length);
        return AGAIN;
      }
      return machine.call(fn, routine, next);
    }
  }
}
