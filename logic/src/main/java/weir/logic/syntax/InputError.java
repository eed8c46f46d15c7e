package weir.logic.syntax;

import static java.util.Objects.requireNonNull;

/** A fault in what the user wrote. Whoever knows the file adds its name. */
public final class InputError extends RuntimeException {
  private final int line;
  private final int column;

  public InputError(int line, int column, String cause) {
    super(cause, null, false, false);
    this.line = line;
    this.column = column;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  /** What is wrong, without the place. */
  public String reason() {
    return requireNonNull(getMessage());
  }
}
