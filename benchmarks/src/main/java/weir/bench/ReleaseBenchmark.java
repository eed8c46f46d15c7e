package weir.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.logic.term.Lists;

@Command(
    name = "release",
    description = "Run one command with this build and with another, and print the ratios.")
final class ReleaseBenchmark implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "LAUNCHER", description = "The other build's bin/weir.")
  private String launcher = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "After --, the command. Give it --no-cache.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "The runs of which each is a median.")
  private int runs = 5;

  @Option(names = "--cold", description = "Time only a process of its own, with no resident.")
  private boolean cold;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> ours = Scratch.weirCommand(arguments.toArray());
    try (Scratch scratch = new Scratch()) {
      List<Scratch.Timing> theirs = new ArrayList<>();
      List<Scratch.Timing> alone = new ArrayList<>();
      for (int i = 0; i < runs; i++) {
        theirs.add(run(Lists.concat(List.of(launcher), arguments), scratch));
        alone.add(run(ours, scratch));
      }
      Scratch.Timing peer = Scratch.median(theirs);
      Scratch.Timing own = Scratch.median(alone);
      row("the other build", peer, peer);
      row("a process of its own", own, peer);
      System.out.printf(
          Locale.ROOT,
          "peak memory: %d MiB against %d MiB; ratio %.2f%n",
          own.peakKib() / 1024,
          peer.peakKib() / 1024,
          (double) own.peakKib() / peer.peakKib());
      if (!cold) {
        scratch.useResident();
        row("the command that starts a resident", run(ours, scratch), peer);
        List<Scratch.Timing> later = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
          later.add(run(ours, scratch));
        }
        row("the second command", later.get(0), peer);
        row("the commands after the first", Scratch.median(later), peer);
      }
    }
    return 0;
  }

  private static Scratch.Timing run(List<String> command, Scratch scratch)
      throws IOException, InterruptedException {
    return scratch.run(command, Path.of("").toAbsolutePath(), Double.POSITIVE_INFINITY);
  }

  private static void row(String what, Scratch.Timing timing, Scratch.Timing peer)
      throws IOException {
    if (timing.status() != peer.status() || timing.status() > 1) {
      throw new IOException(what + " ended with " + timing.status() + ":\n" + timing.output());
    }
    Scratch.row(what, timing.seconds(), timing.seconds() / peer.seconds(), "of the other's time");
  }
}
