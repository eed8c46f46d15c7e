package weir.logic.syntax;

/** The sizes past which input is refused. */
public final class Limits {
  public static final int FILE_BYTES = 256 << 20;

  /** Open parentheses at one time. */
  public static final int NESTING = 10_000;

  /** Characters in a name or a numeral. */
  public static final int WORD_LENGTH = 100_000;

  /** Nodes in a term, once LET and the other abbreviations are expanded. */
  public static final int TERM_NODES = 20_000_000;

  /** Formal parameters of a function. */
  public static final int ARITY = 63;

  private Limits() {}
}
