package weir.logic.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Value;

/** The pieces of code that apply a function to the values of all its arguments. */
final class Calls {
  private Calls() {}

  /** A call of a defined function, linked on first use. */
  static final class Defined extends Code {
    private final Fn fn;
    private final Code[] args;
    private final boolean inTail;

    /** A function has one definition in every theory that has it, so the link never goes stale. */
    private @Nullable Routine callee;

    private boolean witnessed;

    /**
     * @param inTail whether it is a call of the routine that it is in, and gives that its value
     */
    Defined(Fn fn, Code[] args, boolean inTail) {
      this.fn = fn;
      this.args = args;
      this.inTail = inTail;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      Routine routine = callee;
      if (routine == null) {
        routine = machine.routineOf(fn);
        // Compiled code is shared, so a link to a witness would leak into proofs.
        witnessed = witnessed || !machine.isDefined(fn);
        callee = witnessed ? null : routine;
      }
      if (!inTail || machine.tracing()) {
        return machine.call(fn, routine, values(args, routine.frameSize(), frame, machine));
      }
      refill(0, frame, machine);
      Arrays.fill(frame, args.length, frame.length, null);
      return AGAIN;
    }

    /** Every argument is computed, two to a level, before any of them is stored. */
    private void refill(int from, Value[] frame, Machine machine) {
      int left = args.length - from;
      if (left > 0) {
        Value first = value(args[from], frame, machine);
        if (left > 1) {
          Value second = value(args[from + 1], frame, machine);
          if (left > 2) {
            refill(from + 2, frame, machine);
          }
          frame[from + 1] = second;
        }
        frame[from] = first;
      }
    }
  }

  /** A call that the machine makes: a constructor, or one of the interpreter's functions. */
  static final class General extends Code {
    private final Fn fn;
    private final Code[] args;

    General(Fn fn, Code[] args) {
      this.fn = fn;
      this.args = args;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return machine.apply(fn, values(args, args.length, frame, machine));
    }
  }

  /** CONS. */
  static final class Pair extends Code {
    private final Code head;
    private final Code tail;

    Pair(Code head, Code tail) {
      this.head = head;
      this.tail = tail;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return Primitives.bounded(new Cons(value(head, frame, machine), value(tail, frame, machine)));
    }
  }

  /** A function of one argument that is computed directly. */
  static final class Unary extends Code {
    private final Fn fn;
    private final Code operand;

    Unary(Fn fn, Code operand) {
      this.fn = fn;
      this.operand = operand;
    }

    static boolean covers(Fn fn) {
      return fn == Core.ZEROP
          || fn == Core.FIX
          || fn == Core.ADD1
          || (fn.op() != Op.CONSTRUCTOR && fn.op() != Op.LISP && Primitives.covers(fn));
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      Value x = value(operand, frame, machine);
      if (fn == Core.CAR || fn == Core.CDR) {
        return fn == Core.CAR ? x.car() : x.cdr();
      }
      if (fn == Core.ZEROP) {
        return Core.truth(x.fix() == Num.ZERO);
      }
      if (fn == Core.FIX || fn == Core.ADD1) {
        return fn == Core.FIX ? x.fix() : x.fix().plus(Num.ONE);
      }
      return Primitives.unary(fn, x, machine);
    }
  }

  /** A sum, product, comparison or the like, of natural numbers or of integers. */
  static final class Arithmetic extends Code {
    private final Fn fn;
    private final boolean ofIntegers;
    private final Code left;
    private final Code right;

    Arithmetic(Fn fn, boolean ofIntegers, Code left, Code right) {
      this.fn = fn;
      this.ofIntegers = ofIntegers;
      this.left = left;
      this.right = right;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      Value x = value(left, frame, machine);
      Value y = value(right, frame, machine);
      return ofIntegers
          ? Primitives.ofIntegers(fn, x, y, machine)
          : Primitives.binary(fn.op(), x, y, machine);
    }
  }
}
