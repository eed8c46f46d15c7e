package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.acl2.Acl2;
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.EventLines;
import weir.cli.output.FoundWriter;
import weir.cli.output.JUnitXml;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.output.ProgressBar;
import weir.cli.output.StepProfile;
import weir.cli.output.Summary;
import weir.cli.report.HtmlReport;
import weir.cli.shard.ShardFile;
import weir.cli.shard.ShardResults;
import weir.library.replay.EventFile;
import weir.library.replay.Replay;
import weir.library.replay.Settings;
import weir.library.replay.ShardPlan;
import weir.library.replay.WarmState;

/** {@code weir prove}. */
@Command(
    name = "prove",
    description = "Prove event files, or those under a folder.",
    sortOptions = false)
final class ProveCommand implements Callable<Integer> {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  @CommandLine.ParentCommand private @Nullable Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "An event file, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--keep-going",
      description = "Go on after a failure, assuming any unproved theorem.")
  private boolean keepGoing;

  @Mixin private ProofOptions options = new ProofOptions();

  @Option(
      names = "--json",
      description = "Write one JSON object for each event, and nothing else, on standard output.")
  private boolean json;

  @Option(
      names = "--watch",
      description = "Stay, and prove again what each change to the files can affect.")
  private boolean watch;

  @Option(
      names = "--write",
      description = "Put the lemmas and hints that were found into the files.")
  private boolean write;

  @Option(names = "--quiet", description = "Show only the failures and the summary.")
  private boolean quiet;

  @Option(
      names = "--narrate",
      description = "Tell each proof in plain English, with the rules used.")
  private boolean narrate;

  @Option(
      names = "--profile",
      description = "Say which tactics, templates and rules took the steps.")
  private boolean profile;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Prove only the Kth of N shares of the theorems.")
  private String shard = "1/1";

  @Option(
      names = "--times",
      paramLabel = "PATH",
      description = "Balance the shards by the times in an earlier run's --results or --json.")
  private @Nullable Path times;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Write this shard's results, for weir combine.")
  private @Nullable Path results;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--report", paramLabel = "DIR", description = "Write an HTML report.")
  private @Nullable Path report;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each file and library. The cache is not used.")
  private @Nullable Path certificates;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = requireNonNull(main).console;
    Settings settings = settings(console);
    try (Interrupt interrupt = new Interrupt()) {
      if (!watch) {
        return interrupt.status(prove(console, settings, interrupt, path -> {}, () -> false));
      }
      settings.warm = new WarmState();
      Watch.loop(
          console,
          interrupt,
          (reads, stale) -> {
            prove(console, settings, interrupt, reads, stale);
            quiet = true;
          });
      return Interrupt.STATUS;
    }
  }

  /** One run. Once it is stale, its failures may be the cancellation's, so they are not told. */
  private boolean prove(
      Console console,
      Settings settings,
      BooleanSupplier interrupt,
      Consumer<Path> reads,
      BooleanSupplier stale)
      throws IOException {
    // These come first, so that a file that cannot be read leaves no earlier run's report behind.
    List<Output> reports = new ArrayList<>();
    if (junit != null) {
      reports.add(new JUnitXml(junit));
    }
    if (report != null) {
      reports.add(new HtmlReport(report));
    }
    settings.libraryPath.forEach(reads);
    List<EventFile> files = new ArrayList<>();
    for (Path path : Inputs.preferring(paths, EventFile.SUFFIX, Acl2.SUFFIX, reads)) {
      reads.accept(path.toAbsolutePath().resolveSibling(""));
      files.add(EventFile.read(path));
    }
    List<EventFile> read = new CopyOnWriteArrayList<>(files);
    settings.onLibrary =
        library -> {
          read.add(library);
          if (library.folder() != null) {
            reads.accept(Path.of(library.label()));
          }
          return library;
        };
    settings.onLookUp = reads;
    List<Output> outputs = outputs(console, settings, files.size() > 1);
    outputs.addAll(reports);
    if (write) {
      outputs.add(new FoundWriter(json ? console.onErr() : console, files, settings.languages));
    }
    if (results != null) {
      outputs.add(new ShardResults(results, settings, read, interrupt));
    }
    boolean succeeded =
        new Replay(settings, () -> interrupt.getAsBoolean() || stale.getAsBoolean())
            .run(Acl2.among(settings.languages).ordered(files), Output.all(outputs, stale));
    for (Output output : stale.getAsBoolean() ? List.<Output>of() : outputs) {
      if (interrupt.getAsBoolean()) {
        output.spoiled(Output.INTERRUPTED);
      }
      output.close();
    }
    return succeeded;
  }

  private Settings settings(Console console) throws IOException {
    Settings settings = options.settings(console);
    java.util.regex.Matcher parts = SHARD.matcher(shard);
    settings.shard = parts.matches() ? Integer.parseInt(parts.group(1)) - 1 : -1;
    settings.shards = settings.shard < 0 ? 0 : Integer.parseInt(parts.group(2));
    if (settings.shard < 0 || settings.shard >= settings.shards) {
      throw new BadOption("--shard must be K/N, with K from 1 to N");
    }
    List<ShardPlan.Time> recorded = new ArrayList<>();
    for (Path file : Inputs.expand(times == null ? List.of() : List.of(times), ShardFile.SUFFIX)) {
      recorded.addAll(ShardFile.read(file).times());
    }
    settings.plan = new ShardPlan(recorded, settings.shards);
    if (watch && (certificates != null || report != null || settings.shards > 1)) {
      throw new BadOption("--watch cannot go with --certificates, --report or --shard");
    }
    if (write && (watch || settings.shards > 1)) {
      throw new BadOption("--write cannot go with --watch or --shard");
    }
    settings.certify = certificates != null;
    settings.cache = settings.certify ? null : settings.cache;
    settings.keepGoing = keepGoing;

    settings.keepProofs = narrate || report != null;
    return settings;
  }

  private List<Output> outputs(Console console, Settings settings, boolean manyFiles)
      throws IOException {
    List<Output> outputs = new ArrayList<>();
    Console prose = json ? console.onErr() : console;
    if (console.isTerminal()) {
      outputs.add(new ProgressBar(console));
    }
    outputs.add(
        json
            ? new JsonLines(console, narrate)
            : new EventLines(console, manyFiles, quiet, narrate));
    if (profile) {
      StepProfile rules = new StepProfile(prose);
      settings.effort = settings.effort.watchedBy(rules);
      outputs.add(rules);
    }
    outputs.add(new Summary(prose, settings));
    if (certificates != null) {
      String part = settings.shards == 1 ? "" : ShardFile.name(settings.shard + 1, settings.shards);
      outputs.add(new CertificateFiles(certificates.resolve(part)));
    }
    return outputs;
  }
}
