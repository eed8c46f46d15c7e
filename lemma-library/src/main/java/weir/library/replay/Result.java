package weir.library.replay;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;

/**
 * The report of one top-level form.
 *
 * @param event the command, in lower case
 * @param name the name that it introduces or acts on; empty if there is none
 * @param source its text as written; empty if the cache stood in for its whole file
 * @param assumes the unproved theorems on which it rests
 * @param effect what it did, unless it was refused or the cache stood in for its whole file
 */
public record Result(
    String file,
    int line,
    int column,
    String event,
    String name,
    String source,
    Outcome outcome,
    List<String> assumes,
    @Nullable Effect effect) {
  private static final Set<String> THEOREMS =
      Set.of("prove-lemma", "lemma", "functionally-instantiate", "extract", "defthm", "thm");

  /** The report of the form, which rests on nothing unproved. */
  public static Result of(
      String file, Sexp whole, String source, Outcome outcome, @Nullable Effect effect) {
    Sexp form = Forms.event(whole);
    Sexp subject =
        form instanceof Sexp.Group group
                && group.items().size() > 1
                && !form.head().equals("COMMENT")
            ? group.items().get(1)
            : null;
    boolean listed = form.head().equals("DEFDATA") || form.head().equals("EXTRACT");
    if (subject instanceof Sexp.Group inner && (listed || form.head().startsWith("MUTUAL-"))) {
      subject = inner.items().get(listed ? 0 : Math.min(1, inner.items().size() - 1));
    }
    String name =
        subject instanceof Sexp.Word word
            ? Printer.name(word.text())
            : subject instanceof Sexp.Text text ? text.text() : "";
    return new Result(
        file,
        whole.line(),
        whole.column(),
        Printer.name(form.head()),
        name,
        source,
        outcome,
        List.of(),
        effect);
  }

  Result with(Outcome other, @Nullable Effect made) {
    return new Result(file, line, column, event, name, source, other, assumes, made);
  }

  Result at(int otherLine) {
    return new Result(file, otherLine, column, event, name, source, outcome, assumes, effect);
  }

  Result assuming(List<String> unproved) {
    return new Result(file, line, column, event, name, source, outcome, unproved, effect);
  }

  /** The same report, as of another file. */
  public Result in(String other) {
    return new Result(other, line, column, event, name, source, outcome, assumes, effect);
  }

  public boolean isTheorem() {
    return THEOREMS.contains(event);
  }

  /** The place and cause of a failure, as compilers give them. */
  public String message() {
    return message(0);
  }

  /** As {@link #message()}, for a text that starts after that many lines of its file. */
  public String message(int linesBefore) {
    InputError error = outcome.fault().error();
    return file
        + ":"
        + (linesBefore + (error != null ? error.line() : line))
        + ":"
        + (error != null ? error.column() : column)
        + ": "
        + outcome.cause();
  }

  /** Each warning with its place, for a text that starts after that many lines of its file. */
  public List<String> warnings(int linesBefore) {
    return Lists.map(
        outcome.warnings(),
        each ->
            file
                + ":"
                + (linesBefore + each.line())
                + ":"
                + each.column()
                + ": warning: "
                + each.text());
  }

  /** The user's events on which this one rests directly, oldest first. */
  public List<Name> uses() {
    if (effect == null) {
      return List.of();
    }
    List<Entry> history = effect.theory().history();
    return Stream.concat(effect.used().stream(), outcome.basis().used().stream())
        .map(Name::event)
        .filter(index -> index > 0)
        .distinct()
        .sorted()
        .map(index -> history.get(index).name())
        .filter(used -> !used.toString().equals(name))
        .toList();
  }
}
