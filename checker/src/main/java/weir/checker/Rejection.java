package weir.checker;

import java.io.IOException;
import weir.logic.term.App;
import weir.logic.term.Term;

/** A step of a certificate does not hold, or cannot be read. */
final class Rejection extends RuntimeException {
  private static final int LARGEST_SHOWN = 60;

  Rejection(String cause) {
    super(cause, null, false, false);
  }

  static String explain(Throwable cause) {
    if (cause instanceof Rejection || cause instanceof IOException) {
      return (cause instanceof Rejection ? "" : "a file cannot be read: ") + cause.getMessage();
    }
    return cause instanceof RuntimeException
        ? "the line is malformed, or a step does not fit its term"
        : "the checker ran out of memory or stack";
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Rejection(otherwise);
    }
  }

  static void require(boolean condition, String otherwise, Term about) {
    if (!condition) {
      boolean large = about instanceof App app && app.nodes() > LARGEST_SHOWN;
      throw new Rejection(otherwise + ": " + (large ? "(" + ((App) about).fn() + " ...)" : about));
    }
  }
}
