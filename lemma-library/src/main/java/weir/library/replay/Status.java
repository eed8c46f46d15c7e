package weir.library.replay;

import java.util.Locale;

/** How an event ended. */
public enum Status {
  OK,
  FAILED,
  DISPROVED,
  TIMEOUT,
  ERROR;

  /** The status as users see it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
