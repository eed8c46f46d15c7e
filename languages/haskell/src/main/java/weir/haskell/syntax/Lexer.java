package weir.haskell.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.syntax.Token.Kind;

/** Cuts a module into tokens. What it cannot read becomes a token too, so that it never fails. */
final class Lexer {
  private static final int TAB_STOP = 8;
  private static final Set<String> RESERVED =
      Set.of(
          ("case class data default deriving do else foreign if import in infix infixl infixr"
                  + " instance let module newtype of then type where _ .. :: = \\ | <- -> =>")
              .split(" "));
  private static final Pattern RADIX =
      Pattern.compile("0(?:[xX]([0-9a-fA-F]+)|[oO]([0-7]+)|[bB]([01]+))");
  private static final Pattern DECIMAL =
      Pattern.compile("\\d(?:[\\d_]*\\d)?(\\.\\d+)?([eE][-+]?\\d{1,4})?");

  private final String file;
  private final String text;
  private final boolean splices;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;
  private int column = 1;
  private boolean first = true;

  private Lexer(String file, String text, boolean splices) {
    this.file = file;
    this.text = text;
    this.splices = splices;
  }

  /** The tokens, the last of which is the end. {@code splices} is for Template Haskell. */
  static List<Token> tokens(String file, String text, boolean splices) {
    Lexer lexer = new Lexer(file, text, splices);
    while (lexer.at < text.length()) {
      lexer.step();
    }
    lexer.tokens.add(new Token(Kind.END, "", "", "", new Place(file, lexer.line, 0), true));
    return lexer.tokens;
  }

  private char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  private void moveTo(int end) {
    for (; at < Math.min(end, text.length()); at++) {
      char c = text.charAt(at);
      if (c == '\n') {
        line++;
        column = 1;
        first = true;
      } else {
        column += c == '\t' ? TAB_STOP - (column - 1) % TAB_STOP : 1;
      }
    }
  }

  private void emit(Kind kind, String qualifier, String word, Object value, int end) {
    tokens.add(new Token(kind, qualifier, word, value, new Place(file, line, column), first));
    moveTo(end);
    first = false;
  }

  private void emit(Kind kind, String word, int end) {
    emit(kind, "", word, word, end);
  }

  private void step() {
    char c = charAt(at);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
      moveTo(at + 1);
    } else if (text.startsWith("{-", at)) {
      comment();
    } else if (c >= '0' && c <= '9') {
      number();
    } else if (Character.isLetter(c) || c == '_') {
      name();
    } else if (c == '"') {
      string();
    } else if (c == '\'') {
      character();
    } else if ("(),;[]`{}".indexOf(c) >= 0) {
      emit(Kind.RESERVED, String.valueOf(c), at + 1);
    } else if (isSymbol(c)) {
      operator();
    } else {
      emit(Kind.FAULT, "a character that has no place in Haskell", at + 1);
    }
  }

  private void comment() {
    int end = at + 2;
    for (int depth = 1; depth > 0; ) {
      if (end >= text.length()) {
        first = true;
        emit(Kind.FAULT, "a comment that is never closed", end);
        return;
      }
      int change = text.startsWith("{-", end) ? 1 : text.startsWith("-}", end) ? -1 : 0;
      depth += change;
      end += change == 0 ? 1 : 2;
    }
    moveTo(end);
  }

  static boolean isSymbol(char c) {
    if (c < 128) {
      return "!#$%&*+./<=>?@\\^|-~:".indexOf(c) >= 0;
    }
    int type = Character.getType(c);
    return type == Character.MATH_SYMBOL
        || type == Character.OTHER_SYMBOL
        || type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_PUNCTUATION;
  }

  private int symbolEnd(int from) {
    int end = from;
    while (isSymbol(charAt(end))) {
      end++;
    }
    return end;
  }

  private int wordEnd(int from) {
    int end = from;
    while (Character.isLetterOrDigit(charAt(end)) || charAt(end) == '_' || charAt(end) == '\'') {
      end++;
    }
    return end;
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void operator() {
    int end = symbolEnd(at);
    String word =
        switch (text.substring(at, end)) {
          case "\u2192" -> "->";
          case "\u2190" -> "<-";
          case "\u2237" -> "::";
          case "\u21D2" -> "=>";
          default -> text.substring(at, end);
        };
    if (word.length() > 1 && word.chars().allMatch(c -> c == '-')) {
      moveTo(lineEnd());
      return;
    }
    boolean prefix =
        (Character.isWhitespace(charAt(at - 1)) || "([,;{".indexOf(charAt(at - 1)) >= 0)
            && !Character.isWhitespace(charAt(end))
            && ")],;}".indexOf(charAt(end)) < 0;
    if (prefix && (Set.of("!", "~", "@").contains(word) || (splices && word.equals("$")))) {
      emit(Kind.PREFIX, word, end);
    } else if (word.equals("\\~") || word.equals("\\!")) {
      emit(Kind.FAULT, "an operator where a lambda was meant", end);
    } else {
      emit(RESERVED.contains(word) || word.equals("@") ? Kind.RESERVED : Kind.OPERATOR, word, end);
    }
  }

  private void name() {
    int start = at;
    int end = wordEnd(start);
    while (Character.isUpperCase(charAt(start)) && charAt(end) == '.') {
      char next = charAt(end + 1);
      if (isSymbol(next)) {
        String word = text.substring(end + 1, symbolEnd(end + 1));
        emit(Kind.OPERATOR, text.substring(at, end), word, word, symbolEnd(end + 1));
        return;
      }
      if (!Character.isLetter(next) && next != '_') {
        break;
      }
      start = end + 1;
      end = wordEnd(start);
    }
    String word = text.substring(start, end);
    Kind kind =
        Character.isUpperCase(word.charAt(0))
            ? Kind.CONSTRUCTOR
            : RESERVED.contains(word) ? Kind.RESERVED : Kind.VARIABLE;
    emit(kind, start == at ? "" : text.substring(at, start - 1), word, word, end);
  }

  private void number() {
    Matcher radix = RADIX.matcher(text).region(at, text.length());
    if (radix.lookingAt()) {
      int base = radix.group(1) != null ? 16 : radix.group(2) != null ? 8 : 2;
      BigInteger value = new BigInteger(radix.group().substring(2), base);
      emit(Kind.LITERAL, "", radix.group(), value, radix.end());
      return;
    }
    Matcher decimal = DECIMAL.matcher(text).region(at, text.length());
    if (decimal.lookingAt()) {
      String digits = decimal.group().replace("_", "");
      boolean whole = decimal.group(1) == null && decimal.group(2) == null;
      Object value = whole ? new BigInteger(digits) : new BigDecimal(digits);
      emit(Kind.LITERAL, "", digits, value, decimal.end());
    }
  }

  private void character() {
    Escapes.Read read = Escapes.read(text, at + 1);
    if (read.code() >= 0 && charAt(read.end()) == '\'') {
      emit(Kind.LITERAL, "", "a character", read.code(), read.end() + 1);
    } else {
      // Template Haskell quotes a name in this way.
      emit(Kind.RESERVED, "'", at + 1);
    }
  }

  private void string() {
    StringBuilder value = new StringBuilder();
    int end = at + 1;
    while (charAt(end) != '"') {
      Escapes.Read read = Escapes.read(text, end);
      if (read.code() == Escapes.BAD) {
        emit(Kind.FAULT, "a string that is not closed, or has a bad escape", lineEnd());
        return;
      }
      if (read.code() >= 0) {
        value.appendCodePoint(read.code());
      }
      end = read.end();
    }
    emit(Kind.LITERAL, "", "a string", value.toString(), end + 1);
  }
}
