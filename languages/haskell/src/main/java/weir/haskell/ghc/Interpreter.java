package weir.haskell.ghc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import weir.haskell.packages.Toolchain;
import weir.waterfall.limits.Clock;

/** One session of GHCi. A command that does not compile spoils no other. */
final class Interpreter implements AutoCloseable {
  /** The prompt, on a line of its own, ends the output of each command. */
  private static final String PROMPT = "<<weir: ready>>";

  /** What a property may allocate before it counts as undecided. */
  private static final String HEAP = "-M3g";

  /** Code that prints without end keeps only this many lines. */
  private static final int MOST_LINES = 10_000;

  private static final int SECONDS_TO_START = 120;
  private static final int MILLISECONDS_BETWEEN_LOOKS = 100;

  private final Process process;
  private final Writer input;
  private final BufferedReader output;
  private final BooleanSupplier stopped;

  /**
   * Starts a session.
   *
   * @param sources the only folder in which it looks for modules, and to which it may write
   * @param folder where it runs
   */
  Interpreter(String compiler, Path sources, Path folder, BooleanSupplier stopped)
      throws IOException {
    ProcessBuilder builder =
        Toolchain.process(
            compiler,
            "--interactive",
            "-ignore-dot-ghci",
            "-w",
            "-fdiagnostics-color=never",
            "-i",
            "-i" + sources,
            "-outputdir",
            sources.toString(),
            "+RTS",
            HEAP,
            "-RTS");
    builder.environment().put("GHC_CHARENC", "UTF-8");
    builder.environment().put("LC_ALL", "C.UTF-8");
    this.process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    this.input = process.outputWriter(UTF_8);
    this.output = process.inputReader(UTF_8);
    this.stopped = stopped;
    ask(":set prompt \"\\n" + PROMPT + "\\n\"", SECONDS_TO_START);
    ask(":set prompt-cont \"\"", SECONDS_TO_START);
  }

  /**
   * The lines that the command prints, but for blank ones. If it takes too long, the session ends.
   */
  List<String> ask(String command, int seconds) throws IOException {
    CompletableFuture<List<String>> answer = new CompletableFuture<>();
    Thread talker = new Thread(() -> talk(command, answer), "ghci");
    talker.setDaemon(true);
    talker.start();
    Clock clock = new Clock(seconds, stopped);
    try {
      while (!clock.isUp()) {
        try {
          return answer.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          // The clock is read again.
        }
      }
    } catch (ExecutionException ended) {
      close();
      throw new IOException("GHCi ended" + requireNonNull(ended.getCause()).getMessage(), ended);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    close();
    throw new IOException("GHCi gave no answer in " + seconds + " s");
  }

  private void talk(String command, CompletableFuture<List<String>> answer) {
    List<String> lines = new ArrayList<>();
    try {
      input.write(command + "\n");
      input.flush();
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.equals(PROMPT)) {
          answer.complete(lines);
          return;
        } else if (!line.isBlank() && lines.size() < MOST_LINES) {
          lines.add(line);
        }
      }
    } catch (IOException closed) {
      // Its last line says more than the pipe does.
    }
    answer.completeExceptionally(
        new IOException(lines.isEmpty() ? "" : ": " + lines.get(lines.size() - 1).strip()));
  }

  boolean isOpen() {
    return process.isAlive();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
