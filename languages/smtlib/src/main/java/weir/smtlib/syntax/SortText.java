package weir.smtlib.syntax;

import weir.logic.term.Lists;
import weir.typed.lang.Type;

/** Writes types as sorts. */
public final class SortText {
  private SortText() {}

  public static String of(Type type) {
    String name = Node.spelled(type.name());
    return type.args().isEmpty()
        ? name
        : "(" + name + " " + String.join(" ", Lists.map(type.args(), SortText::of)) + ")";
  }
}
