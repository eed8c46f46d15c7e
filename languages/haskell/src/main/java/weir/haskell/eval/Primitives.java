package weir.haskell.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.haskell.core.Basics;
import weir.haskell.core.Core;
import weir.haskell.core.Primitive;
import weir.haskell.core.Site;
import weir.haskell.eval.Values.Data;
import weir.haskell.eval.Values.Table;
import weir.haskell.syntax.Escapes;

/** The evaluator's primitive operations, and what they note about the current test case. */
final class Primitives {
  /** A value that a quantifier took, under its variable's name, if it has one. */
  record Drawn(Site site, String name, Object value) {}

  private final Machine machine;
  private final Basics basics;
  private final Data yes;
  private final Data no;

  Tape tape = new Tape(List.of(), null);
  final List<Drawn> drawn = new ArrayList<>();
  final Set<String> assumed = new LinkedHashSet<>();
  boolean discarded;

  Primitives(Machine machine, Basics basics) {
    this.machine = machine;
    this.basics = basics;
    this.yes = new Data(basics.yes());
    this.no = new Data(basics.no());
  }

  void begin(Tape choices) {
    tape = choices;
    drawn.clear();
    discarded = false;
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
      case SHOW_TEXT ->
          list(
              Escapes.quote(
                  text(b).codePoints().boxed().toList(), (char) ((Integer) a).intValue()));
      case UNICODE -> (Object) Numbers.unicode((Long) a, ((Long) b).intValue());
      case NATIVE -> {
        Object result = Numbers.floating(text(a), b, c);
        yield result instanceof Boolean truth
            ? truth ? yes : no
            : result instanceof String digits ? list(digits) : result;
      }
      case ASSUME -> {
        assumed.add(text(a));
        yield b;
      }
      case DRAW -> draw(Numbers.big(a), Numbers.big(b));
      case FUNCTION -> new Table(a, b);
      case DISCARD -> {
        discarded = true;
        yield yes;
      }
      case FOR_ALL -> {
        Object predicate = machine.operand(parts[3], frame);
        yield machine.apply(predicate, generate((Site) a, nameIn(parts, frame), b, c));
      }
      case GIVE_UP, EVERY, EITHER -> throw new Halt(Halt.Kind.ABANDONED, "a generator gave up");
    };
  }

  /** The variable of the user's lambda, which is the last argument of the calling forAll. */
  private String nameIn(Code[] parts, Object[] frame) {
    Code generator = parts[1];
    Code function = new Code(Code.Kind.LOCAL, "", generator.slot + 1, generator.count);
    return machine.operand(function, frame) instanceof Values.Closure closure
            && closure.lambda.datum instanceof List<?> formals
            && formals.get(0) instanceof Core.Var variable
        ? variable.name
        : "";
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

  private Object draw(BigInteger from, BigInteger to) {
    BigInteger span = to.subtract(from);
    long most = span.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    return Numbers.normal(from.add(BigInteger.valueOf(tape.choose(most) * span.signum())));
  }

  /** A value of the generator, which is noted as the quantifier's. */
  Object generate(Site site, String name, Object generator, Object size) {
    Object value = make(((Data) machine.force(generator)).fields[0], size);
    drawn.add(new Drawn(site, name, value));
    return value;
  }

  /** Only finite and fully defined values count, so a generator's failure is no verdict. */
  private Object make(Object generator, Object size) {
    try {
      return whole(machine.apply(generator, size));
    } catch (Halt halt) {
      throw new Halt(Halt.Kind.ABANDONED, "its generator fails: " + halt.reason);
    }
  }

  /** The value, evaluated throughout. */
  Object whole(Object value) {
    Object result = machine.force(value);
    Object current = result;
    while (current instanceof Data data && data.fields.length > 0) {
      machine.spend(1);
      int last = data.fields.length - 1;
      for (int i = 0; i < last; i++) {
        data.fields[i] = whole(data.fields[i]);
      }
      current = data.fields[last] = machine.force(data.fields[last]);
    }
    return result;
  }

  /** A random function's result. An argument that throws is not blamed on the function. */
  Object lookUp(Table table, Object argument) {
    Object key;
    try {
      key = whole(argument);
    } catch (Halt halt) {
      throw new Halt(Halt.Kind.ABANDONED, "a random function met an undefined argument");
    }
    for (int i = 0; i < table.arguments.size(); i++) {
      if (equal(table.arguments.get(i), key)) {
        return table.results.get(i);
      }
    }
    Object result = make(table.generator, table.size);
    table.arguments.add(key);
    table.results.add(result);
    return result;
  }

  private boolean equal(Object first, Object second) {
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
