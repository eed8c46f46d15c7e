package weir.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "warmth",
    description = "Time a search as a new command, against its own time in a warm process.")
final class WarmthBenchmark implements Callable<Integer> {
  /** By then the JVM has compiled nearly all that it will. */
  private static final int RUNS = 12;

  private static final Pattern SECONDS = Pattern.compile("\"seconds\":([0-9.]+)");

  @Parameters(paramLabel = "FILE", description = "An event file with one theorem to search for.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Object[] command = {"prove", "--no-cache", "--json", file.toAbsolutePath()};
    try (Scratch scratch = new Scratch()) {
      Scratch.Timing alone = scratch.weir(command);
      scratch.useResident();
      List<Scratch.Timing> runs = new ArrayList<>();
      for (int i = 0; i < RUNS; i++) {
        runs.add(scratch.weir(command));
      }
      Scratch.Timing late = Scratch.median(runs.subList(RUNS / 2, RUNS));
      double warm =
          SECONDS
              .matcher(late.output())
              .results()
              .mapToDouble(each -> Double.parseDouble(each.group(1)))
              .sum();
      Scratch.row("the events, within a warm process", warm, 1, "");
      row("a process of its own", alone, warm);
      row("the command that starts a resident", runs.get(0), warm);
      row("the second command", runs.get(1), warm);
      row("a later command", late, warm);
    }
    return 0;
  }

  private static void row(String what, Scratch.Timing timing, double warm) {
    Scratch.row(what, timing.seconds(), timing.seconds() / warm, "times the warm time");
  }
}
