package weir.logic.code;

import static java.util.Objects.requireNonNull;

/** Evaluation could not find a value. That says nothing about what the value is. */
public final class Irreducible extends RuntimeException {
  private final boolean limit;

  private Irreducible(String reason, boolean limit) {
    super(reason, null, false, false);
    this.limit = limit;
  }

  /** The axioms do not settle the value. */
  public static Irreducible unspecified(String reason) {
    return new Irreducible(reason, false);
  }

  /** The computation needs more work, depth or room than it may have. */
  public static Irreducible pastLimit(String reason) {
    return new Irreducible(reason, true);
  }

  public boolean isPastLimit() {
    return limit;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
