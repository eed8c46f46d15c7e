package weir.cli.resident;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import weir.cli.output.Console;
import weir.cli.resident.Link.Kind;
import weir.cli.resident.Link.Message;

/**
 * One command in a resident: its console, whose streams are the client's, and the client's news.
 */
final class Visit {
  private final Link link;
  private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();
  private volatile boolean outputClosed;
  private volatile boolean over;

  /**
   * Starts to listen to the client.
   *
   * @param interrupt is run on each Ctrl-C
   * @param abandon is run if the client goes before the command is over
   */
  Visit(Link link, Runnable interrupt, Runnable abandon) {
    this.link = link;
    Thread listener = new Thread(() -> listen(interrupt, abandon), "client");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen(Runnable interrupt, Runnable abandon) {
    try {
      while (true) {
        Message message = link.receive();
        switch (message.kind()) {
          case INTERRUPT -> unlessOver(interrupt);
          case INPUT -> input.add(message.bytes());
          case OUTPUT_CLOSED -> outputClosed = true;
          default -> throw new IOException("not a client's message");
        }
      }
    } catch (IOException | OutOfMemoryError gone) {
      unlessOver(abandon);
    }
  }

  /** Late news of this client must not touch the next one's command. */
  private synchronized void unlessOver(Runnable action) {
    if (!over) {
      action.run();
    }
  }

  Console console(Request request) {
    return Console.of(
        new Input(),
        new Output(Kind.OUT),
        new Output(Kind.ERR),
        request.isTerminal(),
        request.environment());
  }

  void end(int status) {
    synchronized (this) {
      over = true;
    }
    try (link) {
      link.send(Kind.EXIT, (byte) status);
    } catch (IOException gone) {
      // The work is done, so it does not matter that nobody hears of it.
    }
  }

  private final class Output extends OutputStream {
    private final Kind kind;

    Output(Kind kind) {
      this.kind = kind;
    }

    @Override
    public void write(int octet) throws IOException {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (kind == Kind.OUT && outputClosed) {
        throw new IOException("closed");
      }
      link.send(kind, Arrays.copyOfRange(bytes, offset, offset + length));
    }
  }

  private final class Input extends InputStream {
    private ByteBuffer held = ByteBuffer.allocate(0);

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0 && !held.hasRemaining()) {
        link.send(Kind.READ);
        try {
          held = ByteBuffer.wrap(input.take());
        } catch (InterruptedException stopped) {
          throw new InterruptedIOException();
        }
        if (!held.hasRemaining()) {
          return -1;
        }
      }
      int count = Math.min(length, held.remaining());
      held.get(bytes, offset, count);
      return count;
    }
  }
}
