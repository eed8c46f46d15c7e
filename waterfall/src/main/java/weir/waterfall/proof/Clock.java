package weir.waterfall.proof;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import weir.logic.term.Deadline;

/** The outer limits on one event: a deadline, and the user's wish to stop. */
public final class Clock {
  /** No limit. */
  public static final Clock NONE = new Clock(0, () -> false);

  private final double seconds;
  private volatile long start = System.nanoTime();
  private final BooleanSupplier interrupted;
  private volatile String activity = "";

  /** A clock that starts now and allows that many seconds; 0 means any number. */
  public Clock(double seconds, BooleanSupplier interrupted) {
    this.seconds = seconds;
    this.interrupted = interrupted;
  }

  public double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** A new clock of that many seconds, which the same wish stops. */
  public Clock another(double limit) {
    return new Clock(limit, interrupted);
  }

  /** Waits for others' work, which takes none of this clock's time. */
  public void excluding(Runnable wait) {
    long before = System.nanoTime();
    long started = start;
    wait.run();
    start = this == NONE ? started : started + (System.nanoTime() - before);
  }

  /** Whether the work should end. */
  public boolean isUp() {
    return interrupted.getAsBoolean() || (seconds > 0 && elapsed() > seconds);
  }

  /** Does the work on this thread, where even a walk over a term then reads this clock. */
  public <R> R during(Supplier<R> work) {
    return Deadline.during(this::check, work);
  }

  /** Throws {@link Stop} if the work should end. */
  public void check() {
    if (interrupted.getAsBoolean()) {
      throw new Stop(StopReason.INTERRUPTED, "interrupted");
    }
    if (seconds > 0 && elapsed() > seconds) {
      throw new Stop(StopReason.TIME, "the time limit ran out");
    }
  }

  /** Notes what is being tried, as a phrase for someone who is waiting. */
  public void doing(String what) {
    activity = this == NONE ? "" : what;
  }

  /** What is being tried; empty if nothing has been noted. */
  public String activity() {
    return activity;
  }
}
