package weir.acl2.syntax;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import weir.logic.syntax.Printer;
import weir.logic.term.Doc;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Ratio;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** Writes values so that ACL2 reads them back, in its own package. */
public final class DataText {
  static final Map<String, Integer> NAMED_CHARACTERS =
      Map.of("Space", 32, "Newline", 10, "Tab", 9, "Page", 12, "Rubout", 127, "Return", 13);

  private static final int EXCERPT = 60;
  private static final Pattern PLAIN = Pattern.compile("[A-Z0-9!$%&*+./<=>?@\\[\\]^_{}~-]+");

  private DataText() {}

  /** The start of the form, for a message. */
  public static String excerpt(Value form) {
    String line = doc(form).line();
    return line.length() <= EXCERPT ? line : line.substring(0, EXCERPT) + "...";
  }

  /** The symbol with that {@linkplain Data#word word}. */
  public static String name(String word) {
    return doc(Data.symbol(word)).line();
  }

  public static Doc doc(Value value) {
    return doc(value, symbol -> !Data.word(symbol).contains("::"));
  }

  /**
   * @param bare whether a symbol needs no package before it
   */
  static Doc doc(Value value, Predicate<Value> bare) {
    if (!Lisp.isPair(value)) {
      return Doc.atom(atom(value, bare));
    }
    if (Data.head(value).equals("QUOTE")
        && Lisp.isPair(value.part(1))
        && value.part(1).part(1) == F) {
      return doc(value.part(1).part(0), bare).prefixed("'");
    }
    List<Doc> items = new ArrayList<>();
    Value rest = value;
    for (; Lisp.isPair(rest); rest = rest.part(1)) {
      items.add(doc(rest.part(0), bare));
    }
    return Doc.list(
        rest == F ? items : Lists.concat(items, List.of(Doc.atom("."), doc(rest, bare))));
  }

  private static String atom(Value value, Predicate<Value> bare) {
    if (value.type().within(Lisp.RATIONAL)) {
      return Ratio.of(value).toString();
    }
    if (value.type().within(Lisp.NUMBERS)) {
      return "#c(" + Ratio.part(value, true) + " " + Ratio.part(value, false) + ")";
    }
    if (value.type() == Lisp.CHARACTER.type()) {
      int code = Text.code(value);
      List<String> names =
          Lists.filter(
              NAMED_CHARACTERS.keySet(), n -> Objects.equals(NAMED_CHARACTERS.get(n), code));
      return "#\\" + (names.isEmpty() ? String.valueOf((char) code) : names.get(0));
    }
    if (Data.isString(value)) {
      return '"' + Text.of(value).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    if (!Data.isSymbol(value)) {
      return "#<" + value + ">";
    }
    String word = Data.word(value);
    String name = Text.name(value);
    String home =
        !Data.isKeyword(value) && bare.test(value)
            ? ""
            : word.substring(0, word.length() - name.length());
    boolean plain =
        PLAIN.matcher(name).matches() && Tokens.number(name, 10) == null && !name.matches("\\.+");
    return Printer.name(
            word.contains("::") || Data.isKeyword(value)
                ? home
                : bare.test(value) ? "" : Data.ACL2 + "::")
        + (plain ? Printer.name(name) : "|" + name.replace("\\", "\\\\").replace("|", "\\|") + "|");
  }
}
