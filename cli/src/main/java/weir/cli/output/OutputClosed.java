package weir.cli.output;

/** Standard output can take no more, so there is no point in going on. */
public final class OutputClosed extends RuntimeException {
  public static final String MESSAGE = "cannot write to standard output";

  OutputClosed() {
    super(MESSAGE, null, false, false);
  }
}
