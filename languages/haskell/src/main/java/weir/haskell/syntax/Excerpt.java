package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import weir.logic.term.Lists;

/**
 * Finds the text of an expression in its file. Expressions do not record where they end, so likely
 * stretches are parsed again, and one counts only if it gives the very same expression.
 */
public final class Excerpt {
  /** No property in a suite is longer than this many lines. */
  private static final int MOST_LINES = 80;

  /** How many tokens, such as {@code do} or a bracket, may precede the first that has a place. */
  private static final int UNPLACED = 3;

  private static final int TAB_STOP = 8;

  private static final Comparator<Place> ORDER =
      Comparator.comparingInt(Place::line).thenComparingInt(Place::column);

  private final List<String> lines;
  private final List<Token> tokens;
  private final Extensions extensions;

  /** The text of a module, before any preprocessor. */
  public Excerpt(Source module, String text) {
    this.lines = text.lines().map(Excerpt::withoutTabs).toList();
    this.extensions = module.extensions();
    this.tokens = Lexer.tokens(module.file(), text, extensions);
  }

  private static String withoutTabs(String line) {
    StringBuilder plain = new StringBuilder();
    line.chars()
        .forEach(
            c ->
                plain.append(
                    c == '\t'
                        ? " ".repeat(TAB_STOP - plain.length() % TAB_STOP)
                        : Character.toString(c)));
    return plain.toString();
  }

  private static Place start(Expr expr) {
    List<Place> places = new ArrayList<>(List.of(expr.place()));
    if (expr instanceof Expr.Apply call) {
      places.addAll(List.of(start(call.function()), start(call.argument())));
    } else if (expr instanceof Expr.Typed typed) {
      places.add(start(typed.subject()));
    }
    return places.stream().min(ORDER).orElseThrow();
  }

  /**
   * The expression's text, on lines of its own and in its own columns, so that its layout holds.
   *
   * @param same whether what a stretch parses to is the expression
   */
  public Optional<String> of(Expr expr, Predicate<Expr> same) {
    return found(start(expr), parser -> same.test(parser.expression()));
  }

  /** The same for the declarations of a {@code let} or a {@code where}. */
  public Optional<String> of(List<Decl> block) {
    Decl first = block.get(0);
    Place start =
        first instanceof Decl.Equation equation
            ? equation.name().place()
            : first instanceof Decl.Signature signature
                ? signature.names().get(0).place()
                : first instanceof Decl.Destructuring bound
                    ? start(bound.pattern())
                    : Place.NOWHERE;
    return found(start, parser -> parser.declarations().equals(block));
  }

  private Optional<String> found(Place start, Predicate<ExprParser> same) {
    int first =
        (int) tokens.stream().takeWhile(each -> ORDER.compare(each.place(), start) < 0).count();
    for (int from = Math.min(first, tokens.size() - 1);
        from >= Math.max(0, first - UNPLACED);
        from--) {
      int depth = 0;
      for (int to = from + 1;
          to < tokens.size()
              && depth >= 0
              && tokens.get(to - 1).place().line() < start.line() + MOST_LINES;
          to++) {
        Token last = tokens.get(to - 1);
        depth += last.is("(") || last.is("[") ? 1 : last.is(")") || last.is("]") ? -1 : 0;
        if (depth == 0 && parses(from, to, same)) {
          return Optional.of(between(tokens.get(from).place(), tokens.get(to)));
        }
      }
    }
    return Optional.empty();
  }

  private boolean parses(int from, int to, Predicate<ExprParser> same) {
    Layout in =
        new Layout(
            Lists.concat(
                tokens.subList(from, to), tokens.subList(tokens.size() - 1, tokens.size())),
            extensions);
    try {
      return same.test(new ExprParser(in)) && in.atEndOfFile();
    } catch (Problem unfinished) {
      return false;
    }
  }

  private String between(Place from, Token next) {
    boolean last = next.kind() == Token.Kind.END;
    List<String> text =
        new ArrayList<>(lines.subList(from.line() - 1, last ? lines.size() : next.place().line()));
    if (!last) {
      String end = text.get(text.size() - 1);
      text.set(text.size() - 1, end.substring(0, offset(end, next.place())));
    }
    text.set(
        0,
        " ".repeat(from.column() - 1)
            + text.get(0).substring(offset(lines.get(from.line() - 1), from)));
    return "\n" + String.join("\n", text) + "\n ";
  }

  private static int offset(String line, Place place) {
    return line.offsetByCodePoints(
        0, Math.min(place.column() - 1, line.codePointCount(0, line.length())));
  }
}
