package weir.cli.repl;

import java.io.BufferedReader;
import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import weir.acl2.Acl2;
import weir.cli.output.Console;
import weir.library.replay.Settings;
import weir.logic.syntax.Printer;
import weir.logic.syntax.SourceText;

/** The read-eval-print loop, on a terminal or a pipe. */
public final class Repl {
  private final Console console;
  private final Settings settings;
  private final Interpreter commands;

  /**
   * @param acl2 whether the language is ACL2's, and not that of event files
   */
  public Repl(Console console, Settings settings, boolean acl2) {
    this.console = console;
    this.settings = settings;
    this.commands =
        acl2
            ? new BookCommands(console, settings, Acl2.among(settings.languages))
            : new Commands(console, settings);
  }

  /** Runs to the end of the input; false if it was piped and something in it failed. */
  public boolean run() throws IOException {
    if (console.isTerminal()) {
      converse();
      return true;
    }
    follow(SourceText.lines(console.in()));
    if (commands.isEditing()) {
      console.say("The input ends with a goal still open.");
    }
    if (commands.unsaved() > 0) {
      console.complain(unsaved() + ".");
    }
    return commands.allOk && !commands.isEditing();
  }

  private String unsaved() {
    long count = commands.unsaved();
    return Printer.count(count, "event") + (count == 1 ? " is" : " are") + " not saved";
  }

  private void follow(BufferedReader lines) throws IOException {
    StringBuilder input = new StringBuilder();
    Balance balance = new Balance();
    int before = 0;
    int read = 0;
    for (String line = lines.readLine();
        line != null;
        line = commands.quit ? null : lines.readLine()) {
      input.append(line).append('\n');
      balance.add(line);
      read++;
      if (balance.isComplete()) {
        commands.execute(input.toString(), before);
        input.setLength(0);
        before = read;
      }
    }
    commands.execute(input.toString(), before);
  }

  private void converse() throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      LineReader reader = LineEditing.reader(terminal, commands, console);
      terminal.handle(Terminal.Signal.INT, signal -> commands.interrupted.set(true));
      console.say("Weir. Type an event or a term; :help lists the commands, and :quit leaves.");
      boolean warned = false;
      while (!commands.quit) {
        try {
          String input = reader.readLine(commands.prompt());
          settings.width = terminal.getWidth() >= 40 ? terminal.getWidth() : settings.width;
          commands.execute(input, 0);
        } catch (UserInterruptException dropped) {
          console.say("(:quit or Ctrl-D leaves)");
        } catch (EndOfFileException end) {
          commands.quit = true;
        }
        warned = commands.quit && !warned && commands.unsaved() > 0;
        if (warned) {
          commands.quit = false;
          console.say(unsaved() + ". :save FILE keeps the session; :quit again leaves.");
        }
      }
    }
  }
}
