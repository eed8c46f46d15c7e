package weir.acl2.syntax;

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

/**
 * A form of a book as a stretch of its text, for what edits a book or points into one. It needs no
 * package, and any text has such forms.
 *
 * @param items those of a list; none for an atom
 */
public record BookForm(String book, int start, int end, List<BookForm> items) {
  private static final Pattern TOKEN =
      Pattern.compile(
          ";[^\\n]*+|#\\|.*?\\|#|[()]|\"(?:[^\"\\\\]++|\\\\.)*+\""
              + "|(?:\\\\.|\\|[^|]*+\\||[^\\s()\";])++",
          Pattern.DOTALL);

  /** The forms at the top of the text. A quote mark before a list is an atom of its own. */
  public static List<BookForm> all(String book) {
    Deque<List<BookForm>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    Deque<Integer> starts = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(book); token.find(); ) {
      String text = token.group();
      if (text.equals("(")) {
        open.push(new ArrayList<>());
        starts.push(token.start());
      } else if (text.equals(")") && !starts.isEmpty()) {
        List<BookForm> items = open.pop();
        open.getFirst().add(new BookForm(book, starts.pop(), token.end(), items));
      } else if (!text.startsWith(";") && !text.startsWith("#|")) {
        open.getFirst().add(new BookForm(book, token.start(), token.end(), List.of()));
      }
    }
    return open.getLast();
  }

  /** The atom in lower case and without its package; empty for a list. */
  public String word() {
    return items.isEmpty() ? toString().toLowerCase(Locale.ROOT).replaceFirst(".*::", "") : "";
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
