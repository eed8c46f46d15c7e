package weir.haskell.eval;

import java.math.BigInteger;
import java.util.List;
import weir.haskell.core.Basics;
import weir.haskell.core.Primitive;
import weir.haskell.eval.Values.Data;

/** The evaluator's primitive operations, and what they note about the current test case. */
final class Primitives {
  private final Machine machine;
  private final Basics basics;
  private final Data yes;
  private final Data no;

  /**
   * Whether a value has been made up for an unspecified function. Constants may keep it for good.
   */
  boolean hasGuessed;

  Primitives(Machine machine, Basics basics) {
    this.machine = machine;
    this.basics = basics;
    this.yes = new Data(basics.yes());
    this.no = new Data(basics.no());
  }

  boolean isTrue(Object value) {
    return ((Data) machine.force(value)).constructor == basics.yes();
  }

  /** The function that ignores its argument, and gives this answer. */
  Object constantly(boolean answer) {
    Code lambda = new Code(Code.Kind.LAMBDA, List.of(), 2, 1, Code.constant(answer ? yes : no));
    return new Values.Closure(lambda, new Object[0]);
  }

  Object call(Primitive primitive, Code[] parts, Object[] frame) {
    if (primitive == Primitive.EITHER) {
      return either(parts, frame);
    } else if (primitive == Primitive.FOR_ALL) {
      return machine.draws.forAll(parts, frame);
    } else if (primitive == Primitive.IN_PROOF || primitive == Primitive.MODELLED) {
      return machine.operand(parts[1], frame);
    } else if (primitive == Primitive.UNDECIDED) {
      return undecided(parts[0], frame);
    }
    Object a = machine.operand(parts[0], frame);
    if (primitive == Primitive.SEQ) {
      // A newtype has no box of its own.
      while (a instanceof Data data && data.constructor.type.isNewtype) {
        a = machine.force(data.fields[0]);
      }
    }
    Object b = parts.length > 1 ? machine.operand(parts[1], frame) : a;
    Object c = parts.length > 2 ? machine.operand(parts[2], frame) : a;
    return switch (primitive) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO -> {
        machine.spend(a instanceof BigInteger big ? big.bitLength() / Long.SIZE : 0);
        yield Numbers.arithmetic(primitive, a, b);
      }
      case LESS -> Numbers.less(a, b) ? yes : no;
      case EQUAL -> equal(a, b) ? yes : no;
      case WRAP -> Numbers.wrap(a, b, c);
      case COERCE, SEQ -> b;
      case ORD -> (Object) ((Integer) a).longValue();
      case CHR -> (Object) ((Long) a).intValue();
      case ERROR -> throw new Halt(Halt.Kind.THROWN, text(a));
      case SHOW_INTEGER -> list(a.toString());
      case UNSPECIFIED -> {
        hasGuessed = true;
        yield (long) List.of(Numbers.big(a), Numbers.big(b), Numbers.big(c)).hashCode();
      }
      case UNICODE -> (Object) Numbers.unicode((Long) a, ((Long) b).intValue());
      case NATIVE -> {
        Object result = Numbers.floating(text(a), b, c);
        yield result instanceof Boolean truth
            ? truth ? yes : no
            : result instanceof String digits ? list(digits) : result;
      }
      case ASSUME -> {
        machine.draws.assumed.add(text(a));
        yield b;
      }
      case DRAW -> machine.draws.draw(a, b);
      case FUNCTION -> new Table(a, b);
      case DISCARD -> {
        machine.draws.discarded = true;
        yield yes;
      }
      case GIVE_UP, EVERY, EITHER, FOR_ALL, IN_PROOF, MODELLED, UNDECIDED ->
          throw new Halt(Halt.Kind.ABANDONED, "a generator gave up");
    };
  }

  private Object undecided(Code code, Object[] frame) {
    try {
      return machine.operand(code, frame);
    } catch (Halt halt) {
      throw halt.kind == Halt.Kind.THROWN
          ? new Halt(Halt.Kind.ABANDONED, "GHC may not evaluate what throws here")
          : halt;
    }
  }

  private Object either(Code[] parts, Object[] frame) {
    try {
      if (isTrue(machine.operand(parts[0], frame))) {
        return yes;
      }
    } catch (Halt halt) {
      if (halt.kind != Halt.Kind.THROWN) {
        throw halt;
      }
    }
    return machine.operand(parts[1], frame);
  }

  boolean equal(Object first, Object second) {
    Object left = machine.force(first);
    Object right = machine.force(second);
    while (left instanceof Data a && right instanceof Data b) {
      machine.spend(1);
      int last = a.fields.length - 1;
      if (a.constructor != b.constructor || last < 0) {
        return a.constructor == b.constructor;
      }
      for (int i = 0; i < last; i++) {
        if (!equal(a.fields[i], b.fields[i])) {
          return false;
        }
      }
      left = machine.force(a.fields[last]);
      right = machine.force(b.fields[last]);
    }
    if (!(left instanceof Number)) {
      throw new Halt(Halt.Kind.ABANDONED, "functions cannot be compared by a test");
    }
    return left.equals(right);
  }

  String text(Object string) {
    StringBuilder text = new StringBuilder();
    for (Data cell = (Data) machine.force(string);
        cell.fields.length > 0;
        cell = (Data) machine.force(cell.fields[1])) {
      machine.spend(1);
      text.appendCodePoint((Integer) machine.force(cell.fields[0]));
    }
    return text.toString();
  }

  private Object list(String text) {
    Object list = new Data(basics.nil());
    int[] codes = text.codePoints().toArray();
    machine.spend(codes.length);
    for (int i = codes.length - 1; i >= 0; i--) {
      list = new Data(basics.cons(), codes[i], list);
    }
    return list;
  }
}
