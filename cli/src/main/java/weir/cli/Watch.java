package weir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import weir.acl2.Acl2;
import weir.cli.output.Console;
import weir.editor.check.Stamps;
import weir.library.replay.EventFile;
import weir.logic.term.Lists;
import weir.waterfall.limits.Threads;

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

  /**
   * A package may mean thousands of paths. Polls then come less often, to take a tenth of a core.
   */
  private static final int REST_PER_POLL = 10;

  private static final long LONGEST_REST = TimeUnit.SECONDS.toNanos(1);

  private static final List<String> SOURCES =
      Lists.concat(Inputs.HASKELL, List.of(EventFile.SUFFIX, Acl2.SUFFIX, ".cabal"));

  /** A folder changes only when its sources come or go: the run may write reports into it. */
  private final Stamps stamps = new Stamps(entry -> Inputs.matches(entry, SOURCES));

  private final AtomicBoolean stale = new AtomicBoolean();
  private long restUntil = System.nanoTime();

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
          round.run(watch.stamps::add, watch.stale::get);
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

  private void poll() {
    long start = System.nanoTime();
    if (start - restUntil < 0) {
      return;
    }
    if (stamps.changed()) {
      stale.set(true);
    }
    restUntil = start + Math.min(REST_PER_POLL * (System.nanoTime() - start), LONGEST_REST);
  }
}
