package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Token.Kind;
import weir.logic.term.Lists;

/**
 * The parsers' view of the tokens, with the offside rule. A token that starts a line at or left of
 * the current block's column looks like the end. A block closes at the first token that its item
 * cannot use, which is the Report's parse-error rule.
 */
final class Layout {
  /** Deeper brackets and blocks than this are refused, before they can exhaust the stack. */
  private static final int MOST_NESTING = 2000;

  private static final Set<String> CLOSERS =
      Set.of("where", "then", "else", "of", "in", ")", "#)", "]", ",", "}", "|", "`");

  final Extensions extensions;
  private final List<Token> tokens;
  private int at;

  /** The column of the innermost block; 0 within braces. */
  private int indent;

  /** The index of a token that is onside wherever it stands, because it starts an item. */
  private int onside = -1;

  private int nesting;

  /** How many kinds have been passed over. */
  int kinds;

  /** The features that the text has used so far; see {@link Decl.Feature}. */
  final Set<String> features = new LinkedHashSet<>();

  Layout(List<Token> tokens, Extensions extensions) {
    this.tokens = tokens;
    this.extensions = extensions;
  }

  /** Rejects the syntax at that place unless its extension is on. */
  void needs(String extension, Place place) {
    if (!place.inLibrary() && !extensions.has(extension)) {
      throw Problem.lacking(extension, place);
    }
  }

  void note(String feature) {
    features.add(feature);
  }

  /** Whether the word comes in this item, outside brackets and before any of the stops. */
  boolean isAhead(String word, Set<String> stops) {
    int start = at;
    try {
      for (int depth = 0; depth >= 0 && peek().kind() != Kind.END; at++) {
        if (depth == 0 && (peek().is(word) || peek().is(";") || Lists.any(stops, peek()::is))) {
          return peek().is(word);
        }
        depth += peek().nesting();
      }
      return false;
    } finally {
      at = start;
    }
  }

  Token peek() {
    Token token = tokens.get(at);
    return token.first() && token.place().column() <= indent && at != onside
        ? new Token(Kind.END, "", "", "", token.place(), true)
        : token;
  }

  /** A later token, without regard to layout. */
  Token ahead(int distance) {
    return tokens.get(Math.min(at + distance, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    if (token.kind() == Kind.END || token.kind() == Kind.FAULT) {
      throw expected("more");
    }
    at++;
    return token;
  }

  Token next(Kind kind, String what) {
    if (peek().kind() != kind) {
      throw expected(what);
    }
    return next();
  }

  /** Takes the next token if it is this reserved word. */
  boolean accept(String word) {
    boolean found = peek().is(word);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes the next token if it is spelt so, whatever its kind. */
  boolean acceptSpelling(String word) {
    boolean found = peek().spells(word);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected("`" + word + "`");
    }
  }

  /** Takes {@code then} or {@code else}, which may start a line of the enclosing {@code do}. */
  void expectAligned(String word) {
    at += ahead(0).is(";") && ahead(1).is(word) ? 1 : 0;
    if (ahead(0).is(word) && ahead(0).place().column() >= indent) {
      onside = at;
    }
    expect(word);
  }

  Problem expected(String what) {
    Token token = peek();
    if (token.kind() == Kind.END) {
      Place last = tokens.get(Math.max(0, at - 1)).place();
      return Problem.error(last, "expected " + what + " after this; is the indentation right?");
    }
    return Problem.error(
        token.place(),
        token.kind() == Kind.FAULT
            ? token.text()
            : "expected " + what + ", but found `" + token.text() + "`");
  }

  <T> T nested(Supplier<T> parser) {
    try {
      if (++nesting > MOST_NESTING) {
        throw Problem.unsupported(peek().place(), "the text is nested too deeply");
      }
      return parser.get();
    } finally {
      nesting--;
    }
  }

  /** Items with commas between them, up to and including the closing bracket. */
  <T> List<T> commas(String close, Supplier<T> item) {
    int outer = indent;
    indent = close.equals("}") ? 0 : indent;
    List<T> items = new ArrayList<>();
    while (!accept(close)) {
      items.add(item.get());
      if (!peek().is(close) && !accept(",")) {
        throw expected("`,` or `" + close + "`");
      }
    }
    indent = outer;
    return items;
  }

  /** The guards of a multi-way if. They end at a line that starts left of the first. */
  <T> T guards(Supplier<T> parser) {
    int outer = indent;
    boolean braced = accept("{");
    indent = braced ? 0 : peek().place().column() - 1;
    T result = parser.get();
    if (braced) {
      expect("}");
    }
    indent = outer;
    return result;
  }

  /** The statements of a {@code do}, which GHC lets stand in line with the enclosing block. */
  <T> List<T> statements(Supplier<T> item) {
    int outer = indent;
    indent -= ahead(0).place().column() == indent && indent > 1 ? 1 : 0;
    List<T> items = block(item);
    indent = outer;
    return items;
  }

  /** Passes over what is left of the current item. */
  void skipItem() {
    while (peek().kind() != Kind.END) {
      at++;
    }
  }

  <T> List<T> block(Supplier<T> item) {
    return block(item, null);
  }

  /**
   * The items of a block. With {@code salvage}, an item must fill its lines, and one that fails is
   * replaced by what that makes of its tokens.
   */
  <T> List<T> block(Supplier<T> item, @Nullable BiFunction<List<Token>, Problem, T> salvage) {
    int outer = indent;
    List<T> items = new ArrayList<>();
    if (ahead(0).is("{")) {
      at++;
      indent = 0;
      while (!accept("}")) {
        if (!accept(";")) {
          items.add(item.get());
          if (!peek().is(";") && !peek().is("}")) {
            throw expected("`;` or `}`");
          }
        }
      }
    } else if (ahead(0).place().column() > outer
        && (salvage != null ? ahead(0).kind() != Kind.END : !closes(ahead(0)))) {
      indent = ahead(0).place().column();
      do {
        onside = at;
        if (!peek().is(";")) {
          items.add(salvage == null ? item.get() : salvaged(item, salvage));
        }
      } while (continues(salvage != null));
    }
    indent = outer;
    return items;
  }

  private <T> T salvaged(Supplier<T> item, BiFunction<List<Token>, Problem, T> salvage) {
    int start = at;
    int column = indent;
    try {
      T result = item.get();
      if (peek().kind() != Kind.END && !peek().is(";")) {
        throw expected("the end of the declaration");
      }
      return result;
    } catch (Problem problem) {
      indent = column;
      at = start;
      onside = start;
      skipItem();
      List<Token> skipped = tokens.subList(start, at);
      return salvage.apply(skipped, Salvage.judged(problem, skipped, extensions));
    }
  }

  private boolean continues(boolean always) {
    boolean separated = false;
    while (accept(";")) {
      separated = true;
    }
    Token token = ahead(0);
    boolean aligned = token.first() && token.place().column() == indent;
    return (aligned || (separated && peek().kind() != Kind.END)) && (always || !closes(token));
  }

  private static boolean closes(Token token) {
    return token.kind() == Kind.END
        || (token.kind() == Kind.OPERATOR && !token.text().equals("-"))
        || (token.kind() == Kind.RESERVED && CLOSERS.contains(token.text()));
  }

  boolean atEndOfFile() {
    return at == tokens.size() - 1;
  }
}
