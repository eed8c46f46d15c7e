package weir.logic.code;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUBRP;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/** The functions that are computed directly. Each coerces ill-typed arguments as its axioms do. */
public final class Primitives {
  /** Sharing lets a short computation build a tree too big to compare or print. */
  private static final int MOST_CELLS = 200_000_000;

  private static final int MOST_WORDS = 1 << 16;

  private Primitives() {}

  public static boolean covers(Fn fn) {
    return switch (fn.op()) {
      case OTHER, SUBRP, APPLY_SUBR, FORMALS, BODY, V_AND_C, V_AND_C_APPLY, APPLY, EVAL, FOR ->
          false;
      default -> true;
    };
  }

  public static Value apply(Fn fn, Value[] args, Machine machine) {
    return switch (fn.op()) {
      case CONSTRUCTOR -> bounded(fn.shell().construct(args));
      case BASE -> fn.shell().baseObject();
      case IF -> args[0] != F ? args[1] : args[2];
      case LISP -> LispPrimitives.apply(fn, args, machine);
      default ->
          args.length == 1
              ? unary(fn, args[0], machine)
              : binary(fn.op(), args[0], args[1], machine);
    };
  }

  static Value bounded(Value value) {
    if (value.cells() > MOST_CELLS) {
      throw Irreducible.pastLimit("the value is too large");
    }
    return value;
  }

  static Value unary(Fn fn, Value x, Machine machine) {
    return switch (fn.op()) {
      case RECOGNIZER -> Core.truth(x.type().meets(fn.recognised()));
      case ACCESSOR -> fn.shell().access(fn.field(), x);
      case NOT -> Core.truth(x == F);
      case COUNT -> count(x, machine);
      default -> throw new IllegalArgumentException(fn.name());
    };
  }

  static Value binary(Op op, Value x, Value y, Machine machine) {
    return switch (op) {
      case EQUAL -> Core.truth(x.equals(y));
      case AND -> Core.truth(x != F && y != F);
      case OR -> Core.truth(x != F || y != F);
      case IMPLIES -> Core.truth(x == F || y != F);
      default -> arithmetic(op, x.fix(), y.fix(), machine);
    };
  }

  /** The same as by their definitions, which take each object as its FIX less its deficit. */
  public static Value ofIntegers(Fn fn, Value left, Value right, Machine machine) {
    Num x = Integers.valueOf(left);
    Num y = Integers.valueOf(right);
    charge(x, y, machine);
    return fn == INT_LESS
        ? Core.truth(x.compareTo(y) < 0)
        : Integers.of(fn == INT_PLUS ? x.plus(y) : fn == INT_MINUS ? x.minus(y) : x.times(y));
  }

  static void charge(Num x, Num y, Machine machine) {
    int words = x.words() + y.words();
    if (words > 2) {
      if (words > MOST_WORDS) {
        throw Irreducible.pastLimit("the number is too large");
      }
      machine.spend(words + (long) x.words() * y.words() / 64);
    }
  }

  private static Value arithmetic(Op op, Num x, Num y, Machine machine) {
    charge(x, y, machine);
    return switch (op) {
      case LESSP -> Core.truth(x.compareTo(y) < 0);
      case PLUS -> x.plus(y);
      case DIFFERENCE -> x.compareTo(y) > 0 ? x.minus(y) : Num.ZERO;
      case TIMES -> x.times(y);
      case QUOTIENT -> y == Num.ZERO ? y : x.quotient(y);
      case REMAINDER -> y == Num.ZERO ? x : x.remainder(y);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static Num count(Value value, Machine machine) {
    Num total = Num.ZERO;
    Deque<Value> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      Value next = pending.pop();
      machine.spend(1);
      if (next.type() == TypeSet.NUMBER) {
        total = total.plus(next.fix());
      } else if (next.maker().op() == Op.CONSTRUCTOR && next != T && next != F) {
        total = total.plus(Num.ONE);
        for (int i = 0; i < next.maker().arity(); i++) {
          pending.push(next.part(i));
        }
      }
    }
    return total;
  }
}
