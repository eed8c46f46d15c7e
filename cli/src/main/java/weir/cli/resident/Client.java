package weir.cli.resident;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import weir.cli.output.Console;
import weir.cli.output.OutputClosed;
import weir.cli.resident.Link.Kind;
import weir.cli.resident.Link.Message;

/**
 * Has a resident run a command, and lends it this process's streams. Every command waits for this
 * code to start, so it loads few classes and has no lambdas.
 */
public final class Client implements Runnable {
  /** An idle resident answers at once, unless it is collecting garbage or has been stopped. */
  private static final long MILLIS_TO_ANSWER = 5_000;

  private static final long NANOS_TO_START = 60_000_000_000L;
  private static final long NANOS_BETWEEN_KNOCKS = 4_000_000;
  private static final int INPUT_BYTES = 1 << 16;
  private static final int TROUBLE = 2;
  private static final int INTERRUPTED = 130;

  private final Link link;
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final OutputStream err = new FileOutputStream(FileDescriptor.err);
  private volatile boolean interrupted;
  private boolean outputClosed;

  private Client(Link link) {
    this.link = link;
  }

  /**
   * The command's exit status; empty if no resident could take it, and then nothing has been run.
   *
   * @param starter a command that starts a resident, once a socket's path is added to it
   */
  public static OptionalInt run(List<String> arguments, List<String> starter, int idleSeconds) {
    Map<String, String> environment = System.getenv();
    Link link;
    try {
      for (String argument : arguments) {
        if (Origin.isPersonal(argument)) {
          return OptionalInt.empty();
        }
      }
      String origin = Origin.here(environment);
      Sockets sockets = Sockets.of(environment);
      link = idle(sockets, origin);
      link = link != null ? link : started(starter, sockets.reserved());
      boolean isTerminal = Console.isAtTerminal();
      link.send(
          Kind.RUN, new Request(origin, idleSeconds, isTerminal, arguments, environment).encoded());
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unavailable) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(new Client(link).attend());
  }

  /** Ends this user's idle residents. */
  public static void dismissAll() throws IOException {
    for (Path socket : Sockets.of(System.getenv()).idle()) {
      Sockets.dismiss(socket, MILLIS_TO_ANSWER);
    }
  }

  private static @Nullable Link idle(Sockets sockets, String origin) throws IOException {
    for (Path socket : sockets.idle()) {
      Link link = null;
      try {
        link = Sockets.suits(socket, origin) ? Link.to(socket) : null;
        if (link != null && link.receiveWithin(MILLIS_TO_ANSWER).text().equals(origin)) {
          return link;
        }
      } catch (IOException taken) {
        // Another client came first, or the resident has ended. No socket is opened twice.
        socket.toFile().delete();
      }
      if (link != null) {
        link.close();
      }
    }
    return null;
  }

  private static Link started(List<String> starter, Path socket) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(starter.toArray(new String[0]));
    builder.command().add(socket.toString());
    // Whoever reads this process's output must not be left waiting for the resident's.
    Process resident =
        builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    resident.getOutputStream().close();
    long start = System.nanoTime();
    while (resident.isAlive() && System.nanoTime() - start < NANOS_TO_START) {
      try {
        if (socket.toFile().exists()) {
          Link link = Link.to(socket);
          link.receive();
          return link;
        }
      } catch (IOException notYet) {
        // The socket appears a moment before anyone listens on it.
      }
      LockSupport.parkNanos(NANOS_BETWEEN_KNOCKS);
    }
    resident.destroyForcibly();
    throw new IOException("the resident did not start");
  }

  /** Passes Ctrl-C on. Any other end of this process closes the link, which stops the work. */
  @Override
  public void run() {
    interrupted = true;
    try {
      link.send(Kind.INTERRUPT);
    } catch (IOException ended) {
      System.exit(INTERRUPTED);
    }
  }

  private int attend() {
    Signals.register("INT", this);
    try {
      while (true) {
        Message message = link.receive();
        switch (message.kind()) {
          case OUT -> print(message.bytes());
          case ERR -> complain(message.bytes());
          case READ -> link.send(Kind.INPUT, input());
          case EXIT -> {
            int status = Byte.toUnsignedInt(message.bytes()[0]);
            // The command may have ended before it could hear that its output was lost.
            return outputClosed && status != TROUBLE ? trouble(OutputClosed.MESSAGE) : status;
          }
          default -> throw new IOException("not a resident's message");
        }
      }
    } catch (IOException ended) {
      return interrupted ? INTERRUPTED : trouble("the resident process ended before the command");
    }
  }

  private void print(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException closed) {
      if (!outputClosed) {
        outputClosed = true;
        try {
          link.send(Kind.OUTPUT_CLOSED);
        } catch (IOException finished) {
          // Its exit status is on the way.
        }
      }
    }
  }

  private void complain(byte[] bytes) {
    try {
      err.write(bytes);
    } catch (IOException closed) {
      // A command goes on without standard error.
    }
  }

  /** Input is read only when it is asked for, so a shell's loop keeps the rest of its own. */
  private static byte[] input() {
    byte[] bytes = new byte[INPUT_BYTES];
    try {
      return Arrays.copyOf(bytes, Math.max(0, System.in.read(bytes)));
    } catch (IOException closed) {
      return new byte[0];
    }
  }

  private static int trouble(String reason) {
    System.err.println("weir: " + reason);
    return TROUBLE;
  }
}
