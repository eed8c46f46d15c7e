package weir.library.replay;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.events.Events;
import weir.library.cache.Digest;
import weir.library.cache.Mark;
import weir.logic.syntax.Form;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;

/**
 * The top-level forms of event files: the events, and the two that only a file can make sense of.
 */
public final class Forms {
  /** A lemma's command, name, rule classes and formula. Whatever follows is hints. */
  private static final int LEMMA_ITEMS = 4;

  private Forms() {}

  /** The word that starts each kind of form. */
  public static Set<String> commands() {
    Set<String> commands = new TreeSet<>(Events.commands());
    commands.add(Locals.LOCAL);
    return commands;
  }

  public static boolean isCommand(String word) {
    return Events.isCommand(word) || word.equals(Locals.LOCAL);
  }

  /** A reader that resumes at the next form after an error. */
  public static Reader reader(String text) {
    return new Reader(text, Forms::isCommand);
  }

  /** The event inside a LOCAL; any other form itself. */
  public static Sexp event(Sexp form) {
    return form.head().equals(Locals.LOCAL)
            && form instanceof Sexp.Group group
            && group.items().size() == 2
            && group.items().get(1) instanceof Sexp.Group inner
        ? inner
        : form;
  }

  /** Whether the form is a lemma, whose hints stand apart from its claim. */
  public static boolean isLemma(Sexp form) {
    return event(form) instanceof Sexp.Group group
        && (group.head().equals("PROVE-LEMMA") || group.head().equals("LEMMA"))
        && group.tail() == null
        && group.items().size() >= LEMMA_ITEMS;
  }

  static Mark mark(Form form, String source) {
    Sexp sexp = form.sexp();

    // What could not be read matches nothing that could.
    Digest claim = new Digest().add(form.error() == null ? "" : source).add(sexp.head());
    if (!isLemma(sexp) || ((Sexp.Group) sexp).tail() != null) {
      return new Mark(claim.add(false).add(sexp).hex(), "", source, sexp.column(), "", "");
    }
    List<Sexp> items = event(sexp).list("a lemma");
    Digest hints = new Digest();
    claim.add(true);
    for (int i = 0; i < items.size(); i++) {
      (i < LEMMA_ITEMS ? claim : hints).add(items.get(i));
    }
    return new Mark(claim.hex(), hints.hex(), source, sexp.column(), "", "");
  }

  /** The smallest part of the form that starts at the place; null if none does. */
  public static @Nullable Sexp at(Sexp form, int line, int column) {
    if (form instanceof Sexp.Group group) {
      for (Sexp item : group.items()) {
        Sexp found = at(item, line, column);
        if (found != null) {
          return found;
        }
      }
    }
    return form.line() == line && form.column() == column ? form : null;
  }

  /** Visits each word of the form, in order. */
  public static void forEachWord(Sexp form, Consumer<Sexp.Word> visit) {
    if (form instanceof Sexp.Word word) {
      visit.accept(word);
    } else if (form instanceof Sexp.Group group) {
      group.items().forEach(item -> forEachWord(item, visit));
      if (group.tail() != null) {
        forEachWord(group.tail(), visit);
      }
    }
  }
}
