package weir.library.events;
import weir.logic.theory.Theory;
import weir.logic.syntax.Translator;

/** The term syntax of events. */
public final class Syntax {
  private Syntax() {}

  public static Translator translator(Theory theory) {
    return new Translator(theory);
  }
}
