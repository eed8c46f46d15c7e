package weir.cli.output;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * The program's surroundings.
 *
 * @param isTerminal whether a person is at both the input and the output
 */
public record Console(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean isTerminal,
    Map<String, String> environment) {
  public Console {
    out = GuardedWriter.of(out, true);
    err = GuardedWriter.of(err, false);
  }

  /** The process's own streams and environment. */
  public static Console system() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isAtTerminal(),
        System.getenv());
  }

  /** A console that writes UTF-8 to the streams. */
  public static Console of(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean isTerminal,
      Map<String, String> environment) {
    return new Console(in, writer(out), writer(err), isTerminal, environment);
  }

  /** Whether this process's input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // On JDK 17 a null console is the only sign of a pipe.
  public static boolean isAtTerminal() {
    java.io.Console console = System.console();
    try {
      // JDK 22 to 24 have a console even then.
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  /** The same console with its output sent to standard error. */
  public Console onErr() {
    return new Console(in, err, err, isTerminal, environment);
  }

  /** The environment variable; empty if it is not set. */
  public String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  /**
   * One of Weir's own folders: where its variable says, or else where the XDG convention puts it.
   */
  public Path folder(String own, String shared, String underHome) {
    if (!variable(own).isEmpty()) {
      return Path.of(variable(own));
    }
    String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
    return (variable(shared).isEmpty() ? Path.of(home, underHome) : Path.of(variable(shared)))
        .resolve("weir");
  }

  /** The columns to which text is fitted. */
  public int width() {
    return variable("COLUMNS").matches("\\d{2,3}")
        ? Math.max(40, Integer.parseInt(variable("COLUMNS")))
        : 80;
  }

  /** Whether the terminal understands escape sequences. */
  public boolean isCapable() {
    return isTerminal && !variable("TERM").equals("dumb");
  }

  public boolean hasColour() {
    return isCapable() && variable("NO_COLOR").isEmpty();
  }

  /** The text in green or red, where colour is wanted. */
  public String verdict(String text, boolean good) {
    return hasColour()
        ? (good ? GuardedWriter.GREEN : GuardedWriter.RED) + text + GuardedWriter.PLAIN
        : text;
  }

  public void say(String line) {
    say(List.of(line), 0);
  }

  /** Writes the lines, indented by the margin, over the progress bar if there is one. */
  public void say(List<String> lines, int margin) {
    if (isCapable() && !lines.isEmpty()) {
      out.print(GuardedWriter.WIPE_LINE);
    }
    for (String line : lines) {
      out.print(line.isEmpty() ? "\n" : " ".repeat(margin) + line + "\n");
    }
    out.flush();
  }

  /** Replaces the terminal's last line, and leaves the cursor on it. */
  public void status(String line) {
    if (isCapable()) {
      // A line that wrapped could not be wiped.
      err.print(GuardedWriter.WIPE_LINE + StringUtils.abbreviate(line, width() - 1));
      err.flush();
    }
  }

  public void complain(String line) {
    onErr().say(line);
  }

  public void flush() {
    err.flush();
    out.flush();
  }
}
