package weir.logic.syntax;

import java.util.ArrayList;
import java.util.List;

/** Expands backquote into QUOTE, CONS and APPEND, the one expansion that the logic fixes. */
final class Backquote {
  // No word that is read can contain a comma, so these cannot be forged.
  private static final String INSERT = ",";
  private static final String SPLICE = ",@";

  private Backquote() {}

  static Sexp escape(Sexp place, boolean splice, Sexp escaped) {
    return call(place, splice ? SPLICE : INSERT, escaped);
  }

  static boolean isEscape(Sexp sexp) {
    return sexp.head().startsWith(INSERT);
  }

  static Sexp expand(Sexp template) {
    if (template.head().equals(SPLICE)) {
      throw template.error(",@ must stand for elements of a list");
    }
    return value(template);
  }

  private static Sexp value(Sexp template) {
    if (!(template instanceof Sexp.Group group)) {
      return call(template, "QUOTE", template);
    }
    if (isEscape(group)) {
      return group.items().get(1);
    }
    if (group.items().size() > Limits.NESTING) {
      throw group.error("a backquoted list may have at most " + Limits.NESTING + " elements");
    }
    Sexp tail = group.tail();
    Sexp result = expand(tail != null ? tail : new Sexp.Word("NIL", group.line(), group.column()));
    for (int i = group.items().size() - 1; i >= 0; i--) {
      Sexp item = group.items().get(i);
      result = call(item, item.head().equals(SPLICE) ? "APPEND" : "CONS", value(item), result);
    }
    return result;
  }

  private static Sexp call(Sexp place, String head, Sexp... args) {
    List<Sexp> items = new ArrayList<>();
    items.add(new Sexp.Word(head, place.line(), place.column()));
    items.addAll(List.of(args));
    return new Sexp.Group(items, null, place.line(), place.column());
  }
}
