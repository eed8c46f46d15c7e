package weir.waterfall.proof;

import static java.util.Objects.requireNonNull;

/** Ends a proof attempt. */
public final class Stop extends RuntimeException {
  private final StopReason reason;

  public Stop(StopReason reason, String explanation) {
    super(explanation, null, false, false);
    this.reason = reason;
  }

  public StopReason reason() {
    return reason;
  }

  /** The reason, as a clause for the user. */
  public String explanation() {
    return requireNonNull(getMessage());
  }
}
