package weir.events;

import java.util.List;
import java.util.Optional;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;

/** Reads back a lemma that the search found and printed, as a guess for another search. */
public final class FoundLemma {
  private FoundLemma() {}

  /** Empty if the text is a definition, or is about functions that the theory lacks. */
  public static Optional<Conjecture> read(String text, Theory theory) {
    try {
      Sexp form = Reader.one(text);
      List<Sexp> items = form.list("an event");
      return form.head().equals("PROVE-LEMMA")
          ? Optional.of(
              new Conjecture(
                  Syntax.translator(theory).term(items.get(3)),
                  !items.get(2).list("rule classes").isEmpty(),
                  null))
          : Optional.empty();
    } catch (InputError foreign) {
      return Optional.empty();
    }
  }
}
