package weir.logic.code;

import static java.util.Objects.requireNonNull;

/** Evaluation could not find a value. That says nothing about what the value is. */
public final class Irreducible extends RuntimeException {
  public Irreducible(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
