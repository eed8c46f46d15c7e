package weir.cli.output;

/** Standard output can take no more, so there is no point in going on. */
public final class OutputClosed extends RuntimeException {
  OutputClosed() {
    super("cannot write to standard output", null, false, false);
  }
}
