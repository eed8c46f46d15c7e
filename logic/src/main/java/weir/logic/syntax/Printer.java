package weir.logic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weir.logic.term.Doc;
import weir.logic.term.Term;
import weir.logic.term.TermText;

/** Prints names, s-expressions and terms so that they read back. */
public final class Printer {
  private static final int EXCERPT = 60;

  private Printer() {}

  /** A name as it is shown to users. */
  public static String name(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** A number with its noun, in the plural where that is needed. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String line(Term term) {
    return doc(term).line();
  }

  /** The start of the s-expression, for an error message. */
  public static String excerpt(Sexp sexp) {
    String line = doc(sexp).line();
    return line.length() <= EXCERPT ? line : line.substring(0, EXCERPT) + "...";
  }

  public static Doc doc(Sexp sexp) {
    if (sexp instanceof Sexp.Word word) {
      return Doc.atom(name(word.text()));
    }
    if (sexp instanceof Sexp.Numeral numeral) {
      return doc(numeral.value());
    }
    if (sexp instanceof Sexp.Text text) {
      return Doc.atom('"' + text.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
    Sexp.Group group = (Sexp.Group) sexp;
    Sexp tail = group.tail();
    if (tail == null && group.items().size() == 2 && group.head().equals("QUOTE")) {
      return doc(group.items().get(1)).prefixed("'");
    }
    List<Doc> items = new ArrayList<>();
    group.items().forEach(item -> items.add(doc(item)));
    if (tail != null) {
      items.addAll(List.of(Doc.atom("."), doc(tail)));
    }
    return Doc.list(items);
  }

  public static Doc doc(Term term) {
    return TermText.of(term, false);
  }
}
