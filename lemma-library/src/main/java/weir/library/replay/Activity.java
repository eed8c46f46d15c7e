package weir.library.replay;

import java.util.Locale;
import weir.waterfall.limits.Clock;

/** An event that is being admitted or proved. */
public final class Activity {
  private final Result event;
  private final Clock clock;

  Activity(Result event, Clock clock) {
    this.event = event;
    this.clock = clock;
  }

  Clock clock() {
    return clock;
  }

  public double seconds() {
    return clock.elapsed();
  }

  /** The event, its time so far and what is being tried, on one line. */
  @Override
  public String toString() {
    String trying = clock.activity();
    return (event.event() + " " + event.name()).strip()
        + String.format(Locale.ROOT, ", %.0f s", seconds())
        + (trying.isEmpty() ? "" : ": " + trying.replaceAll("\\s+", " "));
  }
}
