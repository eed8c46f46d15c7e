package weir.cli.repl;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.acl2.BookView;
import weir.acl2.syntax.BookForm;
import weir.logic.term.Lists;

/** The commands that an ACL2 session has accepted, numbered from 1 as ACL2 numbers them. */
final class BookHistory {
  /**
   * An accepted command.
   *
   * @param after the names as they were after it
   * @param typed whether it is in no file
   */
  record Command(String source, BookView after, boolean typed) {}

  private static final int HEADING = 70;

  private final BookView start;
  private List<Command> done = List.of();

  /** What the last undo took back. */
  private @Nullable List<Command> beforeUndo;

  BookHistory(BookView start) {
    this.start = start;
  }

  BookView now() {
    return done.isEmpty() ? start : done.get(done.size() - 1).after;
  }

  int size() {
    return done.size();
  }

  /** The commands as a book, with a line end after each. */
  String text() {
    return String.join("", Lists.map(done, command -> command.source + "\n\n"));
  }

  void add(Command command) {
    done = Lists.concat(done, List.of(command));
  }

  long unsaved() {
    return done.stream().filter(Command::typed).count();
  }

  void saved() {
    done = Lists.map(done, command -> new Command(command.source, command.after, false));
  }

  /** Takes back the commands from that number on. */
  void undoFrom(int number) {
    beforeUndo = done;
    done = done.subList(0, number - 1);
  }

  /**
   * Goes back to just before the last undo, which can itself be taken back; false if there is none.
   */
  boolean oops() {
    List<Command> old = beforeUndo;
    if (old != null) {
      beforeUndo = done;
      done = old;
    }
    return old != null;
  }

  /** The number of the command that a number, a name or {@code :x} stands for; 0 if none does. */
  int number(String descriptor) {
    if (descriptor.matches("\\d{1,9}")) {
      return Integer.parseInt(descriptor) <= size() ? Integer.parseInt(descriptor) : 0;
    }
    if (descriptor.matches("(?i):(x|max)(-\\d{1,9})?")) {
      return Math.max(0, size() - Integer.parseInt("0" + descriptor.replaceAll("\\D", "")));
    }
    for (int i = 0; i < size() && !start.knows(descriptor); i++) {
      if (done.get(i).after.knows(descriptor)) {
        return i + 1;
      }
    }
    return 0;
  }

  String source(int number) {
    return done.get(number - 1).source;
  }

  /** A line for each command from that number on. */
  List<String> headings(int from) {
    List<String> lines = new ArrayList<>();
    for (int number = Math.max(1, from); number <= size(); number++) {
      lines.add("%4d  %s".formatted(number, heading(number)));
    }
    return lines;
  }

  /** The command up to its name. */
  String heading(int number) {
    BookForm form = BookForm.all(source(number)).get(0);
    List<BookForm> items = form.event().items();
    String text =
        items.size() > 2 && items.get(1).items().isEmpty()
            ? "(" + items.get(0) + " " + items.get(1) + " ...)"
            : form.event().toString();
    return StringUtils.abbreviate(
        StringUtils.normalizeSpace(form.event() == form ? text : "(local " + text + ")"), HEADING);
  }
}
