package weir.cli.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import weir.cli.output.Console;
import weir.cli.output.OutputFiles;
import weir.events.explain.Prose;
import weir.library.replay.EventFile;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.logic.theory.Name;

/** The commands that move events between a session and files, or go back over its history. */
final class Loader {
  /** Replays a text in the session's theory, keeping what is accepted; true if all of it is. */
  interface Replayer {
    boolean replay(EventFile file);
  }

  private final Console console;
  private final Session session;
  private final Replayer replayer;

  Loader(Console console, Session session, Replayer replayer) {
    this.console = console;
    this.session = session;
    this.replayer = replayer;
  }

  /** The path that the user wrote, with a leading ~ for the home folder. */
  static Path path(String name) {
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : Path.of(name);
  }

  /** A file that is loaded again takes the place of its old events, and the later ones follow. */
  void load(Path written) throws IOException {
    Path completed = Path.of(written + EventFile.SUFFIX);
    EventFile file =
        EventFile.read(Files.exists(written) || !Files.exists(completed) ? written : completed);
    List<Session.Accepted> later = session.withdraw(file.identity());
    int before = session.size();
    boolean whole = replayer.replay(file);
    String events = Printer.count(session.size() - before, "event");
    console.say(
        whole
            ? (later == null ? "Loaded " : "Reloaded ") + events + "."
            : "Stopped there, with the " + events + " before it in hand.");
    if (later != null && !later.isEmpty()) {
      session.postpone(later);
      redo(whole ? later.size() : 0);
      sayWhatWaits();
    }
  }

  void save(Path path) throws IOException {
    write(path, session.text(path.toAbsolutePath().resolveSibling("")), console);
    session.saved();
    console.say("Saved " + Printer.count(session.size(), "event") + " in " + path + ".");
  }

  /** A file that is in the way is kept under another name. */
  static void write(Path path, String text, Console console) throws IOException {
    if (Files.isRegularFile(path) && !EventFile.read(path).text().equals(text)) {
      Path backup =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> Path.of(path + ".~" + i + "~"))
              .filter(free -> !Files.exists(free))
              .findFirst()
              .orElseThrow();
      Files.copy(path, backup);
      console.say("The old file is now " + backup + ".");
    }
    OutputFiles.write(path, text);
  }

  void undo(int count) {
    for (int i = 0; i < count; i++) {
      String title = session.undo();
      console.say(title == null ? "There is nothing to undo." : "undid " + title);
      if (title == null) {
        return;
      }
    }
  }

  /** An event whose theory has changed under it is admitted and proved again. */
  void redo(int count) {
    for (int i = 0; i < count; i++) {
      List<Session.Accepted> waiting = session.waiting();
      if (waiting.isEmpty()) {
        console.say("There is nothing to redo.");
        return;
      }
      Session.Accepted next = waiting.get(0);
      if (session.redo()) {
        console.say("redid " + next.title());
      } else {
        boolean accepted = replayer.replay(next.asFile());
        session.postpone(accepted ? Lists.without(waiting, 0) : waiting);
        if (!accepted) {
          return;
        }
      }
    }
  }

  /** Puts the event in the place of the one that introduced the name, and redoes the later ones. */
  void replace(Name name, EventFile event) {
    List<Session.Accepted> undone = session.backTo(name);
    console.say("undid " + Prose.listed(Lists.map(undone, Session.Accepted::title)));
    boolean accepted = replayer.replay(event);
    session.postpone(Lists.concat(accepted ? Lists.without(undone, 0) : undone, session.waiting()));
    if (!accepted) {
      console.say("The old events are restored.");
    }
    redo(accepted ? undone.size() - 1 : undone.size());
    sayWhatWaits();
  }

  private void sayWhatWaits() {
    List<Session.Accepted> waiting = session.waiting();
    if (!waiting.isEmpty()) {
      console.say(
          Printer.count(waiting.size(), "event")
              + " from "
              + waiting.get(0).title()
              + " on can be tried with :redo "
              + waiting.size()
              + ".");
    }
  }
}
