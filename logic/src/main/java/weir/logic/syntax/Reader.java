package weir.logic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads s-expressions from text, expanding quote and backquote. An error spoils one form only. */
public final class Reader {
  private final Scanner scanner;
  private final Predicate<String> startsEvent;

  /** Parentheses and quote marks now open. */
  private int depth;

  /** Backquotes now open, less the commas that escape them. */
  private int backquotes;

  /**
   * A reader at the start of the text.
   *
   * @param startsEvent the words that start an event: after an error, reading resumes at the next
   *     line that opens with one
   */
  public Reader(String text, Predicate<String> startsEvent) {
    this.scanner = new Scanner(text);
    this.startsEvent = startsEvent;
  }

  /** Every s-expression in the text; the first error is thrown. */
  public static List<Sexp> all(String text) {
    Reader reader = new Reader(text, word -> false);
    List<Sexp> all = new ArrayList<>();
    for (Form form = reader.next(); form != null; form = reader.next()) {
      if (form.error() != null) {
        throw form.error();
      }
      all.add(form.sexp());
    }
    return all;
  }

  /** The only s-expression in the text. */
  public static Sexp one(String text) {
    List<Sexp> all = all(text);
    if (all.size() != 1) {
      throw new InputError(1, 1, "expected one expression, but found " + all.size());
    }
    return all.get(0);
  }

  /** Moves to the start of the next form; false if there is none. */
  public boolean hasNext() {
    int start = scanner.offset();
    int line = line();
    int column = column();
    try {
      scanner.skipBlanks();
    } catch (InputError unclosed) {
      scanner.rewind(start, line, column);
    }
    return scanner.peek() != Scanner.END;
  }

  public int offset() {
    return scanner.offset();
  }

  public int line() {
    return scanner.line();
  }

  public int column() {
    return scanner.column();
  }

  /**
   * Whether the text of a list that was once read without error stands here. A list ends at its own
   * parenthesis, so it would be read as it was then.
   */
  public boolean isAt(String list) {
    return scanner.peek() == '(' && scanner.isAt(list);
  }

  /** Moves past a list that {@linkplain #isAt stands here}. */
  public void skip(String list) {
    scanner.skip(list);
  }

  /** The next form, or null at the end of the text. */
  public @Nullable Form next() {
    try {
      scanner.skipBlanks();
    } catch (InputError unclosed) {
      Sexp nothing = new Sexp.Word("", unclosed.line(), unclosed.column());
      return new Form(nothing, unclosed, scanner.offset(), scanner.offset());
    }
    if (scanner.peek() == Scanner.END) {
      return null;
    }
    int start = scanner.offset();
    Sexp place = word("");
    depth = 0;
    backquotes = 0;
    try {
      Sexp sexp = expression();
      return new Form(sexp, null, start, scanner.offset());
    } catch (InputError error) {
      return recover(error, start, place);
    }
  }

  private Form recover(InputError error, int start, Sexp place) {
    boolean ranOut = scanner.peek() == Scanner.END && error.kind() == InputError.Kind.UNBALANCED;
    scanner.rewind(start, place.line(), place.column());
    if (scanner.peek() == ')') {
      scanner.advance();
      return new Form(place, error, start, scanner.offset());
    }
    List<Sexp> opening = openingWords();
    if (!skipBalancedForm()) {
      scanner.advance();
      skipToNextEvent();
    }
    InputError reported = error;
    if (ranOut) {
      String before =
          scanner.peek() == Scanner.END
              ? "the end of the text"
              : "the event on line " + scanner.line();
      reported =
          place.error(
              InputError.Kind.UNBALANCED,
              "unbalanced parentheses: this form is not closed before " + before);
    }
    return new Form(
        opening.isEmpty() ? place : group(place, opening), reported, start, scanner.offset());
  }

  /** Skips the form here if its parentheses balance; otherwise stays put. */
  private boolean skipBalancedForm() {
    int start = scanner.offset();
    Sexp place = word("");
    int open = 0;
    try {
      do {
        int c = scanner.peek();
        open += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == '"') {
          scanner.string();
        } else if (scanner.atCharacter()) {
          scanner.atom();
        } else {
          scanner.advance();
        }
        if (open == 0 && c == ')') {
          return true;
        }
        scanner.skipBlanks();
      } while (open > 0 && scanner.peek() != Scanner.END);
    } catch (InputError unclosed) {
      // An unclosed string or comment: the form has no end to skip to.
    }
    scanner.rewind(start, place.line(), place.column());
    return false;
  }

  private void skipToNextEvent() {
    for (; scanner.peek() != Scanner.END; scanner.advance()) {
      if (scanner.column() == 1 && scanner.peek() == '(') {
        List<Sexp> words = openingWords();
        if (!words.isEmpty() && words.get(0) instanceof Sexp.Word w && startsEvent.test(w.text())) {
          return;
        }
      }
    }
  }

  /** Looks at the first two words of the list that opens here, without moving. */
  private List<Sexp> openingWords() {
    int start = scanner.offset();
    Sexp place = word("");
    List<Sexp> words = new ArrayList<>();
    if (scanner.peek() == '(') {
      scanner.advance();
      try {
        scanner.skipBlanks();
        while (words.size() < 2 && Character.isLetter(scanner.peek())) {
          words.add(scanner.atom());
          scanner.skipBlanks();
        }
      } catch (InputError unreadable) {
        // The words before the fault are all there is to show.
      }
    }
    scanner.rewind(start, place.line(), place.column());
    return words;
  }

  private Sexp word(String text) {
    return new Sexp.Word(text, scanner.line(), scanner.column());
  }

  private static Sexp group(Sexp place, List<Sexp> items) {
    return new Sexp.Group(items, null, place.line(), place.column());
  }

  private Sexp expression() {
    Sexp sexp = item();
    if (sexp.is(".")) {
      throw sexp.error("a dot belongs before the last item of a list");
    }
    return sexp;
  }

  private Sexp item() {
    scanner.skipBlanks();
    return switch (scanner.peek()) {
      case Scanner.END -> throw scanner.error("the text ends where an expression should start");
      case ')' ->
          throw scanner.error(
              depth == 0
                  ? "unbalanced parentheses: this ) closes nothing"
                  : "an expression is missing before this )");
      case '"' -> scanner.string();
      case '(', '\'', '`', ',' -> compound();
      default -> scanner.atom();
    };
  }

  private Sexp compound() {
    if (++depth > Limits.NESTING) {
      throw scanner.error("expressions may nest at most " + Limits.NESTING + " deep");
    }
    int opener = scanner.peek();
    Sexp place = word(opener == '(' ? "NIL" : "QUOTE");
    scanner.advance();
    Sexp sexp =
        switch (opener) {
          case '(' -> list(place);
          case '\'' -> group(place, List.of(place, expression()));
          case '`' -> backquote();
          default -> escape(place);
        };
    depth--;
    return sexp;
  }

  private Sexp backquote() {
    backquotes++;
    Sexp template = expression();
    backquotes--;
    return Backquote.expand(template);
  }

  private Sexp escape(Sexp place) {
    if (backquotes == 0) {
      throw place.error("a comma has meaning only inside a backquote");
    }
    boolean splice = scanner.peek() == '@' || scanner.peek() == '.';
    if (splice) {
      scanner.advance();
    }
    backquotes--;
    Sexp escaped = expression();
    backquotes++;
    return Backquote.escape(place, splice, escaped);
  }

  private Sexp list(Sexp nil) {
    List<Sexp> items = new ArrayList<>(4);
    while (!closes(nil)) {
      Sexp item = item();
      if (item.is(".")) {
        Sexp tail = expression();
        if (items.isEmpty() || !closes(nil)) {
          throw item.error("a dot belongs before the last item of a list");
        }
        return dotted(nil, items, tail);
      }
      items.add(item);
    }
    return items.isEmpty() ? nil : group(nil, items);
  }

  private boolean closes(Sexp opened) {
    scanner.skipBlanks();
    if (scanner.peek() == Scanner.END) {
      throw opened.error(
          InputError.Kind.UNBALANCED, "unbalanced parentheses: this ( is never closed");
    }
    boolean closes = scanner.peek() == ')';
    if (closes) {
      scanner.advance();
    }
    return closes;
  }

  private static Sexp dotted(Sexp place, List<Sexp> items, Sexp last) {
    Sexp tail = last.is("NIL") ? null : last;
    if (last instanceof Sexp.Group rest && !Backquote.isEscape(rest)) {
      items.addAll(rest.items());
      tail = rest.tail();
    }
    return new Sexp.Group(items, tail, place.line(), place.column());
  }
}
