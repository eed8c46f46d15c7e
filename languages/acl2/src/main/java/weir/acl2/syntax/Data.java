package weir.acl2.syntax;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import weir.logic.term.Lisp;
import weir.logic.term.Text;
import weir.logic.term.Value;

/**
 * Forms, which are the logic's own values. A symbol's <em>word</em> is how it is written in the
 * ACL2 package, without bars: CAR, :USE or M1::STEP. Two symbols never have the same word.
 */
public final class Data {
  public static final String ACL2 = "ACL2";
  private static final Map<Value, String> WORDS = new ConcurrentHashMap<>();

  private Data() {}

  public static boolean isSymbol(Value form) {
    return form.type().within(Lisp.SYMBOLS);
  }

  public static boolean isString(Value form) {
    return form.type() == Lisp.STRING.type();
  }

  public static boolean isKeyword(Value form) {
    return word(form).startsWith(":");
  }

  /** The symbol's word; empty for any other form. */
  public static String word(Value form) {
    return isSymbol(form) ? WORDS.computeIfAbsent(form, Data::spell) : "";
  }

  private static String spell(Value symbol) {
    String name = Text.name(symbol);
    String home = Text.home(symbol);
    if (home.equals(Text.KEYWORD)) {
      return ":" + name;
    }
    boolean plain = !name.isEmpty() && name.indexOf(':') < 0 && home.equals(homeInAcl2(name));
    return plain ? name : home + "::" + name;
  }

  private static String homeInAcl2(String name) {
    return StandardSymbols.COMMON_LISP.contains(name) ? Text.COMMON_LISP : ACL2;
  }

  /** The symbol that has the word. */
  public static Value symbol(String word) {
    int colon = word.indexOf(':');
    if (colon < 0) {
      return Text.symbol(homeInAcl2(word), word);
    }
    return colon == 0
        ? Text.symbol(Text.KEYWORD, word.substring(1))
        : Text.symbol(word.substring(0, colon), word.substring(colon + 2));
  }

  /** The word of this symbol; otherwise an error that expects the thing. */
  public static String word(Value form, String expected) {
    if (!isSymbol(form)) {
      throw BookError.expected(expected, form);
    }
    return word(form);
  }

  /** The word that starts this list; empty if there is none. */
  public static String head(Value form) {
    return Lisp.isPair(form) ? word(form.part(0)) : "";
  }

  public static Value car(Value form) {
    return Lisp.PAIR.access(0, form);
  }

  public static Value cdr(Value form) {
    return Lisp.PAIR.access(1, form);
  }

  public static Value list(List<? extends Value> items) {
    return Lisp.list(items, F);
  }

  /** The list of that word's symbol and then the items. */
  public static Value call(String head, Value... items) {
    return Lisp.cons(symbol(head), list(List.of(items)));
  }

  /** The items of this proper list; otherwise an error that expects the thing. */
  public static List<Value> items(Value form, String expected) {
    List<Value> items = new ArrayList<>();
    Value rest = form;
    for (; Lisp.isPair(rest); rest = rest.part(1)) {
      items.add(rest.part(0));
    }
    if (rest != F) {
      throw BookError.expected(expected, form);
    }
    return items;
  }

  /** The items after the first, whose number must lie in the range. */
  public static List<Value> arguments(Value form, int fewest, int most, String expected) {
    List<Value> items = items(form, expected);
    if (items.size() <= fewest || items.size() - 1 > most) {
      throw BookError.expected(expected, form);
    }
    return items.subList(1, items.size());
  }

  /**
   * The values of alternating keywords, which must be among those allowed. The first of two wins.
   */
  public static Map<String, Value> options(List<Value> items, Set<String> allowed, Value form) {
    Map<String, Value> options = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      if (!isKeyword(items.get(i)) || i + 1 == items.size()) {
        throw BookError.expected("a keyword and its value", items.get(i)).within(form);
      }
      if (!allowed.contains(word(items.get(i)))) {
        throw new BookError(
            form, "the option " + DataText.excerpt(items.get(i)) + " is not supported here");
      }
      options.putIfAbsent(word(items.get(i)), items.get(i + 1));
    }
    return options;
  }

  /** The words of a text that lists them with spaces between. */
  public static Set<String> words(String text) {
    return Set.of(text.trim().split("\\s+", -1));
  }
}
