package weir.logic.theory;

import weir.logic.evidence.Citable;
import weir.logic.syntax.Printer;

/**
 * A name that an event introduced, which can be enabled and disabled.
 *
 * @param id its place among all the theory's names
 * @param event the place in the history of the event that introduced it
 */
public record Name(String text, int id, Origin origin, int event) implements Citable {
  /** The prefix that turns a function's name into that of its executable counterpart. */
  public static final String COUNTERPART = "*1*";

  /** What introduced a name, in the classes that SET-STATUS tells apart. */
  public enum Origin {
    BOOT_STRAP,
    ADD_SHELL,
    DEFN,
    DEFN_COUNTERPART,
    ADD_AXIOM,
    PROVE_LEMMA,
    CONSTRAIN,
    FUNCTIONALLY_INSTANTIATE,
    OTHER
  }

  @Override
  public String toString() {
    return Printer.name(text);
  }
}
