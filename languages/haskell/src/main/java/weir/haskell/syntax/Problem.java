package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

/** Why a piece of a program cannot be understood. It affects only what reaches that piece. */
public final class Problem extends RuntimeException {
  private final transient Place place;
  private final Kind kind;
  private final String obstacle;

  private enum Kind {
    ERROR,
    ILL_TYPED,
    UNSUPPORTED,
    SPLICE
  }

  private Problem(Place place, String reason, Kind kind) {
    this(place, reason, kind, reason);
  }

  private Problem(Place place, String reason, Kind kind, String obstacle) {
    super(reason, null, false, false);
    this.place = place;
    this.kind = kind;
    this.obstacle = obstacle;
  }

  /** The text is not valid Haskell, as far as Weir can tell. */
  public static Problem error(Place place, String reason) {
    return new Problem(place, reason, Kind.ERROR);
  }

  /** The text uses an extension that is off. */
  public static Problem lacking(String extension, Place place) {
    return error(place, "this needs {-# LANGUAGE " + extension + " #-}");
  }

  /** An error that richer types than Weir's might not make one. */
  public static Problem illTyped(Place place, String reason) {
    return new Problem(place, reason, Kind.ILL_TYPED);
  }

  /** The text may be valid, but uses something that Weir lacks. */
  public static Problem unsupported(Place place, String reason) {
    return new Problem(place, reason, Kind.UNSUPPORTED);
  }

  /** The text is an expression at the top level, which may declare anything. */
  static Problem splice(Place place) {
    return new Problem(place, "a Template Haskell splice is not supported", Kind.SPLICE);
  }

  boolean isSplice() {
    return kind == Kind.SPLICE;
  }

  public Place place() {
    return place;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  /** The reason without its particulars, under which a summary counts it. */
  public String obstacle() {
    return obstacle;
  }

  /** The same problem, to be counted with others that one remedy would remove. */
  public Problem countedAs(String shared) {
    return new Problem(place, reason(), kind, shared);
  }

  public boolean isUnsupported() {
    return kind == Kind.UNSUPPORTED || isSplice();
  }

  public boolean isIllTyped() {
    return kind == Kind.ILL_TYPED;
  }

  /** The same complaint, about text that may be valid through something that Weir lacks. */
  public Problem excusedBy(String feature) {
    return unsupported(place, reason() + "; if GHC accepts this, it is through " + feature);
  }
}
