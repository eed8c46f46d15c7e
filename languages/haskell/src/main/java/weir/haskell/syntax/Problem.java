package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

/** Why a piece of a program cannot be understood. It affects only what reaches that piece. */
public final class Problem extends RuntimeException {
  private final transient Place place;
  private final boolean unsupported;

  private Problem(Place place, String reason, boolean unsupported) {
    super(reason, null, false, false);
    this.place = place;
    this.unsupported = unsupported;
  }

  /** The text is not valid Haskell, as far as Weir can tell. */
  public static Problem error(Place place, String reason) {
    return new Problem(place, reason, false);
  }

  /** The text may be valid, but uses something that Weir lacks. */
  public static Problem unsupported(Place place, String reason) {
    return new Problem(place, reason, true);
  }

  public Place place() {
    return place;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  public boolean isUnsupported() {
    return unsupported;
  }
}
