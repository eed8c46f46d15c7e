package weir.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import weir.cli.output.Console;
import weir.cli.resident.Link.Kind;
import weir.cli.resident.Link.Message;

/** Runs one client's command after another, until it is idle, out of date or in doubt. */
public final class Resident {
  /** Each holds memory, so a user has no more than this many waiting. */
  private static final int MOST_IDLE = 3;

  private static final long MILLIS_BETWEEN_LOOKS = 500;

  /** A client sends its request as soon as it is greeted, or else has given up. */
  private static final long MILLIS_TO_ASK = 10_000;

  /** The threads of a command notice within this time that they are no longer needed. */
  private static final long MILLIS_TO_SETTLE = 500;

  /** After this pause commands are not coming in a stream, so a heap that has grown is given up. */
  private static final long MILLIS_TO_KEEP_GROWTH = 10_000;

  /** What a heap may have grown by, and still be kept. */
  private static final long MOST_GROWTH = 1L << 30;

  /** More threads than this have been left by mistake. */
  private static final int MOST_THREADS = 256;

  private final ToIntBiFunction<Console, List<String>> command;
  private final Runnable interrupt;
  private final Sockets sockets;
  private final String program = Origin.program();

  /** The JVM clears every soft reference before it says that it is out of memory. */
  private final SoftReference<Object> canary = new SoftReference<>(new Object());

  private final long mostHeap = Runtime.getRuntime().totalMemory() + MOST_GROWTH;

  private volatile Path socket;
  private String origin = "";
  private long idleMillis = MILLIS_TO_ASK;

  /**
   * A resident whose first client will come to the socket.
   *
   * @param command runs a command line, and gives its exit status
   * @param interrupt does to the running command what Ctrl-C does
   */
  public Resident(Path socket, ToIntBiFunction<Console, List<String>> command, Runnable interrupt)
      throws IOException {
    this.socket = socket;
    this.sockets = new Sockets(socket.resolveSibling(""));
    this.command = command;
    this.interrupt = interrupt;
  }

  /** Serves, and returns when the process should end. */
  public void serve() throws IOException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::leave));
    ServerSocketChannel door = listen();
    for (Link link = await(door); link != null; link = await(door)) {
      door.close();
      Files.deleteIfExists(socket);
      Message message = greet(link);
      if (message != null && message.kind() != Kind.RUN) {
        return;
      }
      door = message == null ? listenAgain() : run(link, Request.decoded(message.text()));
      if (door == null || !settles()) {
        return;
      }
      sockets.idle().stream().skip(MOST_IDLE).forEach(oldest -> Sockets.dismiss(oldest, 0));
    }
  }

  private void leave() {
    socket.toFile().delete();
    endChildren();
  }

  private static void endChildren() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  private ServerSocketChannel listen() throws IOException {
    ServerSocketChannel door = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    door.bind(UnixDomainSocketAddress.of(socket));
    Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-------"));
    return door;
  }

  private @Nullable ServerSocketChannel listenAgain() {
    socket = sockets.fresh(origin);
    try {
      return origin.isEmpty() ? null : listen();
    } catch (IOException folderGone) {
      return null;
    }
  }

  /** The next client; null if there is reason to end first. */
  private @Nullable Link await(ServerSocketChannel door) throws IOException {
    long start = System.nanoTime();

    try (Selector selector = Selector.open()) {
      door.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      while (true) {
        selector.select(MILLIS_BETWEEN_LOOKS);
        SocketChannel client = door.accept();
        if (client != null) {
          return new Link(client);
        }
        long waited = (System.nanoTime() - start) / 1_000_000;
        if (waited > idleMillis || !Files.exists(socket) || !Origin.program().equals(program)) {
          return null;
        }
        if (waited > MILLIS_TO_KEEP_GROWTH && Runtime.getRuntime().totalMemory() > mostHeap) {
          return null;
        }
      }
    }
  }

  /** What the client wants; null if it has gone. */
  private @Nullable Message greet(Link link) throws IOException {
    try {
      link.send(Kind.READY, origin.getBytes(UTF_8));
    } catch (IOException gone) {
      // One that dismisses this resident need not wait to be greeted.
    }
    try {
      return link.receiveWithin(MILLIS_TO_ASK);
    } catch (IOException gone) {
      link.close();
      return null;
    }
  }

  /** Runs the command. The door is open again before the client hears, for its next command. */
  private @Nullable ServerSocketChannel run(Link link, Request request) {
    origin = request.origin();
    idleMillis = request.idleSeconds() * 1000L;
    Visit visit = new Visit(link, interrupt, () -> System.exit(1));
    Console console = visit.console(request);
    int status = 1;
    try {
      status = command.applyAsInt(console, request.arguments());
      // Memory may have run out in the middle of anything, such as the making of a shared table.
      return canary.get() == null ? null : listenAgain();
    } catch (RuntimeException | Error fault) {
      console.complain("weir: internal fault: " + fault);
      return null;
    } finally {
      visit.end(status);
    }
  }

  /** Whether all the last command's work has ended. */
  private static boolean settles() throws InterruptedException {
    endChildren();
    for (long start = System.nanoTime(); ; Thread.sleep(1)) {
      Thread[] threads = new Thread[MOST_THREADS];
      int count = Thread.enumerate(threads);
      if (count == MOST_THREADS || System.nanoTime() - start > MILLIS_TO_SETTLE * 1_000_000) {
        return false;
      }
      if (Arrays.stream(threads, 0, count).noneMatch(Resident::isBusy)) {
        return true;
      }
    }
  }

  private static boolean isBusy(Thread thread) {
    return thread != Thread.currentThread() && thread.getState() == Thread.State.RUNNABLE;
  }
}
