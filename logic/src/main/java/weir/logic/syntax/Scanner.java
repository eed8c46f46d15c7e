package weir.logic.syntax;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Num;

/** Steps through text: blanks, comments, words, numerals and strings. */
final class Scanner {
  static final int END = -1;

  /**
   * The start of a negative integer, which is read as a word: a numeral would be a MINUS object.
   */
  static final String BELOW_ZERO = "#-";

  private static final String CHARACTER = "#\\";
  private static final Map<String, Character> CHARACTER_NAMES =
      Map.of("space", ' ', "newline", '\n', "tab", '\t', "return", '\r');

  private static final String CURLY_QUOTES = "\u2018\u2019\u201C\u201D\u00B4\u2032";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

  private final String text;
  private final Map<String, String> spellings = new HashMap<>();
  private int at;
  private int line = 1;
  private int lineStart;

  Scanner(String text) {
    this.text = text;
    at = lineStart = text.startsWith("\uFEFF") ? 1 : 0;
  }

  int offset() {
    return at;
  }

  int line() {
    return line;
  }

  int column() {
    return at - lineStart + 1;
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  void advance() {
    if (text.charAt(at++) == '\n') {
      line++;
      lineStart = at;
    }
  }

  boolean isAt(String passage) {
    // Whole strings are compared many characters at a time, and parts of them are not.
    return at + passage.length() <= text.length()
        && text.substring(at, at + passage.length()).equals(passage);
  }

  /** Moves past a passage that stands here. */
  void skip(String passage) {
    for (int i = passage.indexOf('\n'); i >= 0; i = passage.indexOf('\n', i + 1)) {
      line++;
      lineStart = at + i + 1;
    }
    at += passage.length();
  }

  /** Goes back to a place that this scanner has passed. */
  void rewind(int offset, int oldLine, int oldColumn) {
    at = offset;
    line = oldLine;
    lineStart = offset - oldColumn + 1;
  }

  InputError error(String cause) {
    return new InputError(line, column(), cause);
  }

  private static boolean isBlank(int c) {
    if (c < 128) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }
    return Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == '\u0085';
  }

  private static boolean endsWord(int c) {
    return switch (c) {
      case END, '(', ')', ';', '\'', '`', ',', '"' -> true;
      default -> isBlank(c);
    };
  }

  /** Moves past blanks and comments. */
  void skipBlanks() {
    for (int c = peek(); ; c = peek()) {
      if (isBlank(c)) {
        advance();
      } else if (c == ';') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (c == '#' && text.startsWith("#|", at)) {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    InputError unclosed = error("this #| comment is never closed by |#");
    int depth = 0;
    do {
      int c = peek();
      if (c == END) {
        throw unclosed;
      }
      if ((c == '#' && text.startsWith("#|", at)) || (c == '|' && text.startsWith("|#", at))) {
        depth += c == '#' ? 1 : -1;
        at += 2;
      } else {
        advance();
      }
    } while (depth > 0);
  }

  Sexp string() {
    int startLine = line;
    int startColumn = column();
    StringBuilder content = new StringBuilder();
    advance();
    while (peek() != '"') {
      if (peek() == '\\') {
        advance();
      }
      if (peek() == END) {
        throw new InputError(startLine, startColumn, "this string is never closed");
      }
      content.append((char) peek());
      advance();
    }
    advance();
    return new Sexp.Text(content.toString(), startLine, startColumn);
  }

  /** Reads a word or a numeral; a dot on its own comes back as a word. */
  Sexp atom() {
    if (atCharacter()) {
      return character();
    }
    int start = at;
    int column = column();
    for (int c = peek(); !endsWord(c); c = peek()) {
      if (c < ' ' || c > '~') {
        throw error(strange(text.codePointAt(at)));
      }
      at++;
    }
    if (at - start > Limits.WORD_LENGTH) {
      throw new InputError(
          line, column, "a name or numeral may have at most " + Limits.WORD_LENGTH + " characters");
    }
    String written = text.substring(start, at);
    char first = written.charAt(0);
    if (written.startsWith(BELOW_ZERO) && digits(written.substring(1), 10) != null) {
      return new Sexp.Word(written, line, column);
    }
    if (first == '#') {
      return new Sexp.Numeral(radixNumeral(written, column), line, column);
    }
    if (first <= '9') {
      Num value = digits(written.endsWith(".") ? text.substring(start, at - 1) : written, 10);
      if (value != null) {
        return new Sexp.Numeral(value, line, column);
      }
    }
    String word = spellings.computeIfAbsent(written, w -> w.toUpperCase(Locale.ROOT));
    return new Sexp.Word(word, line, column);
  }

  /** Whether a character starts here. Its parenthesis, quote or semicolon has no other meaning. */
  boolean atCharacter() {
    return text.startsWith(CHARACTER, at);
  }

  /** Reads a character as the numeral for its code point. */
  private Sexp character() {
    int column = column();
    at += CHARACTER.length();
    int start = at;
    if (peek() != END && peek() != '\n') {
      do {
        at++;
      } while (!endsWord(peek()));
    }
    String written = text.substring(start, at);
    Character named = CHARACTER_NAMES.get(written.toLowerCase(Locale.ROOT));
    if (named == null && written.codePointCount(0, written.length()) != 1) {
      throw new InputError(
          line, column, "#\\ takes one character, or space, newline, tab or return");
    }
    return new Sexp.Numeral(Num.of(named != null ? named : written.codePointAt(0)), line, column);
  }

  private static String strange(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    if (CURLY_QUOTES.indexOf(c) >= 0) {
      return "a curly quote ("
          + code
          + "); write a straight ' before a constant, or \" round a string";
    }
    if (DASHES.indexOf(c) >= 0) {
      return "a typographic dash (" + code + "); write a plain hyphen, -";
    }
    return "the character " + code + " may appear only in a comment or a string";
  }

  private Num radixNumeral(String written, int column) {
    String lower = written.toLowerCase(Locale.ROOT);
    int mark = lower.indexOf('r');
    int named = lower.length() < 2 ? -1 : "box".indexOf(lower.charAt(1));
    Num value = null;
    if (named >= 0) {
      value = digits(lower.substring(2), named == 0 ? 2 : 8 * named);
    } else if (mark > 1) {
      Num radix = digits(lower.substring(1, mark), 10);
      if (radix != null && radix.saturated() >= 2 && radix.saturated() <= 36) {
        value = digits(lower.substring(mark + 1), (int) radix.saturated());
      }
    }
    if (value == null) {
      throw new InputError(
          line,
          column,
          written.equals("#") && peek() == '\''
              ? "a function is passed by its name alone, with no #'"
              : "# must start a numeral such as #b101, #xFF, #3r12 or #-1, a character such as #\\a, or a #| comment");
    }
    return value;
  }

  private static @Nullable Num digits(String written, int radix) {
    int start = written.startsWith("-") || written.startsWith("+") ? 1 : 0;
    for (int i = start; i < written.length(); i++) {
      if (Character.digit(written.charAt(i), radix) < 0) {
        return null;
      }
    }
    if (start == written.length()) {
      return null;
    }
    return written.length() <= 12
        ? Num.of(Long.parseLong(written, radix))
        : Num.of(new BigInteger(written, radix));
  }
}
