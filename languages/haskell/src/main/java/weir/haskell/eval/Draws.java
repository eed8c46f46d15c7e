package weir.haskell.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.eval.Values.Closure;
import weir.haskell.eval.Values.Data;
import weir.haskell.eval.Values.Partial;
import weir.haskell.eval.Values.Thunk;
import weir.haskell.syntax.Place;

/**
 * The random values of the current test, and what else is noted about it.
 *
 * <p>A value is evaluated throughout as it is drawn, so that its choices lie together on the tape.
 * A part that throws is left to throw again: as in QuickCheck, it fails a test that looks at it.
 */
final class Draws {
  /** A value that a quantifier took, under its variable's name, if it has one. */
  record Drawn(Site site, String name, Object value) {}

  final List<Drawn> drawn = new ArrayList<>();
  final Set<String> assumed = new LinkedHashSet<>();
  boolean discarded;
  Tape tape = new Tape(List.of(), null);

  /** Whether the calls of every generated function are recorded, so that it can be written out. */
  boolean recording;

  /** The types of which a random function sees only what a {@code coarbitrary} tells it. */
  List<Type> veiled = List.of();

  private final Machine machine;

  Draws(Machine machine) {
    this.machine = machine;
  }

  /** Code that throws the same again. */
  static Code throwing(Halt thrown) {
    return Code.of(Code.Kind.FAIL, new Core.Fail(Place.NOWHERE, thrown.reason));
  }

  void begin(Tape choices) {
    tape = choices;
    drawn.clear();
    discarded = false;
  }

  Object draw(Object first, Object last) {
    if (first instanceof Long a
        && last instanceof Long b
        && a == a.intValue()
        && b == b.intValue()) {
      return a + tape.choose(Math.abs(b - a)) * Long.signum(b - a);
    }
    BigInteger from = Numbers.big(first);
    BigInteger to = Numbers.big(last);
    BigInteger span = to.subtract(from);
    long most = span.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    return Numbers.normal(from.add(BigInteger.valueOf(tape.choose(most) * span.signum())));
  }

  /** Takes a site, a generator, a size and a predicate, and tries the last on one value. */
  Object forAll(Code[] parts, Object[] frame) {
    Object value =
        generate(
            (Site) machine.operand(parts[0], frame),
            nameIn(parts[1], frame),
            Machine.delay(parts[1], frame),
            Machine.delay(parts[2], frame));
    return machine.apply(machine.operand(parts[3], frame), value);
  }

  /** The variable of the user's lambda, which follows the generator among forAll's arguments. */
  private String nameIn(Code generator, Object[] frame) {
    Code function = new Code(Code.Kind.LOCAL, "", generator.slot + 1, generator.count);
    Object value = machine.operand(function, frame);
    int given = value instanceof Values.Partial partial ? partial.arguments.length : 0;
    return (value instanceof Values.Partial partial ? partial.function : value)
                instanceof Closure closure
            && closure.lambda.datum instanceof List<?> formals
            && formals.get(given) instanceof Core.Var variable
        ? variable.name
        : "";
  }

  /** A value of the generator, which is noted as the quantifier's. */
  Object generate(Site site, String name, Object generator, Object size) {
    return take(site, name, () -> machine.apply(((Data) machine.force(generator)).fields[0], size));
  }

  /** The value, which is noted as the quantifier's. */
  Object take(Site site, String name, Supplier<Object> source) {
    Object made = make(source);
    Object value = recording ? recorded(made) : made;
    drawn.add(new Drawn(site, name, value));
    return value;
  }

  /** Only finite values count, so a generator that does not end gives no verdict. */
  private Object make(Supplier<Object> source) {
    try {
      return settled(source);
    } catch (Halt halt) {
      throw new Halt(Halt.Kind.ABANDONED, "its generator fails: " + halt.reason);
    }
  }

  /** The value, evaluated throughout. The only thunks that are left in it throw. */
  Object settled(Supplier<Object> source) {
    Object result = attempted(source);
    Object current = result;
    while (current instanceof Data data && data.fields.length > 0) {
      machine.spend(1);
      int last = data.fields.length - 1;
      for (int i = 0; i < last; i++) {
        Object field = data.fields[i];
        data.fields[i] = settled(() -> field);
      }
      current = data.fields[last] = attempted(() -> data.fields[last]);
    }
    return result;
  }

  private Object attempted(Supplier<Object> source) {
    try {
      return machine.force(source.get());
    } catch (Halt halt) {
      if (halt.kind != Halt.Kind.THROWN) {
        throw halt;
      }
      return new Thunk(throwing(halt), new Object[0]);
    }
  }

  /** A copy of a settled value, whose functions record their calls. */
  private Object recorded(Object value) {
    if (value instanceof Data data && !data.constructor.is("Property")) {
      return new Data(data.constructor, Arrays.stream(data.fields).map(this::recorded).toArray());
    }
    return value instanceof Closure || value instanceof Partial ? new Table(value, null) : value;
  }

  /** A generated function's result. A random one draws it when it first meets the key. */
  Object lookUp(Table table, Object argument) {
    Object size = table.size;
    if (size == null) {
      Object made = machine.apply(table.source, argument);
      Object result = made instanceof Data ? made : recorded(made);
      table.rows.add(new Table.Row(argument, argument, result));
      return result;
    }
    Object whole = make(() -> argument);
    if (has(whole, Thunk.class::isInstance)) {
      throw new Halt(Halt.Kind.ABANDONED, "a random function met an undefined argument");
    }
    for (Table.Row row : table.rows) {
      if (machine.primitives.equal(row.argument(), whole)) {
        return machine.force(row.result());
      }
    }
    Object[] source = ((Data) table.source).fields;
    Object key = veiled.isEmpty() ? whole : key(source[0], whole);
    Object result =
        table.rows.stream()
            .filter(row -> !veiled.isEmpty() && machine.primitives.equal(row.key(), key))
            .map(Table.Row::result)
            .findFirst()
            .orElseGet(() -> make(() -> machine.apply(source[1], size)));
    table.rows.add(new Table.Row(whole, key, recording ? recorded(result) : result));
    return machine.force(table.rows.get(table.rows.size() - 1).result());
  }

  /** The default {@code coarbitrary} gives a value whole, which may then show too much. */
  private Object key(Object function, Object argument) {
    Object key = make(() -> machine.apply(function, argument));
    // It is the user's coarbitrary that throws, if anything does.
    machine.primitives.equal(key, key);
    if (has(key, part -> part instanceof Data data && veiled.contains(data.constructor.type))) {
      throw new Halt(Halt.Kind.ABANDONED, "a random function cannot follow a coarbitrary");
    }
    return key;
  }

  private static boolean has(Object value, java.util.function.Predicate<Object> test) {
    if (value instanceof Data data) {
      for (Object field : data.fields) {
        if (has(field, test)) {
          return true;
        }
      }
    }
    return test.test(value);
  }
}
