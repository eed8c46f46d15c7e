package weir.typed.lang;

/** A place in a source file. Lines and columns count from 1. */
public record Position(String file, int line, int column) {
  /** The place of what no user wrote. */
  public static final Position NOWHERE = new Position("", 0, 0);
}
