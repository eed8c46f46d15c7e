package weir.editor.haskell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.editor.text.Span;
import weir.editor.text.Text;

/**
 * The top-level names of a Haskell module, found from its layout alone, so that they are known
 * while the text does not parse. No verdict depends on them.
 */
final class Declarations {
  /** A name, where it is introduced, and all the lines that declare it. */
  record Declaration(String name, Span place, Span whole, boolean isType) {}

  private static final Set<String> TYPES = Set.of("data", "newtype", "type", "class");
  private static final Set<String> NAMELESS =
      Set.of("module", "import", "instance", "deriving", "infix", "infixl", "infixr", "default");

  /** A comment, a string, a character, or as group 1 a name. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "--[^\\n]*|(?s:\\{-.*?-})|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'|([\\p{L}_][\\p{L}\\d_']*)");

  /** What comes before a constructor, or with {@code ::} after it, a field or a method. */
  private static final String BEFORE_CONSTRUCTOR = "=|";

  private Declarations() {}

  static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }

  /** Each name in the text, outside comments and strings. */
  static List<Span> words(Text text) {
    List<Span> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text.content()); token.find(); ) {
      if (token.group(1) != null) {
        words.add(new Span(token.start(), token.end()));
      }
    }
    return words;
  }

  static List<Declaration> of(Text text) {
    List<Span> words = words(text);
    Map<String, Declaration> found = new LinkedHashMap<>();
    for (int first = 0, next; first < words.size(); first = next) {
      next = first + 1;
      while (next < words.size() && !startsLine(text, words.get(next))) {
        next++;
      }
      List<Span> block = words.subList(first, next);
      int end = text.run(block.get(block.size() - 1).end(), c -> c != '\n').end();
      Span whole = new Span(block.get(0).start(), end);
      boolean isType = TYPES.contains(text.in(block.get(0)));
      for (Span place : introduced(text, block)) {
        found.merge(
            text.in(place),
            new Declaration(text.in(place), place, whole, isType),
            (old, more) ->
                old.isType() || more.isType()
                    ? old
                    : new Declaration(
                        old.name(), old.place(), new Span(old.whole().start(), end), false));
      }
    }
    return List.copyOf(found.values());
  }

  /** In a literate module, a line of code starts after its mark. */
  private static boolean startsLine(Text text, Span word) {
    return text.position(word.start()).getCharacter() == 0
        || (text.position(word.start()).getCharacter() == 2
            && text.content().startsWith("> ", word.start() - 2));
  }

  private static List<Span> introduced(Text text, List<Span> block) {
    String head = text.in(block.get(0));
    if (!TYPES.contains(head)) {
      return NAMELESS.contains(head) ? List.of() : block.subList(0, 1);
    }
    List<Span> names = new ArrayList<>(block.subList(1, Math.min(2, block.size())));
    for (Span word : head.equals("type") ? List.<Span>of() : block) {
      int before = text.run(word.start(), Character::isWhitespace).start();
      int after = text.run(word.end(), Character::isWhitespace).end();
      if ((before > 0 && BEFORE_CONSTRUCTOR.indexOf(text.content().charAt(before - 1)) >= 0)
          || text.content().startsWith("::", after)) {
        names.add(word);
      }
    }
    return names;
  }
}
