package weir.logic.syntax;

/** A form that is accepted, but probably does not mean what its author meant. */
public record Warning(int line, int column, String text) {
  public static Warning at(Sexp place, String text) {
    return new Warning(place.line(), place.column(), text);
  }

  /** The same complaint as an error. */
  public InputError asError() {
    return new InputError(line, column, text);
  }
}
