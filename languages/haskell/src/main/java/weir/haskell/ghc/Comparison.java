package weir.haskell.ghc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.NamedProperty;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.eval.Tester;
import weir.haskell.files.ModuleFile;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/**
 * Runs the properties of one module under GHC, and says whether that bears out Weir's verdicts.
 * Agreement needs a word from the probe that says so: silence, or an error, is never agreement.
 */
public final class Comparison implements AutoCloseable {
  /** The inputs of Weir's own on which a proved property is run. They meet its preconditions. */
  private static final int SAMPLES = 25;

  /** The tests at each of those, for a property that goes on to draw further values. */
  private static final int TESTS_OF_A_SAMPLE = 4;

  /** The tests of a proved property on QuickCheck's own inputs: as many as QuickCheck would run. */
  private static final int RANDOM_TESTS = 100;

  /** The tests in which QuickCheck may find a failure again, where it draws some of the values. */
  private static final int TESTS_FOR_A_FAILURE = 5_000;

  private static final int SECONDS_FOR_A_SAMPLE = 2;
  private static final int SECONDS_FOR_TESTS = 20;

  /** For GHCi to compile the modules, and for it to compile one command. */
  private static final int SECONDS_TO_LOAD = 900;

  private static final int SECONDS_TO_COMPILE = 60;

  /** How much of a message of GHC's is shown. */
  private static final int LINES_SHOWN = 8;

  private static final String MARK = "<<weir>> ";
  private static final String NOTE = "NOTE ";

  /** What the probe says of one trial. */
  private enum Outcome {
    HOLDS,
    FAILS,
    DISCARDED,
    UNKNOWN
  }

  private record Trial(Outcome outcome, List<String> notes) {}

  private final Program program;
  private final String compiler;
  private final BooleanSupplier stopped;
  private @Nullable Staging staging;
  private @Nullable Interpreter session;

  /** What holds for every property, if the module could not be loaded. */
  private @Nullable Opinion unloaded;

  /** The commands of a doctest that the session has had. */
  private List<String> setup = List.of();

  /** What GHCi said of the last command that it could not run. */
  private List<String> complaint = List.of();

  /** A comparison that starts the compiler when it is first asked. */
  public Comparison(Program program, String compiler, BooleanSupplier stopped) {
    this.program = program;
    this.compiler = compiler;
    this.stopped = stopped;
  }

  private static Opinion opinion(Opinion.Kind kind, String sentence, List<String> more) {
    return new Opinion(
        kind, Lists.concat(List.of(sentence), Lists.map(more, line -> "    " + line)));
  }

  private static Opinion unchecked(String reason, List<String> more) {
    return opinion(
        Opinion.Kind.UNCHECKED,
        "GHC has not checked this: " + reason + (more.isEmpty() ? "." : ":"),
        more);
  }

  private interface Check {
    Opinion of(Interpreter ghci, String function, Property property) throws IOException;
  }

  /** Runs a proved property on sample inputs of Weir's, and on QuickCheck's own. */
  public Opinion ofProof(NamedProperty named) {
    return checked(named, this::proof);
  }

  /**
   * Runs a disproved property at its counterexample.
   *
   * @param values its arguments, and then any values that it went on to draw
   */
  public Opinion ofCounterexample(NamedProperty named, List<String> values) {
    return checked(
        named, (ghci, function, property) -> counterexample(ghci, function, property, values));
  }

  private Opinion checked(NamedProperty named, Check check) {
    try {
      if (unloaded == null && (session == null || !session.isOpen())) {
        unloaded = load();
      }
      if (unloaded != null || session == null) {
        return requireNonNull(unloaded);
      }
      NamedProperty.Script script = named.script().get();
      String expression = script.expression();
      if (expression.isEmpty()) {
        return unchecked(
            "it cannot be run apart from its suite; give it a top-level name in this module",
            List.of());
      }
      Property property = named.meaning().get();
      StringBuilder type = new StringBuilder();
      for (Property.Argument argument : property.arguments()) {
        type.append("(" + program.vocabulary().partialSpelling(argument.site().type()) + ") -> ");
      }
      complaint = List.of();
      prepare(session, script.setup());
      return check.of(session, "((" + expression + ") :: " + type + "_)", property);
    } catch (IOException fault) {
      return unchecked(String.valueOf(fault.getMessage()), List.of());
    }
  }

  /** Starts a session with the module's whole scope; gives the reason if that cannot be done. */
  private @Nullable Opinion load() {
    try {
      close();
      Staging files = new Staging(program.tree());
      staging = files;
      files.write();
      ModuleFile main = program.tree().main();
      Interpreter ghci = new Interpreter(compiler, files.folder, main.folder(), stopped);
      session = ghci;
      setup = List.of();
      List<String> absent = new ArrayList<>();
      for (String name : files.imports()) {
        absent.addAll(
            accepts(ghci, "import qualified " + name + " ()") ? List.of() : List.of(name));
      }
      if (!absent.isEmpty()) {
        return unchecked(
            "it has no module "
                + String.join(", ", absent)
                + "; run Weir under `cabal exec` or `stack exec`",
            List.of());
      }
      List<String> driver = ghci.ask(":load " + Staging.PROBE, SECONDS_TO_COMPILE);
      if (!accepts(ghci, "import qualified " + Staging.PROBE)) {
        return unchecked("it does not compile Weir's driver for the tests", shown(driver));
      }
      List<String> said =
          ghci.ask(":load " + Staging.PROBE + " *" + main.source.name(), SECONDS_TO_LOAD);
      if (!accepts(ghci, ownScope())) {
        return opinion(Opinion.Kind.REJECTS, "GHC does not compile the module:", shown(said));
      }
      List<String> language =
          Lists.concat(
              main.source.extensions().flags(),
              List.of("-XPartialTypeSignatures", "-XFlexibleContexts"));
      ghci.ask(":seti " + String.join(" ", language), SECONDS_TO_COMPILE);
      return null;
    } catch (IOException fault) {
      return unchecked(String.valueOf(fault.getMessage()), List.of());
    }
  }

  /** Gives GHCi a doctest's commands. A reload takes back what earlier ones have declared. */
  private void prepare(Interpreter ghci, List<String> commands) throws IOException {
    if (!commands.equals(setup)) {
      ghci.ask(":reload", SECONDS_TO_LOAD);
      ghci.ask(ownScope(), SECONDS_TO_COMPILE);
      for (String command : commands) {
        ghci.ask(command.contains("\n") ? ":{\n" + command + "\n:}" : command, SECONDS_TO_COMPILE);
      }
      setup = commands;
    }
  }

  private static boolean accepts(Interpreter ghci, String command) throws IOException {
    return ghci.ask(command, SECONDS_TO_COMPILE).isEmpty();
  }

  private String ownScope() {
    return ":module *" + program.source().name();
  }

  /** A message of GHC's, without its account of its progress. */
  private List<String> shown(List<String> said) {
    return said.stream()
        .filter(line -> !line.matches("\\[ *\\d+ of \\d+] .*|(Ok|Failed), .* loaded\\."))
        .map(requireNonNull(staging)::restored)
        .limit(LINES_SHOWN)
        .toList();
  }

  private static String applied(String function, List<String> values) {
    return function + String.join("", Lists.map(values, value -> " (" + value + ")"));
  }

  /** One trial of each of the claims; none if they do not compile. */
  private List<Trial> trials(Interpreter ghci, List<String> claims, int tests, int seconds)
      throws IOException {
    String command =
        ":{\n%s.run %d %d [%s]\n:}"
            .formatted(Staging.PROBE, seconds, tests, String.join(", ", claims));
    int limit = SECONDS_TO_COMPILE + 2 * seconds * claims.size();
    List<String> said = ghci.ask(command, limit);
    List<String> modules = requireNonNull(staging).names();
    if (read(said).isEmpty() && modules.size() > 1) {
      // A value of an abstract type is written with constructors that only its own module has.
      String others =
          String.join(" *", Lists.filter(modules, name -> !name.equals(program.source().name())));
      ghci.ask(":module + *" + others, SECONDS_TO_COMPILE);
      List<String> again = ghci.ask(command, limit);
      ghci.ask(":module - " + others.replace("*", ""), SECONDS_TO_COMPILE);
      said = read(again).isEmpty() ? said : again;
    }
    List<Trial> trials = read(said);
    complaint = trials.isEmpty() && complaint.isEmpty() ? shown(said) : complaint;
    return trials.size() == claims.size() ? trials : List.of();
  }

  private static List<Trial> read(List<String> said) {
    List<Trial> trials = new ArrayList<>();
    for (String line : Lists.filter(said, each -> each.startsWith(MARK))) {
      String word = line.substring(MARK.length());
      if (word.startsWith(NOTE) && !trials.isEmpty()) {
        trials.get(trials.size() - 1).notes.add(word.substring(NOTE.length()));
      } else if (Lists.any(List.of(Outcome.values()), each -> each.name().equals(word))) {
        trials.add(new Trial(Outcome.valueOf(word), new ArrayList<>()));
      }
    }
    return trials;
  }

  private Trial trial(Interpreter ghci, String claim, int tests) throws IOException {
    List<Trial> one = trials(ghci, List.of(claim), tests, SECONDS_FOR_TESTS);
    return one.isEmpty() ? new Trial(Outcome.UNKNOWN, List.of()) : one.get(0);
  }

  private Opinion undecided(String otherwise) {
    return complaint.isEmpty()
        ? unchecked(otherwise, List.of())
        : unchecked("it could not run the property", complaint);
  }

  private Opinion proof(Interpreter ghci, String function, Property property) throws IOException {
    List<List<String>> samples =
        property.arguments().isEmpty() ? List.of() : new Tester(program, property).inputs(SAMPLES);
    List<Trial> trials =
        samples.isEmpty()
            ? List.of()
            : trials(
                ghci,
                Lists.map(samples, each -> applied(function, each)),
                TESTS_OF_A_SAMPLE,
                SECONDS_FOR_A_SAMPLE);
    List<Outcome> outcomes = Lists.map(trials, Trial::outcome);
    int failure = outcomes.indexOf(Outcome.FAILS);
    if (failure >= 0) {
      return opinion(
          Opinion.Kind.DIFFERS,
          "Weir proved it, but under GHC it fails at:",
          Lists.concat(assignments(property, samples.get(failure)), trials.get(failure).notes));
    }
    Trial random = trial(ghci, function, RANDOM_TESTS);
    if (random.outcome == Outcome.FAILS) {
      return opinion(
          Opinion.Kind.DIFFERS,
          "Weir proved it, but under GHC it fails" + (random.notes.isEmpty() ? "." : " at:"),
          random.notes);
    }
    int held = Collections.frequency(outcomes, Outcome.HOLDS);
    List<String> grounds = new ArrayList<>();
    grounds.addAll(held > 0 ? List.of(" on " + Printer.count(held, "sample input")) : List.of());
    if (random.outcome == Outcome.HOLDS) {
      grounds.add(property.arguments().isEmpty() ? "" : " in random tests");
    }
    return grounds.isEmpty()
        ? undecided("no test ended in time and met its preconditions")
        : opinion(
            Opinion.Kind.AGREES, "GHC agrees" + String.join(", and", grounds) + ".", List.of());
  }

  private static List<String> assignments(Property property, List<String> values) {
    List<String> lines = new ArrayList<>();
    for (Property.Argument argument : property.arguments()) {
      lines.add(argument.site().name() + " = " + values.get(lines.size()));
    }
    return lines;
  }

  private Opinion counterexample(
      Interpreter ghci, String function, Property property, List<String> values)
      throws IOException {
    int count = property.arguments().size();
    if (values.size() >= count) {
      List<String> arguments = values.subList(0, count);
      Outcome outcome = trial(ghci, applied(function, arguments), TESTS_FOR_A_FAILURE).outcome;
      // The values that it draws itself are QuickCheck's to choose, and may miss Weir's.
      boolean whole = values.size() == count;
      if (outcome == Outcome.FAILS && (whole || count > 0)) {
        return opinion(
            Opinion.Kind.AGREES,
            whole
                ? "GHC confirms this."
                : "GHC fails at these arguments too, with drawn values of its own.",
            List.of());
      } else if (whole && outcome != Outcome.UNKNOWN) {
        return opinion(
            Opinion.Kind.DIFFERS,
            "Weir disproved it, but under GHC it does not fail" + (count == 0 ? "." : " at:"),
            assignments(property, arguments));
      }
    }
    Trial random = trial(ghci, function, TESTS_FOR_A_FAILURE);
    return random.outcome == Outcome.FAILS
        ? opinion(
            Opinion.Kind.AGREES,
            "GHC finds it false too, at values that were drawn there:",
            random.notes)
        : undecided("the property draws some of these values itself, and no random test failed");
  }

  @Override
  public void close() throws IOException {
    if (session != null) {
      session.close();
    }
    if (staging != null) {
      staging.close();
    }
    session = null;
    staging = null;
  }
}
