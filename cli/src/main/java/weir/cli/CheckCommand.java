package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.acl2.Acl2;
import weir.acl2.syntax.BookForm;
import weir.checker.Certificate;
import weir.checker.Checker;
import weir.checker.Line;
import weir.checker.Statements;
import weir.cli.output.CertifiedStatements;
import weir.cli.output.Console;
import weir.cli.output.JsonLines;
import weir.library.certificates.Confirmation;
import weir.library.replay.EventFile;
import weir.library.replay.Settings;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** {@code weir check}. */
@Command(
    name = "check",
    description = "Check certificates, or those under a folder, with no proof search.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  private static final Set<String> THEOREMS = Set.of("theorem", "instance");
  private static final int MOST_LISTED = 20;

  @CommandLine.ParentCommand private @Nullable Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A certificate, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description =
          "Confirm too that the one certificate states what this event file or book does.")
  private @Nullable Path events;

  @Option(
      names = "--library-path",
      paramLabel = "DIR",
      description = "With --events, a folder in which note-lib looks.")
  private List<Path> libraryPath = new ArrayList<>();

  @Option(names = "--list", description = "Show each statement that is established or assumed.")
  private boolean list;

  @Option(names = "--json", description = "Write one JSON object for each certificate.")
  private boolean json;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Threads; by default, one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each line.")
  private double timeLimit = Double.POSITIVE_INFINITY;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = requireNonNull(main).console;
    if (!(timeLimit > 0)) {
      throw new BadOption("--time-limit must be a positive number of seconds");
    }
    List<Path> files = Inputs.expand(paths, Certificate.SUFFIX);
    EventFile source = events == null ? null : EventFile.read(events);
    Path stated =
        source == null || files.size() == 1 ? files.get(0) : named(files, requireNonNull(events));
    for (Path file : files) {
      if (!Files.isReadable(file)) {
        throw new IOException(
            "cannot read "
                + file
                + ": "
                + (Files.exists(file) ? "permission is denied" : "there is no such file"));
      }
    }
    List<Certificate> certificates = Checker.check(files, LimitOptions.checked(jobs), timeLimit);
    boolean allHold = Lists.all(certificates, Certificate::holds);
    for (Certificate certificate : certificates) {
      boolean compared =
          source != null
              && certificate.fault.isEmpty()
              && Files.isSameFile(certificate.path, stated);
      Statements.Comparison comparison =
          compared ? compare(certificate, requireNonNull(source), console) : null;
      allHold &= comparison == null || comparison.difference().isEmpty();
      if (json) {
        writeJson(certificate, comparison, console);
      } else {
        describe(certificate, comparison, console);
      }
    }
    long theorems =
        certificates.stream()
            .mapToLong(certificate -> established(certificate, THEOREMS).size())
            .sum();
    long lacking =
        certificates.stream()
                .flatMap(certificate -> certificate.lines.stream())
                .filter(line -> THEOREMS.contains(line.kind))
                .count()
            - theorems;
    (json ? console.onErr() : console)
        .say(
            Printer.count(certificates.size(), "certificate")
                + ": "
                + Printer.count(theorems, "theorem")
                + " certified"
                + (lacking > 0 ? ", " + lacking + " uncertified" : "")
                + ". "
                + console.verdict(allHold ? "Everything holds." : "The check fails.", allHold));
    return allHold ? Main.SUCCESS : Main.FAILURE;
  }

  /** The certificate that has the event file's name. */
  private static Path named(List<Path> files, Path source) {
    String name =
        StringUtils.substringBeforeLast(String.valueOf(source.getFileName()), ".")
            + Certificate.SUFFIX;
    List<Path> found = Lists.filter(files, file -> file.endsWith(name));
    if (found.size() != 1) {
      throw new BadOption("--events needs one certificate, or a folder with one " + name);
    }
    return found.get(0);
  }

  /**
   * The checker compares the core syntax itself. The prover's reader then compares everything,
   * libraries too.
   */
  private Statements.Comparison compare(
      Certificate certificate, EventFile source, Console console) {
    Settings settings = new Settings();
    settings.libraryPath = ProofOptions.searchPath(libraryPath, console);
    settings.languages = ProofOptions.languages(console);
    if (Acl2.isBook(source.label())) {
      return new Statements.Comparison(
          Confirmation.difference(loaded(certificate), source, settings),
          BookForm.all(source.text()).size());
    }
    Statements.Comparison own;
    try {
      own = Statements.compare(certificate, weir.logic.syntax.Reader.all(source.text()));
    } catch (InputError error) {
      return new Statements.Comparison(
          source.label() + ":" + error.line() + ":" + error.column() + ": " + error.reason(), 0);
    }
    return own.difference().isEmpty()
        ? new Statements.Comparison(
            Confirmation.difference(loaded(certificate), source, settings), own.skipped())
        : own;
  }

  private static Confirmation.Loaded loaded(Certificate certificate) {
    return new Confirmation.Loaded(
        certificate.path.toString(),
        Lists.map(
            certificate.lines,
            line ->
                new Confirmation.Stated(
                    line.number, line.text, line.library == null ? null : loaded(line.library))));
  }

  private static List<Line> established(Certificate certificate, Set<String> kinds) {
    return Lists.filter(
        certificate.lines, line -> kinds.contains(line.kind) && line.fault.isEmpty());
  }

  /** The lines at fault, and the theorems and definitions that rest on those. */
  private static List<Line> uncertified(Certificate certificate) {
    return Lists.filter(
        certificate.lines,
        line ->
            !line.fault.isEmpty()
                && (line.culprit == line
                    || THEOREMS.contains(line.kind)
                    || line.kind.equals("define")));
  }

  private static List<String> names(List<Line> lines) {
    return Lists.map(lines, line -> Printer.name(line.name));
  }

  private void describe(
      Certificate certificate, Statements.@Nullable Comparison comparison, Console console) {
    console.say(
        certificate.path
            + ": "
            + Printer.count(established(certificate, Set.of("define")).size(), "definition")
            + " and "
            + Printer.count(established(certificate, THEOREMS).size(), "theorem")
            + " certified, assuming "
            + (certificate.axioms().isEmpty()
                ? "no axioms."
                : Printer.count(certificate.axioms().size(), "axiom")
                    + ": "
                    + String.join(", ", names(certificate.axioms()))
                    + "."));
    List<String> notes = new ArrayList<>(list ? CertifiedStatements.of(certificate) : List.of());
    int shown = 0;
    for (Line line : uncertified(certificate)) {
      if (list || line.culprit == line || ++shown <= MOST_LISTED) {
        notes.add(
            console.verdict("uncertified", false)
                + " "
                + Printer.name(line.name)
                + " (line "
                + line.number
                + "): "
                + line.fault);
      }
    }
    notes.addAll(
        shown > MOST_LISTED
            ? List.of(
                (shown - MOST_LISTED) + " more rest on what is uncertified; --list shows them.")
            : List.of());
    notes.addAll(
        certificate.fault.isEmpty()
            ? List.of()
            : List.of(console.verdict("rejected", false) + " at " + certificate.fault));
    if (comparison != null) {
      notes.add(
          !comparison.difference().isEmpty()
              ? console.verdict("differs", false)
                  + " from "
                  + events
                  + ": "
                  + comparison.difference()
              : "Its statements are those of "
                  + events
                  + "."
                  + (comparison.skipped() == 0
                      ? ""
                      : " The prover's reader, not the checker, compared "
                          + comparison.skipped()
                          + " of its forms."));
    }
    console.say(notes, 2);
  }

  private static void writeJson(
      Certificate certificate, Statements.@Nullable Comparison comparison, Console console) {
    new JsonLines(console, false)
        .object(
            out -> {
              out.writeStringField("file", certificate.path.toString());
              out.writeBooleanField(
                  "holds",
                  certificate.holds() && (comparison == null || comparison.difference().isEmpty()));
              JsonLines.unlessEmpty(
                  "definitions", names(established(certificate, Set.of("define"))), out);
              JsonLines.unlessEmpty("theorems", names(established(certificate, THEOREMS)), out);
              JsonLines.unlessEmpty("axioms", names(certificate.axioms()), out);
              out.writeArrayFieldStart("uncertified");
              for (Line line : uncertified(certificate)) {
                out.writeStartObject();
                out.writeStringField("name", Printer.name(line.name));
                out.writeNumberField("line", line.number);
                out.writeStringField("reason", line.fault);
                out.writeEndObject();
              }
              out.writeEndArray();
              String message = comparison != null ? comparison.difference() : certificate.fault;
              if (!message.isEmpty()) {
                out.writeStringField("message", message);
              }
            });
  }
}
