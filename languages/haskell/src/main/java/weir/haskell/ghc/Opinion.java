package weir.haskell.ghc;

import java.util.List;
import java.util.Locale;

/**
 * What GHC made of a verdict.
 *
 * @param lines a sentence that says so, and then any values or messages
 */
public record Opinion(Kind kind, List<String> lines) {
  /** The outcomes of a comparison. */
  public enum Kind {
    AGREES,
    DIFFERS,
    /** GHC has all that the module imports, and does not compile it. */
    REJECTS,
    UNCHECKED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the verdict cannot stand. */
  public boolean objects() {
    return kind == Kind.DIFFERS || kind == Kind.REJECTS;
  }
}
