package weir.cli;

import java.util.concurrent.locks.LockSupport;

/**
 * Has old garbage collected when the heap grows. From JDK 25 the parallel collector leaves it until
 * the heap can grow no more, so a long run would take all the memory that it is allowed.
 */
final class Sweeper implements Runnable {
  /** The heap with which the launcher starts a batch. So much is not worth a pause. */
  private static final long LEAST = 640L << 20;

  /** The heap grows by this share of what is live between sweeps, which bounds their total cost. */
  private static final double GROWTH = 0.25;

  private static final long NANOS_BETWEEN_LOOKS = 250_000_000;

  private Sweeper() {}

  /** Starts it, if the launcher has chosen the heap. A user who chooses one is left to it. */
  static void start() {
    if (Boolean.getBoolean("weir.sweep")) {
      Thread thread = new Thread(new Sweeper(), "sweeper");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    Runtime heap = Runtime.getRuntime();
    double limit = LEAST;
    while (true) {
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      if (heap.totalMemory() > limit) {
        System.gc();
        long size = heap.totalMemory();
        limit = Math.max(LEAST, size + GROWTH * (size - heap.freeMemory()));
      }
    }
  }
}
