package weir.smtlib.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Limits;

/** Reads the text of an SMT-LIB script. */
public final class NodeReader {
  private static final Pattern NUMERAL = Pattern.compile("\\d+");
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  private NodeReader(String text) {
    this.text = text;
    at = lineStart = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Every s-expression in the text; throws {@link InputError}. */
  public static List<Node> read(String text) {
    NodeReader reader = new NodeReader(text);
    List<Node> nodes = new ArrayList<>();
    while (reader.hasMore()) {
      nodes.add(reader.node(0));
    }
    return nodes;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == 0x1A;
  }

  private void advance() {
    if (text.charAt(at++) == '\n') {
      line++;
      lineStart = at;
    }
  }

  /** Skips blanks and comments. */
  private boolean hasMore() {
    boolean comment = false;
    for (; at < text.length(); advance()) {
      char c = text.charAt(at);
      comment = c == ';' || (comment && c != '\n');
      if (!comment && !isBlank(c)) {
        return true;
      }
    }
    return false;
  }

  private Node node(int depth) {
    Node place = new Node(Node.Kind.LIST, "", List.of(), line, at - lineStart + 1);
    char first = text.charAt(at);
    if (first == ')' || depth > Limits.NESTING) {
      throw place.error(
          first == ')'
              ? "unbalanced parentheses: this ) closes nothing"
              : "expressions may nest at most " + Limits.NESTING + " deep");
    }
    if (first != '(') {
      return first == '|' || first == '"' ? delimited(first, place) : atom(place);
    }
    List<Node> items = new ArrayList<>();
    advance();
    while (hasMore() && text.charAt(at) != ')') {
      items.add(node(depth + 1));
    }
    if (at == text.length()) {
      throw place.error("unbalanced parentheses: this ( is never closed");
    }
    advance();
    return place.group(items);
  }

  /**
   * A doubled quote inside a string reads as two strings, which is as good: no string has a meaning
   * here.
   */
  private Node delimited(char mark, Node place) {
    int end = text.indexOf(mark, at + 1);
    if (end < 0) {
      throw place.error("this " + (mark == '|' ? "quoted symbol" : "string") + " is never closed");
    }
    String content = text.substring(at + 1, end);
    while (at <= end) {
      advance();
    }
    return new Node(
        mark == '|' ? Node.Kind.QUOTED : Node.Kind.STRING,
        content,
        List.of(),
        place.line(),
        place.column());
  }

  private Node atom(Node place) {
    int start = at;
    for (;
        at < text.length() && "();|\"".indexOf(text.charAt(at)) < 0 && !isBlank(text.charAt(at));
        at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        throw new InputError(
            line,
            at - lineStart + 1,
            String.format(
                Locale.ROOT,
                "the character U+%04X may appear only in a comment, a string or a |quoted symbol|",
                text.codePointAt(at)));
      }
    }
    String word = text.substring(start, at);
    if (word.length() > Limits.WORD_LENGTH) {
      throw place.error(
          "a symbol or numeral may have at most " + Limits.WORD_LENGTH + " characters");
    }
    Node.Kind kind =
        word.startsWith(":")
            ? Node.Kind.KEYWORD
            : word.startsWith("#")
                ? Node.Kind.BITS
                : NUMERAL.matcher(word).matches()
                    ? Node.Kind.NUMERAL
                    : DECIMAL.matcher(word).matches() ? Node.Kind.DECIMAL : Node.Kind.SYMBOL;
    return new Node(kind, word, List.of(), place.line(), place.column());
  }
}
