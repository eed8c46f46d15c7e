package weir.logic.theory;

import org.jspecify.annotations.Nullable;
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

  /** A record's own hash and equality start slowly, and names fill many sets. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Name name
            && id == name.id
            && event == name.event
            && origin == name.origin
            && text.equals(name.text));
  }

  @Override
  public String toString() {
    return Printer.name(text);
  }

  /**
   * Whether it came with a shell or a definition, and so asserts nothing that was proved or
   * assumed.
   */
  public boolean isDefining() {
    return origin() == Origin.ADD_SHELL
        || origin() == Origin.DEFN
        || origin() == Origin.DEFN_COUNTERPART;
  }
}
