package weir.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import weir.cli.output.Console;
import weir.library.replay.EventFile;
import weir.waterfall.proof.Threads;

/**
 * Does a command's work again whenever a file that it read changes. Files are polled, which also
 * works where an editor saves by renaming, and on network file systems.
 */
final class Watch {
  /** One round of the work. */
  interface Round {
    /**
     * Does the work and reports it.
     *
     * @param reads to be told of each file or folder on which the work depends
     * @param stale true once the work should be dropped, with nothing more said
     */
    void run(Consumer<Path> reads, BooleanSupplier stale) throws IOException;
  }

  private static final long POLL_MILLISECONDS = 40;

  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private final AtomicBoolean stale = new AtomicBoolean();

  private Watch() {}

  /** Runs rounds until it is stopped. A file that cannot be read is fatal in the first alone. */
  static void loop(Console console, BooleanSupplier stopped, Round round)
      throws IOException, InterruptedException {
    Watch watch = new Watch();
    ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(Threads::deep);
    Future<?> polling =
        poller.scheduleWithFixedDelay(watch::poll, 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    try {
      for (boolean first = true; !stopped.getAsBoolean(); first = false) {
        watch.stale.set(false);
        try {
          round.run(watch::add, watch.stale::get);
        } catch (IOException unreadable) {
          if (first) {
            throw unreadable;
          }
          console.complain("weir: " + unreadable.getMessage());
        }
        if (!watch.stale.get() && !stopped.getAsBoolean()) {
          console.complain("Watching for changes; Ctrl-C ends.");
        }
        while (!watch.stale.get() && !stopped.getAsBoolean()) {
          Thread.sleep(POLL_MILLISECONDS / 4);
        }
      }
    } finally {
      polling.cancel(false);
      poller.shutdown();
    }
  }

  private void add(Path path) {
    stamps.computeIfAbsent(path, Watch::stamp);
  }

  private void poll() {
    stamps.forEach(
        (path, old) -> {
          String now = stamp(path);
          if (!now.equals(old)) {
            stamps.put(path, now);
            stale.set(true);
          }
        });
  }

  /** A folder changes only when its sources come or go: the run may write reports into it. */
  private static String stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isDirectory()) {
        return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
      }
      try (Stream<Path> inside = Files.list(path)) {
        return inside.map(Path::toString).filter(Watch::isSource).sorted().toList().toString();
      }
    } catch (IOException | UncheckedIOException gone) {
      return "";
    }
  }

  private static boolean isSource(String name) {
    return (name.endsWith(EventFile.SUFFIX) || name.endsWith(".hs")) && !name.contains("/.#");
  }
}
