package weir.haskell.syntax;

/** A position in a source file. Lines and columns count from 1. */
public record Place(String file, int line, int column) {
  /** The prefix of the file names of Weir's own library modules. */
  public static final String LIBRARY = "library:";

  public static final Place NOWHERE = new Place(LIBRARY + "Prelude", 0, 0);

  public boolean inLibrary() {
    return file.startsWith(LIBRARY);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
