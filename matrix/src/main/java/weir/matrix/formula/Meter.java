package weir.matrix.formula;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts steps of work. A search ends when its share is spent, the same way on every machine. */
public final class Meter {
  /** Thrown when a share is spent. */
  public static final class Spent extends RuntimeException {
    private Spent() {
      super("the steps are spent", null, false, false);
    }
  }

  /**
   * A step is about one attempt at unification. Making an entry in a hash table costs this many.
   */
  public static final int TABLE_ENTRY = 8;

  /** About a millisecond's work. */
  private static final long BETWEEN_REPORTS = 8192;

  private final LongConsumer observer;
  private long spent;
  private long reported;
  private long limit = Long.MAX_VALUE;

  /**
   * @param observer is told of the steps in batches, and may throw to end all work
   */
  public Meter(LongConsumer observer) {
    this.observer = observer;
  }

  public static Meter unlimited() {
    return new Meter(steps -> {});
  }

  public long spent() {
    return spent;
  }

  public void spend(long steps) {
    spent += steps;
    if (spent - reported >= BETWEEN_REPORTS) {
      long batch = spent - reported;
      reported = spent;
      observer.accept(batch);
    }
    if (spent > limit) {
      throw new Spent();
    }
  }

  /** The work's result, or null if it needs more than the steps. Shares nest. */
  public <T> @Nullable T within(long steps, Supplier<@Nullable T> work) {
    long outer = limit;
    limit = steps < outer - spent ? spent + steps : outer;
    try {
      return work.get();
    } catch (Spent stop) {
      if (spent > outer) {
        throw stop;
      }
      return null;
    } finally {
      limit = outer;
    }
  }
}
