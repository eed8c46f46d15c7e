package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.JUnitXml;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.report.HtmlReport;
import weir.haskell.check.NamedProperty;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult;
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

  @Option(names = "--json", description = "Write one JSON object for each property.")
  private boolean json;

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

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write an HTML report of the translations.")
  private @Nullable Path report;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each proved property's translation.")
  private @Nullable Path certificates;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = requireNonNull(main).console;
    Settings settings = limits.cached(console);
    settings.libraryPath = libraryPath;
    settings.strict = strict;
    settings.certify = certificates != null;
    settings.keepProofs = report != null;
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
    // These come first, so that a file that cannot be read leaves no earlier run's report behind.
    JUnitXml cases = junit == null ? null : new JUnitXml(junit);
    HtmlReport pages = report == null ? null : new HtmlReport(report);
    Survey survey = new Survey(paths, patterns, libraryPath, reads);
    VerdictOutput output =
        new VerdictOutput(
            console,
            json,
            cases,
            pages,
            certificates == null ? null : new CertificateFiles(certificates));
    List<Path> visited = new ArrayList<>();
    boolean met =
        survey.visit(
            console,
            stopped,
            (path, text, outline) -> {
              visited.add(path);
              try {
                if (outline.obstacle() != null) {
                  throw outline.obstacle();
                }
                run(
                    new Verification(path, text, settings, stopped, reads, survey.selection),
                    console,
                    output,
                    stopped);
              } catch (Problem unreadable) {
                outline
                    .properties()
                    .forEach(
                        each ->
                            output.add(
                                PropertyResult.of(each.name(), each.place(), unreadable), true));
                if (outline.properties().isEmpty()) {
                  output.add(
                      PropertyResult.of("", start(path, unreadable.place()), unreadable), true);
                }
              }
            });
    boolean found = !visited.isEmpty();
    boolean whole = !stopped.getAsBoolean();
    String fault = !whole ? Output.INTERRUPTED : !found ? NO_PROPERTY : events ? NOT_PROVED : "";
    for (Output each : Arrays.asList(cases, pages)) {
      if (each != null && !fault.isEmpty()) {
        each.spoiled(fault);
      }
    }
    boolean proved = output.close(!events && whole);
    if (whole && !found) {
      console.complain(NO_PROPERTY);
    }
    return proved && found && met;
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

  private void list(NamedProperty property, Console console) {
    Place place = property.place();
    if (!json) {
      console.say(place.file() + ":" + place.line() + ": " + property.name());
      return;
    }
    new JsonLines(console, false)
        .object(
            out -> {
              out.writeStringField("file", place.file());
              out.writeNumberField("line", place.line());
              out.writeStringField("name", property.name());
            });
  }

  private void run(
      Verification module, Console console, VerdictOutput output, BooleanSupplier stopped) {
    if (events) {
      module.events().forEach(part -> console.say(part.lines().toList(), 0));
    } else {
      module.run(
          name -> console.status("verifying " + name),
          verdict -> output.add(verdict, !stopped.getAsBoolean()));
    }
  }

  /** The line of the module at which to report a fault, which may lie in another file. */
  private static Place start(Path module, Place fault) {
    String file = module.toString();
    return new Place(file, fault.file().equals(file) ? Math.max(1, fault.line()) : 1, 1);
  }
}
