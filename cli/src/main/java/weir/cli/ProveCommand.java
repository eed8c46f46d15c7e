package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.EventLines;
import weir.cli.output.JUnitXml;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.output.ProgressBar;
import weir.cli.output.RuleProfile;
import weir.cli.output.Summary;
import weir.cli.report.HtmlReport;
import weir.library.replay.EventFile;
import weir.library.replay.Replay;
import weir.library.replay.Settings;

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

  @Option(names = "--quiet", description = "Show only the failures and the summary.")
  private boolean quiet;

  @Option(
      names = "--narrate",
      description = "Tell each proof in plain English, with the rules used.")
  private boolean narrate;

  @Option(names = "--profile", description = "List the rules that were tried most to no effect.")
  private boolean profile;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Prove only the Kth of N shares of the theorems.")
  private String shard = "1/1";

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
  public Integer call() throws IOException {
    Console console = requireNonNull(main).console;
    Settings settings = settings(console);
    List<EventFile> files = new ArrayList<>();
    for (Path path : Inputs.expand(paths, EventFile.SUFFIX)) {
      files.add(EventFile.read(path));
    }
    List<Output> outputs = outputs(console, settings, files.size() > 1);
    boolean succeeded = new Replay(settings, () -> false).run(files, Output.all(outputs));
    for (Output output : outputs) {
      output.close();
    }
    return succeeded ? Main.SUCCESS : Main.FAILURE;
  }

  private Settings settings(Console console) {
    Settings settings = options.settings(console);
    java.util.regex.Matcher parts = SHARD.matcher(shard);
    settings.shard = parts.matches() ? Integer.parseInt(parts.group(1)) - 1 : -1;
    settings.shards = settings.shard < 0 ? 0 : Integer.parseInt(parts.group(2));
    if (settings.shard < 0 || settings.shard >= settings.shards) {
      throw new BadOption("--shard must be K/N, with K from 1 to N");
    }
    if (certificates != null && settings.shards > 1) {
      throw new BadOption(
          "a certificate needs all of a file's proofs, so --certificates cannot go with --shard");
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
      RuleProfile rules = new RuleProfile(prose);
      settings.effort = settings.effort.watchedBy(rules);
      outputs.add(rules);
    }
    outputs.add(new Summary(prose, settings));
    if (junit != null) {
      outputs.add(new JUnitXml(junit));
    }
    if (report != null) {
      outputs.add(new HtmlReport(report));
    }
    if (certificates != null) {
      outputs.add(new CertificateFiles(certificates));
    }
    return outputs;
  }
}
