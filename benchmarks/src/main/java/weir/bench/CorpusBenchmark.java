package weir.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "corpus",
    description = "Replay a corpus with Weir and with a peer, and print the ratios.")
final class CorpusBenchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "TABLE",
      description =
          "A tab-separated table whose first column, under a heading, lists the event files, libraries first.")
  private Path table = Path.of("");

  @Option(
      names = "--peer",
      required = true,
      paramLabel = "COMMAND",
      description =
          "A shell command that proves one file. It runs in a copy of the file's folder, and {} is the file's name less .events.")
  private String peer = "";

  @Option(
      names = "--single",
      paramLabel = "FILE",
      description = "A listed file to time alone too; by default, the first.")
  private String single = "";

  @Override
  public Integer call() throws Exception {
    List<String> files =
        Files.readAllLines(table).stream()
            .skip(1)
            .filter(row -> !row.isBlank())
            .map(row -> row.split("\t", 2)[0])
            .toList();
    try (Scratch scratch = new Scratch()) {
      Path corpus = scratch.folder.resolve("corpus");
      for (String file : files) {
        Files.createDirectories(corpus.resolve(file).resolveSibling(""));
        Files.write(corpus.resolve(file), Files.readAllBytes(table.resolveSibling(file)));
      }
      double theirs = 0;
      for (String file : files) {
        theirs += peer(corpus.resolve(file), scratch).seconds();
      }
      Scratch.row("peer", theirs, 1, "");
      Scratch.Timing cold = scratch.weir("prove", "--quiet", corpus);
      Scratch.row(
          "weir, cold",
          cold.seconds(),
          theirs / cold.seconds(),
          "times the peer's speed; peak " + cold.peakKib() / 1024 + " MiB");
      double again = scratch.weir("prove", "--quiet", corpus).seconds();
      Scratch.row("weir, again", again, again / cold.seconds(), "of the cold time");
      double alone = scratch.weir("prove", "--quiet", "--no-cache", "--jobs", 1, corpus).seconds();
      Scratch.row("weir, --jobs 1", alone, theirs / alone, "times the peer's speed");
      certificates(corpus, scratch);
      Path one = corpus.resolve(single.isEmpty() ? files.get(0) : single);
      double ours = Scratch.median(() -> scratch.weir("prove", "--quiet", "--no-cache", one));
      Scratch.row(
          "weir, " + one.getFileName(),
          ours,
          ours / Scratch.median(() -> peer(one, scratch)),
          "times the peer's time");
    }
    return 0;
  }

  private static void certificates(Path corpus, Scratch scratch)
      throws IOException, InterruptedException {
    double plain = scratch.weir("prove", "--quiet", "--no-cache", corpus).seconds();
    Scratch.Timing certified =
        scratch.weir("prove", "--quiet", "--certificates", "certificates", corpus);
    Scratch.row(
        "weir, --certificates",
        certified.seconds(),
        certified.seconds() / plain,
        "times the time with --no-cache; peak " + certified.peakKib() / 1024 + " MiB");
    Scratch.Timing checked = scratch.weir("check", "certificates");
    Scratch.row(
        "weir check",
        checked.seconds(),
        checked.seconds() / certified.seconds(),
        "of the time to write them; peak " + checked.peakKib() / 1024 + " MiB");
  }

  private Scratch.Timing peer(Path file, Scratch scratch) throws IOException, InterruptedException {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.events$", "");
    Scratch.Timing timing =
        scratch.run(
            Scratch.peerCommand(peer, name), file.resolveSibling(""), Double.POSITIVE_INFINITY);
    if (timing.status() != 0) {
      throw new IOException("the peer failed on " + name + ":\n" + timing.output());
    }
    return timing;
  }
}
