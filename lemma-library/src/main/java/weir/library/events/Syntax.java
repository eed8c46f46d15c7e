package weir.library.events;

import weir.logic.syntax.Translator;
import weir.logic.theory.Theory;

/** The term syntax of events. */
public final class Syntax {
  private Syntax() {}

  public static Translator translator(Theory theory) {
    return new Translator(theory);
  }
}
