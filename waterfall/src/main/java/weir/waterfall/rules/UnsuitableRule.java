package weir.waterfall.rules;

import static java.util.Objects.requireNonNull;

/** A formula does not have the shape that its rule class needs. */
public final class UnsuitableRule extends RuntimeException {
  UnsuitableRule(String cause) {
    super(cause, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
