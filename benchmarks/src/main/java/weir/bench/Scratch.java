package weir.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import weir.logic.term.Lists;

/** A temporary folder in which processes are run and timed. */
final class Scratch implements AutoCloseable {
  /**
   * A finished process.
   *
   * @param peakKib its largest resident size, where the system tells; otherwise 0
   */
  record Timing(double seconds, long peakKib, int status, String output) {}

  final Path folder = Files.createTempDirectory("weir-benchmark");

  private boolean resident;

  Scratch() throws IOException {}

  /** From now on, Weir may keep a resident process, which starts cold and ends with this folder. */
  void useResident() {
    resident = true;
  }

  /** Runs Weir, which must succeed. */
  Timing weir(Object... args) throws IOException, InterruptedException {
    Timing timing = run(weirCommand(args), folder, Double.POSITIVE_INFINITY);
    if (timing.status != 0) {
      throw new IOException("weir " + Arrays.toString(args) + " failed:\n" + timing.output);
    }
    return timing;
  }

  static List<String> weirCommand(Object... args) {
    return Lists.concat(
        List.of(System.getProperty("weir.launcher", "weir")),
        Lists.map(Arrays.asList(args), String::valueOf));
  }

  /** The peer's shell command, with the argument in the place of {}. */
  static List<String> peerCommand(String command, String argument) {
    return List.of("sh", "-c", command.replace("{}", "\"$1\""), "peer", argument);
  }

  Timing run(List<String> command, Path directory, double limit)
      throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("WEIR_CACHE", folder.resolve("cache").toString());
    builder.environment().put("WEIR_RESIDENT", resident ? "" : "off");
    builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakOf(process));
      if ((System.nanoTime() - start) / 1e9 > limit) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
    return new Timing(
        (System.nanoTime() - start) / 1e9,
        peak,
        process.exitValue(),
        new String(Files.readAllBytes(log), UTF_8));
  }

  private static long peakOf(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException unknown) {
      return 0;
    }
  }

  /** The median time of five runs. */
  static double median(Callable<Timing> run) throws Exception {
    List<Timing> runs = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      runs.add(run.call());
    }
    return median(runs).seconds;
  }

  static Timing median(List<Timing> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  /** Prints a time, and its ratio to another. */
  static void row(String what, double seconds, double ratio, String meaning) {
    System.out.printf(Locale.ROOT, "%-34s %8.2f s %8.3f %s%n", what, seconds, ratio, meaning);
  }

  @Override
  public void close() throws IOException {
    // A resident ends when its socket has gone.

    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
