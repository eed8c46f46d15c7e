package weir.logic.term;

import java.util.function.Supplier;

/**
 * Lets a time limit reach into any walk over a term, a value or a long list.
 *
 * <p>Shared subterms let a small input stand for an enormous tree, so any function that follows a
 * term's arguments can run for hours. Such functions are everywhere, and none takes a clock. Every
 * one of them must ask a large term for its arguments, though, and that polls the thread's
 * deadline. Polling can only end the work, so it has no effect on what is proved.
 */
public final class Deadline {
  /** A term this small is walked in microseconds, so it need not pay for a poll. */
  static final int LARGE = 1 << 12;

  /** Polls for each reading of the clock, which costs as much as several of them. */
  private static final int POLLS_PER_CHECK = 64;

  private static final ThreadLocal<Deadline> CURRENT =
      ThreadLocal.withInitial(() -> new Deadline(() -> {}));

  private final Runnable check;
  private int polls;

  private Deadline(Runnable check) {
    this.check = check;
  }

  /** Does the work on this thread. Its long walks run the check, which throws to end them. */
  public static <R> R during(Runnable check, Supplier<R> work) {
    Deadline outer = CURRENT.get();
    CURRENT.set(new Deadline(check));
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** The work, made to keep this thread's deadline on whichever thread it runs. */
  public static Runnable inherited(Runnable work) {
    Runnable check = CURRENT.get().check;
    return () ->
        during(
            check,
            () -> {
              work.run();
              return work;
            });
  }

  /** Throws if this thread's time is up. It is cheap enough for a loop that has no budget. */
  public static void poll() {
    Deadline current = CURRENT.get();
    if (++current.polls % POLLS_PER_CHECK == 0) {
      current.check.run();
    }
  }

  /** Polls before a pass over that many things, if they are many. */
  public static void before(int size) {
    if (size > LARGE) {
      poll();
    }
  }
}
