package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import weir.cli.output.Console;
import weir.cli.output.OutputClosed;
import weir.library.replay.Fault;
import weir.library.replay.Settings;
import weir.logic.code.Irreducible;
import weir.logic.syntax.InputError;

/** What the REPL gives its inputs to, for one language. */
abstract class Interpreter {
  static final String LABEL = "input";

  final AtomicBoolean interrupted = new AtomicBoolean();
  final Console console;
  final Settings settings;

  /** Whether everything so far has succeeded. */
  boolean allOk = true;

  boolean quit;

  /** The lines before the input in hand. */
  int linesBefore;

  Interpreter(Console console, Settings settings) {
    this.console = console;
    this.settings = settings;
  }

  /** Carries out one input, which starts after that many lines. It throws nothing. */
  final void execute(String input, int earlierLines) {
    linesBefore = earlierLines;
    interrupted.set(false);
    execute(input);
  }

  abstract void execute(String input);

  abstract String prompt();

  /** Whether a goal is open. */
  boolean isEditing() {
    return false;
  }

  /** The number of events in hand that were typed, and are in no file. */
  abstract long unsaved();

  /** The words that could stand where this one does in the line. */
  abstract Collection<String> completions(String line, String word);

  final void guarded(Runnable work) {
    try {
      work.run();
    } catch (OutputClosed closed) {
      throw closed;
    } catch (Irreducible unknown) {
      fail("no value: " + unknown.reason());
    } catch (UncheckedIOException fault) {
      fail(String.valueOf(requireNonNull(fault.getCause()).getMessage()));
    } catch (InvalidPathException fault) {
      fail("that is not a path: " + fault.getReason());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      InputError error = Fault.of(fault).error();
      String place =
          error == null
              ? ""
              : LABEL + ":" + (linesBefore + error.line()) + ":" + error.column() + ": ";
      fail(place + Fault.of(fault).cause());
    }
  }

  final void fail(String cause) {
    allOk = false;
    console.say(console.verdict("error", false) + " " + cause);
  }
}
