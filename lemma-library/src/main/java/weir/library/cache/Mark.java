package weir.library.cache;

/**
 * What identifies a form, whatever its layout and comments.
 *
 * @param claim stands for as much of it as shapes the theory
 * @param hints stands for the rest, which only guides a proof
 * @param text its exact text, on which the places of its warnings depend
 * @param column that at which it starts
 * @param library the library that it names; empty if it names none
 * @param contents stands for the claims of that library and of its own libraries
 */
public record Mark(
    String claim, String hints, String text, int column, String library, String contents) {
  /** In place of a mark that is not needed, or not yet known. */
  public static final Mark NONE = new Mark("", "", "", 0, "", "");

  /** The mark of a form whose hints turned out to add to the theory. */
  public Mark fused() {
    return new Mark(new Digest().add(claim).add(hints).hex(), "", text, column, library, contents);
  }

  public Mark naming(String name, String digest) {
    return new Mark(claim, hints, text, column, name, digest);
  }

  /** Whether the form that has just been read is the one that was stored with this mark. */
  public boolean matches(Mark read) {
    return claim.equals(read.claim) ? hints.equals(read.hints) : claim.equals(read.fused().claim);
  }
}
