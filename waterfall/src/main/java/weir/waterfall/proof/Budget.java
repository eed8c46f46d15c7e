package weir.waterfall.proof;

/** Counts steps, so that an attempt ends at the same point on any machine. */
public final class Budget {
  private static final int BETWEEN_CHECKS = 2048;

  private final long limit;
  private final Clock clock;
  private long spent;
  private long nextCheck;
  private long milestone = Long.MAX_VALUE;
  private Runnable atMilestone = () -> {};

  public Budget(long limit, Clock clock) {
    this.limit = limit;
    this.clock = clock;
  }

  /** Arranges for the action to run once, when that many steps have been spent. */
  public void after(long steps, Runnable action) {
    milestone = steps;
    atMilestone = action;
  }

  public Clock clock() {
    return clock;
  }

  public long spent() {
    return spent;
  }

  public long remaining() {
    return limit - spent;
  }

  public void step() {
    if (++spent >= nextCheck) {
      check();
    }
  }

  public void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      check();
    }
  }

  private void check() {
    nextCheck = Math.min(spent + BETWEEN_CHECKS, limit + 1);
    clock.check();
    if (spent >= milestone) {
      milestone = Long.MAX_VALUE;
      atMilestone.run();
    }
    if (spent > limit) {
      throw new Stop(StopReason.STEPS, "the attempt used up its " + limit + " steps");
    }
  }
}
