package weir.acl2.syntax;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;

/**
 * A form of a book as a stretch of its text, for what edits a book or points into one. It needs no
 * package, and any text has such forms.
 *
 * @param items those of a list; none for an atom
 */
public record BookForm(String book, int start, int end, List<BookForm> items) {
  /** A string that is never closed runs to the end. */
  private static final Pattern TOKEN =
      Pattern.compile(
          ";[^\\n]*+|#\\||[()]|\"(?:[^\"\\\\]++|\\\\.)*+\"?"
              + "|(?:\\\\.|\\|[^|]*+\\||[^\\s()\";])++",
          Pattern.DOTALL);

  private static final Pattern COMMENT_MARK = Pattern.compile("#\\||\\|#");

  /** The tokens from the offset on, less comments. One that is never closed is a last token. */
  private static List<BookForm> tokens(String book, int from) {
    List<BookForm> tokens = new ArrayList<>();
    Matcher token = TOKEN.matcher(book);
    Matcher mark = COMMENT_MARK.matcher(book);
    for (int at = from; token.find(at); ) {
      boolean block = token.group().equals("#|");
      int depth = block ? 1 : 0;
      at = token.end();
      while (depth > 0 && mark.find(at)) {
        depth += mark.group().equals("#|") ? 1 : -1;
        at = mark.end();
      }
      at = depth > 0 ? book.length() : at;
      if (depth > 0 || !(block || token.group().startsWith(";"))) {
        tokens.add(new BookForm(book, token.start(), at, List.of()));
      }
    }
    return tokens;
  }

  /** The forms at the top of the text. A quote mark before a list is an atom of its own. */
  public static List<BookForm> all(String book) {
    Deque<List<BookForm>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    Deque<Integer> starts = new ArrayDeque<>();
    for (BookForm token : tokens(book, 0)) {
      String text = token.toString();
      if (text.equals("(")) {
        open.push(new ArrayList<>());
        starts.push(token.start());
      } else if (text.equals(")") && !starts.isEmpty()) {
        List<BookForm> items = open.pop();
        open.getFirst().add(new BookForm(book, starts.pop(), token.end(), items));
      } else {
        open.getFirst().add(token);
      }
    }
    return open.getLast();
  }

  /**
   * The same, where a quote mark or a feature test is one with what follows it. What is left open
   * at the end is a last form, for a reader to complain of.
   */
  public static List<BookForm> whole(String text) {
    List<BookForm> forms = new ArrayList<>();
    int start = -1;
    int owed = 0;
    int end = 0;
    for (BookForm form : all(text)) {
      start = start < 0 ? form.start : start;
      owed +=
          form.word().matches("#[-+]") ? 2 : form.word().matches("['`,@]+|#[-+!].+|#[c.]") ? 1 : 0;
      if (owed-- == 0) {
        forms.add(
            new BookForm(text, start, form.end, start == form.start ? form.items : List.of()));
        start = -1;
        owed = 0;
        end = form.end;
      }
    }
    tokens(text, end).stream()
        .findFirst()
        .ifPresent(rest -> forms.add(new BookForm(text, rest.start, text.length(), List.of())));
    return forms;
  }

  /** The forms that have the offset in them, the outermost first. */
  public static List<BookForm> around(List<BookForm> forms, int offset) {
    for (BookForm form : forms) {
      if (form.start <= offset && offset < form.end) {
        return Lists.concat(List.of(form), around(form.items, offset));
      }
    }
    return List.of();
  }

  /** The text of a book at that path, with its includes named from the working folder. */
  public static String relocated(String text, Path book) {
    StringBuilder moved = new StringBuilder(text);
    Path folder = book.getParent();
    for (BookForm form : Lists.reversed(all(text).stream().flatMap(BookForm::parts).toList())) {
      if (folder != null
          && form.head().equals("include-book")
          && form.items.size() > 1
          && form.items.get(1).toString().matches("\"[^/].*")
          && !form.contains(each -> each.word().equals(":dir"))) {
        moved.insert(form.items.get(1).start + 1, folder + "/");
      }
    }
    return moved.toString();
  }

  /** Its text, after blanks that keep its line and column. */
  public String inPlace() {
    InputError place = error("");
    return "\n".repeat(place.line() - 1) + " ".repeat(place.column() - 1) + this;
  }

  public InputError error(String cause) {
    int line = 1 + (int) book.chars().limit(start).filter(c -> c == '\n').count();
    return new InputError(line, start - book.lastIndexOf('\n', start - 1), cause);
  }

  /** Whether it is that name, in any case and any package. */
  public boolean isNamed(String name) {
    return items.isEmpty() && word().equals(plain(name));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst(".*::", "");
  }

  /** Whether it looks like an event that gives its second item a meaning. */
  public boolean isIntroduction() {
    return head().startsWith("def") && items.size() > 2 && items.get(1).items.isEmpty();
  }

  /** The last such event in it for that name. An earlier one would be local, or a witness. */
  public Optional<BookForm> introducing(String name) {
    return parts()
        .filter(form -> form.isIntroduction() && form.items.get(1).isNamed(name))
        .reduce((first, second) -> second);
  }

  /** The atom in lower case and without its package; empty for a list. */
  public String word() {
    return items.isEmpty() ? plain(toString()) : "";
  }

  public String head() {
    return items.isEmpty() ? "" : items.get(0).word();
  }

  /** The event inside any LOCAL. */
  public BookForm event() {
    return head().equals("local") && items.size() == 2 ? items.get(1).event() : this;
  }

  public boolean contains(Predicate<BookForm> test) {
    return find(test).isPresent();
  }

  /** The first of the outermost parts that pass the test. */
  public Optional<BookForm> find(Predicate<BookForm> test) {
    return parts().filter(test).findFirst();
  }

  /** It and all the forms in it, each before its own items. */
  public Stream<BookForm> parts() {
    return Stream.concat(Stream.of(this), items.stream().flatMap(BookForm::parts));
  }

  /** The text less the outermost parts that pass the test. */
  public String without(Predicate<BookForm> test) {
    if (test.test(this)) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    int from = start;
    for (BookForm item : items) {
      text.append(book, from, item.start).append(item.without(test));
      from = item.end;
    }
    return text.append(book, from, end).toString();
  }

  @Override
  public String toString() {
    return book.substring(start, end);
  }
}
