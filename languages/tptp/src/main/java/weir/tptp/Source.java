package weir.tptp;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import weir.logic.syntax.InputError;
import weir.matrix.formula.Meter;

/** A text with a reading position: what the three readers share. */
final class Source {
  /** Deeper input is refused, so that no prover runs out of stack. */
  static final int DEEPEST = 10_000;

  private final String text;
  private final char comment;
  private final Meter meter;
  private int at;
  private int depth;

  /**
   * @param comment what starts a comment that runs to the end of the line
   */
  Source(String text, char comment, Meter meter) {
    this.text = text;
    this.comment = comment;
    this.meter = meter;
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** The offset of the next token. */
  int here() {
    meter.spend(1);
    while (at < text.length()) {
      if (text.charAt(at) == comment) {
        skipLine();
      } else if (comment == '%' && text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error(at, "this comment is not closed");
        }
        at = end + 2;
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
  }

  boolean atEnd() {
    return here() == text.length();
  }

  /** The next token's first character, or zero at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(at);
  }

  boolean sees(String token) {
    return text.startsWith(token, here());
  }

  boolean takes(String token) {
    boolean found = sees(token);
    at += found ? token.length() : 0;
    return found;
  }

  /** Takes the token if it comes next on this line, even if it looks like a comment. */
  boolean continues(String token) {
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(String token) {
    if (!takes(token)) {
      throw expected("'" + token + "'");
    }
  }

  /** The longest run of such characters, which must not be empty. */
  String word(IntPredicate member, String what) {
    int start = here();
    while (at < text.length() && member.test(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw expected(what);
    }
    return text.substring(start, at);
  }

  /** The text from the next character to the closing one, with both. A backslash escapes. */
  String quoted(char closing) {
    int start = here();
    for (at++; at < text.length() && text.charAt(at) != closing; at++) {
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    if (at >= text.length()) {
      throw error(start, "this " + text.charAt(start) + " is not closed");
    }
    return text.substring(start, ++at);
  }

  /** Passes over everything up to the closing parenthesis of the list that is being read. */
  void skipArguments(String quotes) {
    for (int open = 0; open > 0 || peek() != ')'; ) {
      char next = peek();
      if (atEnd()) {
        throw expected("')'");
      } else if (quotes.indexOf(next) >= 0) {
        quoted(next == '<' ? '>' : next);
      } else {
        open += next == '(' ? 1 : next == ')' ? -1 : 0;
        at++;
      }
    }
  }

  /** Reads something one level deeper. */
  <T> T nested(Supplier<T> reader) {
    if (++depth > DEEPEST) {
      throw error(here(), "this is nested more than " + DEEPEST + " deep");
    }
    T result = reader.get();
    depth--;
    return result;
  }

  InputError expected(String what) {
    return error(
        here(), "expected " + what + ", but found " + (atEnd() ? "the end" : "'" + peek() + "'"));
  }

  InputError error(int offset, String cause) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return new InputError(line, offset - text.lastIndexOf('\n', offset - 1), cause);
  }
}
