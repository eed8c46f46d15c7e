package weir.library.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/** The bundled libraries, and the names that they introduce. */
public final class Libraries {
  /** Those that are written for event files, and not for the typed language's translation. */
  static final List<String> FOR_EVENTS =
      List.of(
          "naturals",
          "lists",
          "bags",
          "alists",
          "sorting",
          "sets",
          "sequences",
          "division",
          "powers",
          "primes");

  /** Each comes after those that it builds on. */
  public static final List<String> BUNDLED =
      Lists.concat(FOR_EVENTS, List.of("integers", "integer-division"));

  /** For each name that an event of a bundled library has, that library. */
  private static final io.vavr.Lazy<Map<String, String>> HOMES = io.vavr.Lazy.of(Libraries::homes);

  private Libraries() {}

  /** The bundled library that introduces the name, in upper case; null if none does. */
  public static @Nullable String homeOf(String name) {
    return HOMES.get().get(name);
  }

  private static Map<String, String> homes() {
    Map<String, String> homes = new HashMap<>();
    for (String library : BUNDLED) {
      for (Sexp form : Reader.all(EventFile.bundledText(library))) {
        List<Sexp> items = form.list("an event");
        for (Sexp event : form.head().startsWith("MUTUAL-") ? items : List.of(form)) {
          if (event instanceof Sexp.Group group
              && group.items().size() > 2
              && group.items().get(1) instanceof Sexp.Word name) {
            homes.putIfAbsent(name.text(), library);
          }
        }
      }
    }
    return homes;
  }

  /**
   * The error, with more to say if it is about a name: the bundled library that has it, or its
   * place in another file.
   *
   * @param identity that of the file in which the form stands
   */
  public static InputError advised(InputError error, Sexp form, Theory theory, String identity) {
    String advice = advice(error, form, theory, identity);
    return new InputError(error.line(), error.column(), error.kind(), error.reason() + advice);
  }

  private static String advice(InputError error, Sexp form, Theory theory, String identity) {
    Sexp place = Forms.at(form, error.line(), error.column());
    String word =
        place instanceof Sexp.Word named ? named.text() : place == null ? "" : place.head();
    Name known = theory.findName(word);
    if (known != null) {
      Reading reading = Reading.of(known.event(), theory);
      return reading != null
              && error.kind() == InputError.Kind.NAME_IN_USE
              && !reading.source.identity().equals(identity)
          ? " at " + reading.place()
          : "";
    }
    String library = error.kind() == InputError.Kind.UNKNOWN_NAME ? homeOf(word) : null;
    // A question ends its sentence.
    return library == null
        ? ""
        : (error.reason().endsWith("?") ? " The" : "; the")
            + " bundled library has it: (note-lib \""
            + library
            + "\")";
  }
}
