package weir.haskell.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.logic.term.Lists;

/** Tests one property on what its generators make. The tests are the same on every run. */
public final class Tester {
  /** The steps that one test may take. */
  private static final long CASE_STEPS = 400_000;

  /** The steps that shrinking may take. */
  private static final long SHRINKING_STEPS = 10_000_000;

  /** The steps in which sample inputs are looked for: some thousands of small tests. */
  private static final long SAMPLING_STEPS = 500_000;

  /** What a test costs besides its steps, so that trivial ones use up a budget too. */
  private static final long OVERHEAD = 100;

  /** QuickCheck's largest size. */
  private static final int LARGEST = 99;

  /** Most faults show at a size below this, where tests are cheap and values collide. */
  private static final int SMALL = 12;

  /** One test in this many may be large. */
  private static final int LARGE_EVERY = 16;

  /** How many values of each quantifier are kept, for invariants to be tried on. */
  private static final int MOST_SAMPLES = 1000;

  private static final long SEED = 1979;

  /** What the library assumes on reaching {@code expectFailure}. */
  public static final String EXPECTS_FAILURE = "expectFailure";

  private enum Result {
    HELD,
    FAILED,
    UNDECIDED
  }

  private final Property property;
  private final Machine machine;
  private final ValueText text;
  private final Object test;
  private final List<Object> generators;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Map<Site, List<Object>> samples = new LinkedHashMap<>();
  private int tests;
  private int passed;
  private int expecting;
  private int unexpecting;
  private long spent;

  /** What the latest run threw; empty if nothing. */
  private String exception = "";

  private @Nullable Counterexample endless;

  public Tester(Program program, Property property) {
    this.property = property;
    this.machine = new Machine(program.basics());
    this.text = new ValueText(program, this::settled);
    machine.draws.veiled = Lists.map(program.definers("CoArbitrary", "coarbitrary"), Type::head);
    List<Core.Var> formals = Lists.map(property.arguments(), each -> new Core.Var(""));
    Core.Var size = new Core.Var("");
    Core holds = property.at(formals).on(program.builtIn("testing").on(size));
    this.test = machine.load(Core.lambda(Lists.concat(formals, List.of(size)), holds));
    this.generators = Lists.map(property.arguments(), each -> machine.load(each.generator()));
  }

  /** How many tests have met their preconditions and passed. */
  public int passed() {
    return passed;
  }

  /** Whether some test that met its preconditions was under {@code expectFailure}. */
  public boolean expectsFailure() {
    return expecting > 0;
  }

  /** Whether some such test was not. */
  public boolean expectsSuccess() {
    return unexpecting > 0;
  }

  /** The first values on which the property ran out of steps. */
  public Optional<Counterexample> endless() {
    return Optional.ofNullable(endless);
  }

  /** Goes on testing for that many steps, unless stopped. */
  public Optional<Counterexample> search(long steps, BooleanSupplier stopped) {
    long end = spent + steps;
    while (spent < end && !stopped.getAsBoolean()) {
      tests++;
      int limit = tests % LARGE_EVERY == 0 ? LARGEST : SMALL;
      int size = random.nextInt(Math.min(limit, tests / 2) + 1);
      Tape tape = new Tape(List.of(), random);
      Result result = run(tape, size);
      if (result == Result.FAILED) {
        return shrunk(tape.made, size, stopped);
      }
      passed += result == Result.HELD && !machine.draws.discarded ? 1 : 0;
      for (Draws.Drawn each : machine.draws.drawn) {
        List<Object> kept = samples.computeIfAbsent(each.site(), site -> new ArrayList<>());
        if (kept.size() < MOST_SAMPLES) {
          kept.add(each.value());
        }
      }
      if (tape.made.isEmpty() && generators.isEmpty() && machine.draws.drawn.isEmpty()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Up to that many different lists of arguments, in Haskell, at which the property holds. */
  public List<List<String>> inputs(int count) {
    Set<List<String>> found = new LinkedHashSet<>();
    long end = spent + SAMPLING_STEPS;
    machine.draws.recording = true;
    while (found.size() < count && spent < end) {
      Result result = run(new Tape(List.of(), random), random.nextInt(SMALL + 1));
      if (result == Result.HELD && !machine.draws.discarded) {
        found.add(
            Lists.map(
                List.copyOf(machine.draws.drawn.subList(0, generators.size())),
                each -> text.show(each.value(), 0)));
      }
    }
    machine.draws.recording = false;
    return List.copyOf(found);
  }

  private Optional<Counterexample> shrunk(List<Long> choices, int size, BooleanSupplier stopped) {
    Counterexample first = current();
    long end = spent + SHRINKING_STEPS;
    List<Long> least =
        Shrinker.shrink(
            choices,
            script -> {
              Tape tape = new Tape(script, null);
              return run(tape, size) == Result.FAILED ? Optional.of(tape.made) : Optional.empty();
            },
            () -> spent < end && !stopped.getAsBoolean());
    machine.draws.recording = true;
    Result again = run(new Tape(least, null), size);
    machine.draws.recording = false;
    return Optional.of(again == Result.FAILED ? current() : first);
  }

  private Result run(Tape tape, long size) {
    machine.draws.begin(tape);
    return judge(
        size,
        () -> {
          List<Object> values = new ArrayList<>();
          for (Property.Argument argument : property.arguments()) {
            Site site = argument.site();
            values.add(
                machine.draws.generate(site, site.name(), generators.get(values.size()), size));
          }
          return values;
        });
  }

  private Result judge(long size, java.util.function.Supplier<List<Object>> arguments) {
    machine.fuel = CASE_STEPS;
    exception = "";
    machine.draws.assumed.remove(EXPECTS_FAILURE);
    try {
      Object[] all = Lists.concat(arguments.get(), List.of(size)).toArray();
      return machine.primitives.isTrue(machine.apply(test, all))
          ? machine.draws.discarded ? Result.HELD : counted(Result.HELD)
          : counted(Result.FAILED);
    } catch (Halt halt) {
      if (halt.kind == Halt.Kind.THROWN) {
        exception = halt.reason.isEmpty() ? "an error" : halt.reason;
        return counted(Result.FAILED);
      } else if (halt.kind == Halt.Kind.EXHAUSTED && endless == null) {
        endless = current();
      }
      return Result.UNDECIDED;
    } finally {
      spent += OVERHEAD + CASE_STEPS - machine.fuel;
    }
  }

  private Result counted(Result result) {
    if (result == Result.FAILED && machine.primitives.hasGuessed) {
      return Result.UNDECIDED;
    }
    if (machine.draws.assumed.contains(EXPECTS_FAILURE)) {
      expecting++;
    } else {
      unexpecting++;
    }
    return result;
  }

  /** The value, evaluated as far as one test's steps allow. */
  private Object settled(Object value) {
    long fuel = machine.fuel;
    machine.fuel = CASE_STEPS;
    try {
      return machine.draws.settled(() -> value);
    } catch (Halt endless) {
      return new Values.Thunk(Draws.throwing(endless), new Object[0]);
    } finally {
      machine.fuel = fuel;
    }
  }

  /** The values of the latest run. */
  private Counterexample current() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Draws.Drawn each : List.copyOf(machine.draws.drawn)) {
      if (each.value() instanceof Values.Data data && data.constructor.is("Property")) {
        continue;
      }
      boolean named = !each.name().isEmpty() && !values.containsKey(each.name());
      values.put(named ? each.name() : "arg" + (values.size() + 1), text.show(each.value(), 0));
    }
    return new Counterexample(
        Collections.unmodifiableMap(values), exception, List.copyOf(machine.draws.assumed));
  }

  /** Whether the closed expression is True, when each random choice in it is the first. */
  public boolean holds(Core condition) {
    machine.draws.begin(new Tape(List.of(), null));
    return satisfies(machine.load(condition));
  }

  /**
   * Whether the property fails at these arguments, which its generators must be able to make. They
   * are evaluated as by {@link #holds}, and any further quantifiers take random values.
   */
  public Optional<Counterexample> confirm(List<Core> values) {
    machine.draws.recording = true;
    try {
      for (int size = 0; size <= SMALL; size++) {
        machine.draws.begin(new Tape(List.of(), null));
        if (judge(size, () -> taken(values)) == Result.FAILED) {
          return Optional.of(current());
        }
      }
      return Optional.empty();
    } finally {
      machine.draws.recording = false;
    }
  }

  private List<Object> taken(List<Core> values) {
    List<Object> arguments = new ArrayList<>();
    for (Property.Argument argument : property.arguments()) {
      Object value = machine.load(values.get(arguments.size()));
      arguments.add(machine.draws.take(argument.site(), argument.site().name(), () -> value));
    }
    machine.draws.tape = new Tape(List.of(), random);
    return arguments;
  }

  private boolean satisfies(Object predicate, Object... arguments) {
    machine.fuel = CASE_STEPS;
    try {
      return machine.primitives.isTrue(machine.apply(predicate, arguments));
    } catch (Halt halt) {
      return false;
    }
  }

  /** How many values of the quantifier are kept. */
  public int sampleCount(Site site) {
    return samples.getOrDefault(site, List.of()).size();
  }

  /** A kept value of the quantifier of which the predicate is not True, if there is one. */
  public Optional<String> exception(Site site, Core predicate) {
    Object function = machine.load(predicate);
    for (Object value : samples.getOrDefault(site, List.of())) {
      if (!satisfies(function, value)) {
        return Optional.of(text.show(value, 0));
      }
    }
    return Optional.empty();
  }

  /** The value of a closed expression of type String, or what it throws. */
  public static String evaluate(Program program, Core string) {
    Machine machine = new Machine(program.basics());
    machine.fuel = SHRINKING_STEPS;
    try {
      return machine.primitives.text(machine.load(string));
    } catch (Halt halt) {
      return halt.kind == Halt.Kind.THROWN ? "exception" : halt.reason;
    }
  }
}
