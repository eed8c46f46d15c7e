package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.Output;
import weir.cli.shard.CertificateMerger;
import weir.cli.shard.Combination;
import weir.cli.shard.ShardFile;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** {@code weir combine}. */
@Command(
    name = "combine",
    description = "Give one verdict on the shards of a run, and join their certificates.",
    sortOptions = false)
final class CombineCommand implements Callable<Integer> {
  @CommandLine.ParentCommand private @Nullable Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "A folder with what prove --results, and --certificates, left under it.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--json", description = "Write the object of each event of every shard.")
  private boolean json;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write the joined certificates, for weir check.")
  private @Nullable Path certificates;

  @Override
  public Integer call() throws IOException {
    Console console = requireNonNull(main).console;
    Console prose = json ? console.onErr() : console;
    List<ShardFile> files = new ArrayList<>();
    for (Path path : Inputs.expand(paths, ShardFile.SUFFIX)) {
      files.add(ShardFile.read(path));
    }
    Combination run = new Combination(files);
    List<ShardFile.Row> events = run.events();
    List<ShardFile.Row> failed = Lists.filter(events, row -> !row.get("status").equals("ok"));
    console.say(
        Lists.map(json ? events : failed, row -> json ? row.text() : row.get("message")), 0);
    run.shards.forEach(
        (number, end) ->
            prose.say("Shard " + number + ": " + Output.seconds(end.number("seconds"))));
    prose.say(run.faults, 0);
    boolean holds = run.faults.isEmpty() && failed.isEmpty();
    if (holds && certificates != null) {
      int count = CertificateMerger.merge(folders(run), new CertificateFiles(certificates));
      prose.say("Wrote " + Printer.count(count, "certificate") + " in " + certificates + ".");
    }
    prose.say(
        Printer.count(events.size(), "event")
            + " in "
            + Printer.count(run.shards.size(), "shard")
            + ". "
            + prose.verdict(holds ? "Every one succeeded." : "The run does not hold.", holds));
    return holds ? Main.SUCCESS : Main.FAILURE;
  }

  /** Each shard's folder of certificates. */
  private List<Path> folders(Combination run) throws IOException {
    List<Path> all = Inputs.expand(paths, ".cert");
    List<Path> folders = new ArrayList<>();
    for (int shard : run.shards.keySet()) {
      String name = ShardFile.name(shard, run.shards.size());
      folders.add(
          all.stream()
              .map(file -> file.resolveSibling(""))
              .filter(folder -> folder.endsWith(name))
              .findFirst()
              .orElseThrow(() -> new IOException("there is no folder of certificates " + name)));
    }
    return folders;
  }
}
