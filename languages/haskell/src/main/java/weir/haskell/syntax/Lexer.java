package weir.haskell.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
      Pattern.compile("0(?:[xX]((?:_*+[0-9a-fA-F])++)|[oO]((?:_*+[0-7])++)|[bB]((?:_*+[01])++))");
  private static final Pattern DECIMAL =
      Pattern.compile("\\d(?:_*+\\d)*+(\\.\\d(?:_*+\\d)*+)?(?:_*+[eE]([-+]?\\d(?:_*+\\d)*+))?");
  private static final Pattern OVERLAP =
      Pattern.compile("(?i)\\{-#\\s*(OVERLAPPING|OVERLAPPABLE|OVERLAPS|INCOHERENT)\\s*#-}");

  private static final Pattern QUOTER =
      Pattern.compile("\\[(\\p{Lu}[\\w']*\\.)*[\\p{Ll}_][\\w']*\\|");

  /** A literal's exponent with more bits than this makes a number too large to hold exactly. */
  private static final int EXPONENT_BITS = 14;

  private final String file;
  private final String text;
  private final Extensions extensions;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;
  private int column = 1;
  private boolean first = true;

  private Lexer(String file, String text, Extensions extensions) {
    this.file = file;
    this.text = text;
    this.extensions = extensions;
  }

  /** The tokens, the last of which is the end. */
  static List<Token> tokens(String file, String text, Extensions extensions) {
    Lexer lexer = new Lexer(file, text, extensions);
    while (lexer.at < text.length()) {
      lexer.step();
    }
    lexer.tokens.add(new Token(Kind.END, "", "", "", new Place(file, lexer.line, 0), true));
    return lexer.tokens;
  }

  /** The code point that starts at the index. */
  private int charAt(int index) {
    return index >= 0 && index < text.length() ? text.codePointAt(index) : '\n';
  }

  private void moveTo(int end) {
    for (; at < Math.min(end, text.length()); at++) {
      char c = text.charAt(at);
      if (c == '\n') {
        line++;
        column = 1;
        first = true;
      } else if (!Character.isLowSurrogate(c)) {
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

  private void unread(String what, int end) {
    emit(Kind.LITERAL, "", what, new Expr.Unsupported(new Place(file, line, column), what), end);
  }

  /** Under MagicHash, the index after any hashes that start at this one. */
  private int hashesEnd(int from) {
    int end = from;
    while (charAt(end) == '#' && extensions.has("MagicHash")) {
      end++;
    }
    return end;
  }

  /** A literal, which under MagicHash may have hashes after it. */
  private void literal(String word, Object value, int end) {
    int hashes = Math.min(hashesEnd(end) - end, 2);
    if (hashes == 0) {
      emit(Kind.LITERAL, "", word, value, end);
    } else if (value instanceof BigInteger) {
      Place place = new Place(file, line, column);
      Expr number = new Expr.Literal(place, value);
      String type = hashes == 1 ? "UnboxedInt" : "UnboxedWord";
      emit(Kind.LITERAL, "", word, Expr.builtIn(place, type, number), end + hashes);
    } else {
      unread("an unboxed literal that is no integer", end + hashes);
    }
  }

  private void step() {
    int c = charAt(at);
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
    } else if ((text.startsWith("(#", at) || text.startsWith("#)", at))
        && extensions.has("UnboxedTuples")) {
      emit(Kind.RESERVED, text.substring(at, at + 2), at + 2);
    } else if (c == '['
        && extensions.has("QuasiQuotes")
        && QUOTER.matcher(text).region(at, text.length()).lookingAt()) {
      int close = text.indexOf("|]", text.indexOf('|', at) + 1);
      unread("a quasi-quotation", close < 0 ? text.length() : close + 2);
    } else if ("(),;[]`{}".indexOf(c) >= 0) {
      emit(Kind.RESERVED, Character.toString(c), at + 1);
    } else if (isSymbol(c)) {
      operator();
    } else {
      emit(Kind.FAULT, "a character that has no place in Haskell", at + 1);
    }
  }

  private void comment() {
    Matcher pragma = OVERLAP.matcher(text).region(at, text.length());
    if (pragma.lookingAt() && !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("instance")) {
      emit(Kind.RESERVED, pragma.group(1).toUpperCase(Locale.ROOT), pragma.end());
      return;
    }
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

  static boolean isSymbol(int c) {
    if (c < 128) {
      return "!#$%&*+./<=>?@\\^|-~:".indexOf(c) >= 0;
    }
    int type = Character.getType(c);
    return type == Character.MATH_SYMBOL
        || type == Character.OTHER_SYMBOL
        || type == Character.CURRENCY_SYMBOL
        || type == Character.MODIFIER_SYMBOL
        || type == Character.DASH_PUNCTUATION
        || type == Character.CONNECTOR_PUNCTUATION
        || type == Character.OTHER_PUNCTUATION;
  }

  private int symbolEnd(int from) {
    int end = from;
    while (isSymbol(charAt(end))) {
      end += Character.charCount(charAt(end));
    }
    return end;
  }

  private int wordEnd(int from) {
    int end = from;
    while (isInWord(charAt(end))) {
      end += Character.charCount(charAt(end));
    }
    return end;
  }

  private static boolean isInWord(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || Character.getType(c) == Character.OTHER_NUMBER
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void operator() {
    int end = symbolEnd(at);
    String word =
        switch (extensions.has("UnicodeSyntax") ? text.substring(at, end) : "") {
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
    if (word.equals("-") && isNegativeUnboxed(end)) {
      unread("a negative unboxed literal", end);
      return;
    }
    boolean prefix =
        (Character.isWhitespace(charAt(at - 1)) || "([,;{".indexOf(charAt(at - 1)) >= 0)
            && !Character.isWhitespace(charAt(end))
            && ")],;}".indexOf(charAt(end)) < 0;
    boolean splice = (word.equals("$") || word.equals("$$")) && extensions.has("TemplateHaskell");
    if (prefix && (splice || Set.of("!", "~", "@").contains(word))) {
      emit(Kind.PREFIX, word, end);
    } else if (word.equals("\\~") || word.equals("\\!")) {
      emit(Kind.FAULT, "an operator where a lambda was meant", end);
    } else {
      emit(RESERVED.contains(word) || word.equals("@") ? Kind.RESERVED : Kind.OPERATOR, word, end);
    }
  }

  private boolean isNegativeUnboxed(int from) {
    Matcher number = DECIMAL.matcher(text).region(from, text.length());
    return number.lookingAt() && hashesEnd(number.end()) > number.end();
  }

  private void name() {
    int start = at;
    int end = wordEnd(start);
    while (Character.isUpperCase(charAt(start)) && charAt(end) == '.') {
      int next = charAt(end + 1);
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
    end = hashesEnd(end);
    String word = text.substring(start, end);
    Kind kind =
        Character.isUpperCase(word.codePointAt(0))
            ? Kind.CONSTRUCTOR
            : RESERVED.contains(word) && (start == at || word.equals("do"))
                ? Kind.RESERVED
                : Kind.VARIABLE;
    emit(kind, start == at ? "" : text.substring(at, start - 1), word, word, end);
  }

  private void number() {
    Matcher radix = RADIX.matcher(text).region(at, text.length());
    Matcher decimal = DECIMAL.matcher(text).region(at, text.length());
    boolean based =
        radix.lookingAt() && (radix.group(3) == null || extensions.has("BinaryLiterals"));
    String written = based ? radix.group() : decimal.lookingAt() ? decimal.group() : "";
    String digits = written.replace("_", "");
    int end = at + written.length();
    if (!digits.equals(written) && !extensions.has("NumericUnderscores")) {
      emit(Kind.FAULT, "this needs the extension NumericUnderscores", end);
    } else if (based) {
      int base = radix.group(1) != null ? 16 : radix.group(2) != null ? 8 : 2;
      literal(digits, new BigInteger(digits.substring(2), base), end);
    } else if (decimal.group(1) == null && decimal.group(2) == null) {
      literal(digits, new BigInteger(digits), end);
    } else if (decimal.group(2) != null
        && new BigInteger(decimal.group(2).replace("_", "")).bitLength() > EXPONENT_BITS) {
      unread("so large an exponent", end);
    } else {
      BigDecimal value = new BigDecimal(digits);
      boolean whole = value.stripTrailingZeros().scale() <= 0 && charAt(end) != '#';
      literal(digits, whole && extensions.has("NumDecimals") ? value.toBigInteger() : value, end);
    }
  }

  private void character() {
    Escapes.Read read = Escapes.read(text, at + 1);
    if (read.code() >= 0 && charAt(at + 1) != '\'' && charAt(read.end()) == '\'') {
      literal("a character", read.code(), read.end() + 1);
    } else {
      // Template Haskell quotes a name in this way.
      emit(Kind.RESERVED, "'", at + 1);
    }
  }

  private void string() {
    List<Integer> codes = new ArrayList<>();
    int end = at + 1;
    while (charAt(end) != '"') {
      Escapes.Read read = Escapes.read(text, end);
      if (read.code() == Escapes.BAD) {
        emit(Kind.FAULT, "a string that is not closed, or has a bad escape", lineEnd());
        return;
      }
      if (read.code() >= 0) {
        codes.add(read.code());
      }
      end = read.end();
    }
    literal("a string", new Expr.Text(codes), end + 1);
  }
}
