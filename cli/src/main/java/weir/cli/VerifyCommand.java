package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.cli.output.Console;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.verify.VerdictOptions;
import weir.cli.verify.VerdictOutput;
import weir.haskell.check.NamedProperty;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.SharedLemmas;
import weir.haskell.verify.Verification;
import weir.library.replay.Settings;

/** {@code weir verify}. */
@Command(
    name = "verify",
    description = "Prove or refute the properties of Haskell modules.",
    sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
  private static final String NO_PROPERTY =
      "No property was found. A property is a top-level binding named like prop_x, propX or prop1,"
          + " one that a test framework is given, or a doctest's prop>.";
  private static final String NOT_PROVED = "Nothing is proved under --events.";

  @CommandLine.ParentCommand private @Nullable Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A module, a folder of them, or FILE:LINE for the properties at that line.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Option(
      names = "--library-path",
      paramLabel = "DIR",
      description = "A folder of imported modules.")
  private List<Path> libraryPath = new ArrayList<>();

  @Mixin private VerdictOptions wanted = new VerdictOptions();

  @Option(
      names = "--list",
      description = "List the properties with their places, and prove nothing.")
  private boolean list;

  @Option(
      names = "--match",
      paramLabel = "PATTERN",
      description = "Take only properties whose names hold this text. A * stands for any text.")
  private List<String> patterns = new ArrayList<>();

  @Option(names = "--strict", description = "Assume no invariant that a comment does not name.")
  private boolean strict;

  @Option(names = "--watch", description = "Stay, and verify again whenever a file changes.")
  private boolean watch;

  @Option(names = "--events", description = "Print each property's translation, and prove nothing.")
  private boolean events;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = requireNonNull(main).console;
    Settings settings = limits.cached(console);
    settings.libraryPath = libraryPath;
    settings.strict = strict;
    settings.certify = wanted.certificates != null;
    try (Interrupt interrupt = new Interrupt()) {
      if (!watch) {
        return interrupt.status(verify(console, settings, path -> {}, interrupt));
      }
      Watch.loop(
          console,
          interrupt,
          (reads, stale) ->
              verify(
                  console,
                  settings,
                  reads,
                  () -> interrupt.getAsBoolean() || stale.getAsBoolean()));
      return Interrupt.STATUS;
    }
  }

  private boolean verify(
      Console console, Settings settings, Consumer<Path> reads, BooleanSupplier stopped)
      throws IOException {
    if (list) {
      return list(console, reads, stopped);
    }
    // This comes first, so that a file that cannot be read leaves no earlier run's report behind.
    VerdictOutput output = new VerdictOutput(console, wanted, stopped);
    Survey survey = new Survey(paths, patterns, libraryPath, reads);
    SharedLemmas shared = new SharedLemmas();
    List<Path> visited = new ArrayList<>();
    boolean met =
        survey.visit(
            console,
            stopped,
            (path, text, outline) -> {
              visited.add(path);
              output.reading(path, survey.before(path), survey.size());
              try {
                if (outline.obstacle() != null) {
                  throw outline.obstacle();
                }
                Verification module =
                    new Verification(
                        path, text, settings, stopped, reads, survey.selection, shared);
                if (events) {
                  module.events().forEach(part -> console.say(part.lines().toList(), 0));
                } else {
                  output.verify(path, text, module);
                }
              } catch (Problem unreadable) {
                for (NamedProperty each : outline.properties()) {
                  output.add(path, PropertyResult.of(each.name(), each.place(), unreadable));
                }
                if (outline.properties().isEmpty()) {
                  output.add(
                      path, PropertyResult.of("", start(path, unreadable.place()), unreadable));
                }
              }
            });
    boolean found = !visited.isEmpty();
    boolean whole = !stopped.getAsBoolean();
    String fault = !whole ? Output.INTERRUPTED : !found ? NO_PROPERTY : events ? NOT_PROVED : "";
    boolean passes = output.close(patterns.isEmpty() ? survey.named : List.of(), fault);
    if (whole && !found) {
      console.complain(NO_PROPERTY);
    }
    return met && (passes || (events && found && whole && output.isFaultless()));
  }

  private boolean list(Console console, Consumer<Path> reads, BooleanSupplier stopped)
      throws IOException {
    List<NamedProperty> all = new ArrayList<>();
    boolean met =
        new Survey(paths, patterns, libraryPath, reads)
            .visit(
                console,
                stopped,
                (path, text, outline) -> {
                  Problem obstacle = outline.obstacle();
                  if (obstacle != null) {
                    console.complain(
                        path
                            + ": warning: it is not read: "
                            + obstacle.place()
                            + ": "
                            + obstacle.reason());
                  }
                  all.addAll(outline.properties());
                  outline.properties().forEach(each -> list(each, console));
                });
    if (all.isEmpty()) {
      console.complain(NO_PROPERTY);
    }
    return met && !all.isEmpty();
  }

  /** Writes the property's place and name, and then those under which suites register it. */
  private void list(NamedProperty property, Console console) {
    list(property.label(), "", console);
    property.aliases().forEach(alias -> list(alias, property.name(), console));
  }

  private void list(Expr.Name name, String original, Console console) {
    Place place = name.place();
    if (!wanted.json) {
      console.say(
          place.file()
              + ":"
              + place.line()
              + ": "
              + name.text()
              + (original.isEmpty() ? "" : " (is " + original + ")"));
      return;
    }
    new JsonLines(console, false)
        .object(
            out -> {
              out.writeStringField("file", place.file());
              out.writeNumberField("line", place.line());
              out.writeStringField("name", name.text());
              if (!original.isEmpty()) {
                out.writeStringField("is", original);
              }
            });
  }

  /** The line of the module at which to report a fault, which may lie in another file. */
  private static Place start(Path module, Place fault) {
    String file = module.toString();
    return new Place(file, fault.file().equals(file) ? Math.max(1, fault.line()) : 1, 1);
  }
}
