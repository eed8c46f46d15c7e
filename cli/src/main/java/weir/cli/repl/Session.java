package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.events.Directives;
import weir.events.Effect;
import weir.events.Events;
import weir.events.GroundZero;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * The events that a user has had accepted, with the theory after each, and those that have been
 * undone.
 */
final class Session {
  /**
   * An accepted event.
   *
   * @param folder where it was written, which is where a NOTE-LIB looks first
   */
  private record Accepted(String source, String title, Theory theory, Path folder) {}

  private final Deque<Accepted> done = new ArrayDeque<>();
  private final Deque<Accepted> undone = new ArrayDeque<>();
  private final IdentityHashMap<Name, List<Name>> uses = new IdentityHashMap<>();

  Theory theory() {
    return done.isEmpty() ? GroundZero.of(Theory.Mode.NQTHM) : done.getLast().theory;
  }

  /** Notes what a successful event rests on. */
  void note(Result result) {
    Effect effect = result.effect();
    if (effect != null
        && effect.theory().lastEvent().source().equals(result.source())
        && !result.outcome().cached) {
      uses.put(effect.theory().lastEvent().name(), result.uses());
    }
  }

  /** Makes a successful event's theory the current one, unless it was only a query. */
  void accept(Result result, Path folder) {
    Effect effect = requireNonNull(result.effect());
    if (effect.output().isEmpty()) {
      done.add(
          new Accepted(
              result.source(),
              (result.event() + " " + result.name()).strip(),
              effect.theory(),
              folder));
      undone.clear();
    }
  }

  /**
   * The events on which the one with that name rests directly. Of a cached proof, only those that
   * its statement mentions are known.
   */
  List<Name> uses(Name event) {
    Theory theory = theory();
    Term formula = theory.formula(event);
    List<Name> mentioned =
        formula == null
            ? List.of()
            : Terms.functions(formula).stream()
                .map(fn -> theory.info(fn).name().event())
                .filter(index -> index > 0 && index != event.event())
                .distinct()
                .sorted()
                .map(index -> theory.history().get(index).name())
                .toList();
    return uses.getOrDefault(event, mentioned);
  }

  /** Takes back the last event, and returns its title; null if there is none. */
  @Nullable String undo() {
    return move(done, undone);
  }

  /** Restores the last event undone, and returns its title; null if there is none. */
  @Nullable String redo() {
    return move(undone, done);
  }

  private static @Nullable String move(Deque<Accepted> from, Deque<Accepted> to) {
    if (from.isEmpty()) {
      return null;
    }
    to.add(from.removeLast());
    return to.getLast().title;
  }

  int size() {
    return done.size();
  }

  /** The text of a file in that folder that replays this session. */
  String text(Path destination) {
    return String.join("\n", Lists.map(done, event -> relocated(event, destination) + "\n"));
  }

  private static String relocated(Accepted event, Path destination) {
    Sexp form = Reader.one(event.source);
    if (!form.head().equals(Events.NOTE_LIB)) {
      return event.source;
    }
    String name = Directives.libraryName(form.list("an event").get(1));
    if (!Files.exists(
        event.folder.resolve(name.endsWith(EventFile.SUFFIX) ? name : name + EventFile.SUFFIX))) {
      return event.source;
    }
    Path relative =
        destination
            .toAbsolutePath()
            .normalize()
            .relativize(event.folder.resolve(name).toAbsolutePath().normalize());
    return "(note-lib " + Printer.doc(new Sexp.Text(relative.toString(), 1, 1)).line() + ")";
  }
}
