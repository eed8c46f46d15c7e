package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
  /** The label and identity of what is typed. */
  static final String TYPED = Interpreter.LABEL;

  /**
   * An accepted event.
   *
   * @param file where it was written, which is where a NOTE-LIB looks first
   * @param line its line there
   */
  record Accepted(
      String source, String title, Theory before, Theory theory, EventFile file, int line) {
    /** The event alone, at its place in its file. */
    EventFile asFile() {
      return new EventFile(
          file.label(), file.identity(), "\n".repeat(line - 1) + source, file.folder());
    }
  }

  private final Deque<Accepted> done = new ArrayDeque<>();

  /** The next to be redone is last. */
  private final Deque<Accepted> undone = new ArrayDeque<>();

  /** Those that wait because a command displaced them. A new event does not drop these. */
  private List<Accepted> displaced = List.of();

  private final IdentityHashMap<Name, List<Name>> uses = new IdentityHashMap<>();

  /** The texts of the events that have been written to a file. */
  private final Set<String> saved = new HashSet<>();

  Theory theory() {
    return done.isEmpty() ? GroundZero.of(Theory.Mode.NQTHM) : done.getLast().theory;
  }

  /** Notes what a successful event rests on. */
  void note(Result result) {
    Effect effect = result.effect();
    if (effect != null
        && effect.theory().lastEvent().source().equals(result.source())
        && !result.outcome().basis().cached()) {
      uses.put(effect.theory().lastEvent().name(), result.uses());
    }
  }

  /** Makes a successful event's theory the current one, unless it was only a query. */
  void accept(Result result, EventFile file) {
    Effect effect = requireNonNull(result.effect());
    if (!effect.isQuery()) {
      done.add(
          new Accepted(
              result.source(),
              (result.event() + " " + result.name()).strip(),
              theory(),
              effect.theory(),
              file,
              result.line()));
      undone.retainAll(displaced);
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
    if (done.isEmpty()) {
      return null;
    }
    undone.add(done.removeLast());
    return undone.getLast().title;
  }

  /** Restores the next event that waits, if it was accepted in this very theory. */
  boolean redo() {
    return !undone.isEmpty()
        && undone.getLast().before == theory()
        && done.add(undone.removeLast());
  }

  /** The events that can be redone, the next first. */
  List<Accepted> waiting() {
    return Lists.reversed(undone);
  }

  /** Makes these the events that can be redone. */
  void postpone(List<Accepted> events) {
    undone.clear();
    undone.addAll(Lists.reversed(events));
    displaced = events;
  }

  /**
   * Goes back to before the file's first event, and gives the later and the displaced events that
   * are not the file's. Null if the file has no events here.
   */
  @Nullable List<Accepted> withdraw(String identity) {
    Predicate<Accepted> own = event -> event.file.identity().equals(identity);
    List<Accepted> later = done.stream().dropWhile(own.negate()).toList();
    later.forEach(event -> done.removeLast());
    undone.retainAll(displaced);
    return later.isEmpty() ? null : Lists.filter(Lists.concat(later, waiting()), own.negate());
  }

  /** The events from the one that introduced the name on; none if a library or ground zero did. */
  List<Accepted> since(Name name) {
    Deque<Accepted> since = new ArrayDeque<>();
    for (Accepted event : Lists.reversed(done)) {
      since.push(event);
      if (event.before.findName(name.text()) != name) {
        boolean own = name.event() > 0 && !event.title.startsWith("note-lib");
        return own ? List.copyOf(since) : List.of();
      }
    }
    return List.of();
  }

  /** Takes out the events {@linkplain #since since} the name, and gives them. */
  List<Accepted> backTo(Name name) {
    List<Accepted> since = since(name);
    since.forEach(event -> done.removeLast());
    return since;
  }

  /** Notes that every event in hand is in a file. */
  void saved() {
    done.forEach(event -> saved.add(event.source));
  }

  /** The number of events in hand that were typed, and are in no file. */
  long unsaved() {
    return done.stream()
        .filter(event -> event.file.identity().equals(TYPED) && !saved.contains(event.source))
        .count();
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
    Path folder = requireNonNull(event.file.folder());
    if (!Files.exists(
        folder.resolve(name.endsWith(EventFile.SUFFIX) ? name : name + EventFile.SUFFIX))) {
      return event.source;
    }
    Path relative =
        destination
            .toAbsolutePath()
            .normalize()
            .relativize(folder.resolve(name).toAbsolutePath().normalize());
    return "(note-lib " + Printer.doc(new Sexp.Text(relative.toString(), 1, 1)).line() + ")";
  }
}
