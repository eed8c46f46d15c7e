package weir.cli;

/** An option has a value that makes no sense. */
final class BadOption extends RuntimeException {
  BadOption(String cause) {
    super(cause, null, false, false);
  }
}
