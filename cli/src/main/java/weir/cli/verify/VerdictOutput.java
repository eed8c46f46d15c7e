package weir.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.JUnitXml;
import weir.cli.output.Output;
import weir.cli.output.ProgressBar;
import weir.cli.output.PropertyRow;
import weir.cli.output.PropertyRow.Standing;
import weir.cli.output.Tally;
import weir.cli.report.PropertyReport;
import weir.haskell.ghc.Opinion;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Place;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Revision;
import weir.haskell.verify.SecondOpinion;
import weir.haskell.verify.Suggestions;
import weir.haskell.verify.Verification;
import weir.library.replay.Fault;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** Takes the verdicts of one run to every place where they are wanted, and says if it succeeds. */
public final class VerdictOutput {
  private static final String NOTHING_CHECKED = "No property was proved, or even tested.";
  private static final String NOTHING_COMPARED = "GHC could check no verdict.";

  /** File systems allow 255 bytes, and the module's name comes first. */
  private static final int LONGEST_NAME = 60;

  private final Console console;
  private final VerdictOptions options;
  private final BooleanSupplier stopped;
  private final VerdictLines lines;
  private final @Nullable JUnitXml junit;
  private final @Nullable PropertyReport report;
  private final @Nullable Output certificates;
  private final @Nullable Baseline baseline;
  private final Tally tally = new Tally();
  private final List<Standing> standings = new ArrayList<>();
  private final List<Opinion.Kind> opinions = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private boolean checked;
  private int files = 1;
  private int filesDone;

  /** Replaces any earlier run's files at once, so that they cannot pass for this run's. */
  public VerdictOutput(Console console, VerdictOptions options, BooleanSupplier stopped)
      throws IOException {
    this.console = console;
    this.options = options;
    this.stopped = stopped;
    this.lines = new VerdictLines(console, options.json);
    this.junit = options.junit == null ? null : new JUnitXml(options.junit);
    this.report = options.report == null ? null : new PropertyReport(options.report);
    this.certificates =
        options.certificates == null ? null : new CertificateFiles(options.certificates);
    this.baseline = options.baseline == null ? null : new Baseline(options.baseline);
    if (options.withGhc && !Toolchain.installed().isKnown()) {
      throw new IOException(
          "--with-ghc needs GHC, and `"
              + Toolchain.command()
              + "` does not run; WEIR_GHC may name it");
    }
  }

  /** Notes that the run has come to a file, after that many of its files. */
  public void reading(Path file, int done, int all) {
    filesDone = done;
    files = all;
    progress(0, "reading " + file);
  }

  private void progress(double ofFile, String doing) {
    console.status(
        "%s, %d of %d proved; %s"
            .formatted(
                ProgressBar.bar((filesDone + ofFile) / files),
                tally.all.of(Status.OK),
                tally.all.total(),
                doing));
  }

  /** Decides the module's properties, and takes their verdicts. */
  public void verify(Path file, String text, Verification module) throws IOException {
    Suggestions suggestions = new Suggestions(module, text);
    List<PropertyResult> verdicts = new ArrayList<>();
    double count = module.properties().size();
    try (SecondOpinion ghc = new SecondOpinion(module, Toolchain.command())) {
      module.run(
          name -> progress(verdicts.size() / count, "verifying " + name),
          found -> {
            PropertyResult verdict = suggestions.named(found);
            Opinion opinion = null;
            if (options.withGhc && !stopped.getAsBoolean()) {
              progress(verdicts.size() / count, "asking GHC about " + verdict.name());
              opinion = ghc.of(verdict);
              verdict = opinion == null ? verdict : verdict.given(opinion);
            }
            verdicts.add(verdict);
            add(file, verdict, opinion);
          });
    }
    if (options.write && !stopped.getAsBoolean()) {
      progress(1, "checking the lemmas for " + file);
      written.addAll(LemmaWriter.write(file, text, Revision.of(module, file, text, verdicts)));
    }
  }

  /** Takes a verdict on a module that cannot be read. */
  public void add(Path file, PropertyResult verdict) {
    add(file, verdict, null);
  }

  private void add(Path file, PropertyResult verdict, @Nullable Opinion opinion) {
    // Once the run is called off, that may be why a property fails.
    if (stopped.getAsBoolean()) {
      return;
    }
    Standing standing = baseline == null ? Standing.NONE : baseline.judge(file, verdict);
    PropertyRow row = new PropertyRow(file.toString(), verdict, standing, opinion);
    tally.add(row);
    standings.add(standing);
    opinions.addAll(opinion == null ? List.of() : List.of(opinion.kind()));
    checked |=
        row.isProved() || verdict.status() == Status.DISPROVED || verdict.evidence().tests() > 0;
    lines.add(row, files > 1);
    if (junit != null) {
      junit.add(result(row), !row.isProved() && !row.fails());
    }
    if (report != null) {
      report.add(row);
    }
    if (certificates != null && row.isProved() && !verdict.events().isEmpty()) {
      Output folder = certificates;
      String label =
          verdict.place().file().replaceFirst("(?i)\\.hs$", "") + "-" + inFileName(verdict.name());
      certify(label, verdict.events(), folder);
      verdict
          .evidence()
          .provisos()
          .forEach((name, events) -> certify(label + "-" + name, events, folder));
    }
  }

  /** A registered name may be a whole sentence, with slashes in it. */
  private static String inFileName(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}_']+", "-");
    return plain.equals(name) && name.length() <= LONGEST_NAME
        ? name
        : StringUtils.left(plain.replaceAll("[^ -~]", ""), LONGEST_NAME)
            + "-"
            + Integer.toHexString(name.hashCode());
  }

  private static void certify(String label, List<Result> events, Output folder) {
    events.forEach(event -> folder.result(event.in(label), true));
    folder.finished(label, List.of(), true);
  }

  private static Result result(PropertyRow row) {
    PropertyResult verdict = row.verdict();
    Fault fault =
        verdict.status() == Status.UNSUPPORTED
            ? new Fault(Status.ERROR, "unsupported: " + verdict.cause())
            : row.standing() == Standing.WEAKER
                ? new Fault(Status.FAILED, "it assumes more than the baseline has")
                : new Fault(verdict.status(), verdict.cause());
    List<String> details =
        Lists.concat(
            row.details(), Lists.map(verdict.assumes(), each -> "It assumes " + each + "."));
    Place place = verdict.place();
    return new Result(
        place.file(),
        place.line(),
        place.column(),
        "property",
        verdict.name(),
        verdict.name(),
        Outcome.of(fault, details).taking(verdict.seconds()),
        List.of(),
        null);
  }

  /**
   * Ends the files, writes the summary, and says whether the run succeeds.
   *
   * @param covered the files and folders of which every property was asked for
   * @param fault a sentence if the run has failed whatever its verdicts are, and else empty
   */
  public boolean close(List<Path> covered, String fault) throws IOException {
    if (baseline != null && fault.isEmpty()) {
      for (Baseline.Key key : baseline.unmet(covered)) {
        Path file = baseline.module(key);
        add(file, PropertyResult.missing(key.name(), new Place(file.toString(), 1, 1)));
      }
    }
    console.status("");
    boolean uncompared = options.withGhc && Lists.all(opinions, Opinion.Kind.UNCHECKED::equals);
    String spoiled =
        !fault.isEmpty()
            ? fault
            : baseline != null && !checked ? NOTHING_CHECKED : uncompared ? NOTHING_COMPARED : "";
    List<String> remarks = new ArrayList<>(written);
    remarks.addAll(options.withGhc && !uncompared ? List.of(comparison()) : List.of());
    if (baseline != null && fault.isEmpty() && checked) {
      baseline.save();
      remarks.addAll(account(baseline));
    }
    if (junit != null) {
      junit.spoiled(spoiled);
      junit.close();
    }
    if (report != null) {
      report.close(tally, remarks, spoiled);
    }
    if (certificates != null) {
      certificates.close();
    }
    if (fault.isEmpty()) {
      lines.summary(tally);
      lines.remark(Lists.concat(remarks, spoiled.isEmpty() ? List.of() : List.of(spoiled)));
    }
    return spoiled.isEmpty() && tally.failures() == 0;
  }

  /** Whether no verdict so far makes the run fail. */
  public boolean isFaultless() {
    return tally.failures() == 0;
  }

  private String comparison() {
    int agreed = Collections.frequency(opinions, Opinion.Kind.AGREES);
    int unchecked = Collections.frequency(opinions, Opinion.Kind.UNCHECKED);
    int withdrawn = opinions.size() - agreed - unchecked;
    return "GHC agrees with "
        + agreed
        + " of "
        + Printer.count(opinions.size(), "verdict")
        + (withdrawn == 0 ? "" : "; " + withdrawn + " withdrawn")
        + (unchecked == 0 ? "" : "; " + unchecked + " not checked")
        + ".";
  }

  private List<String> account(Baseline record) {
    int added = Collections.frequency(standings, Standing.NEW);
    int lost =
        Collections.frequency(standings, Standing.LOST)
            + Collections.frequency(standings, Standing.WEAKER);
    if (!record.existed()) {
      return List.of("The new baseline " + record + " has " + Printer.count(added, "proof") + ".");
    }
    String kept = Printer.count(Collections.frequency(standings, Standing.KEPT), "proof");
    return List.of(
        "Baseline %s: %s kept, %d added, %d lost.%s"
            .formatted(
                record,
                kept,
                added,
                lost,
                lost == 0 ? "" : " To give a proof up, delete its line."));
  }
}
