package weir.acl2.syntax;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import weir.logic.term.Sym;
import weir.logic.term.Var;

/**
 * Spells the {@linkplain Data#word words} of symbols as names that the prover and checker allow.
 */
public final class Names {
  private static final String ESCAPED = "V{}";
  private static final Pattern CODE = Pattern.compile("\\{([0-9A-F]{2})}");

  private Names() {}

  private static String escape(String word) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean plain = c != '{' && c != '}' && Sym.isLegal("A" + c);
      name.append(plain ? String.valueOf(c) : "{%02X}".formatted((int) c));
    }
    return name.toString();
  }

  /**
   * The variable for the word. A plain word has no brace and an escaped one has, so no two agree.
   */
  public static Var variable(String word) {
    return Var.of(Var.isName(word) && word.indexOf('{') < 0 ? word : ESCAPED + escape(word));
  }

  public static String word(Var variable) {
    String name = variable.name();
    return name.startsWith(ESCAPED)
        ? CODE.matcher(name.substring(ESCAPED.length()))
            .replaceAll(
                code ->
                    java.util.regex.Matcher.quoteReplacement(
                        "" + (char) Integer.parseInt(code.group(1), 16)))
        : name;
  }

  /**
   * A name like the word that is not taken. A word may need several, as local events come and go.
   */
  public static String fresh(String word, Predicate<String> taken) {
    String escaped = escape(word);
    String stem = Sym.isLegal(escaped) ? escaped : "A{}" + escaped;
    String name = stem;
    for (int i = 1; taken.test(name) || weir.logic.syntax.Translator.isReserved(name); i++) {
      name = stem + "{" + i + "}";
    }
    return name;
  }
}
