package weir.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A connection between a client and a resident. Any thread may send, and one receives. */
final class Link implements Closeable {
  /** What a message is for. Other builds of Weir rely on the places of the first two. */
  enum Kind {
    /** From the resident: it is this client's to use. The text is its {@link Origin}. */
    READY,
    /** From a client: the resident is to end. */
    DISMISS,
    /** From the client: a {@link Request}. */
    RUN,
    /** From the client: Ctrl-C was pressed. */
    INTERRUPT,
    /** From the client: the answer to READ; empty at the end of the input. */
    INPUT,
    /** From the client: standard output can take no more. */
    OUTPUT_CLOSED,
    OUT,
    ERR,
    /** From the resident: the command wants more of standard input. */
    READ,
    /** From the resident: the command's exit status, in one byte. */
    EXIT
  }

  /** One message. */
  @SuppressWarnings("ArrayRecordComponent") // Messages are never compared.
  record Message(Kind kind, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }
  }

  private static final Kind[] KINDS = Kind.values();
  private static final int HEADER_BYTES = 1 + Integer.BYTES;
  private static final long NANOS_BETWEEN_LOOKS = 200_000;

  private final SocketChannel channel;
  private final ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);

  Link(SocketChannel channel) {
    this.channel = channel;
  }

  static Link to(Path socket) throws IOException {
    return new Link(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
  }

  @SuppressWarnings("EnumOrdinal") // Both sides are the same build, except where Kind says.
  synchronized void send(Kind kind, byte... bytes) throws IOException {
    ByteBuffer whole = ByteBuffer.allocate(HEADER_BYTES + bytes.length);
    whole.put((byte) kind.ordinal()).putInt(bytes.length).put(bytes).flip();
    while (whole.hasRemaining()) {
      channel.write(whole);
    }
  }

  /** The next message; an {@link EOFException} if the other side has gone. */
  Message receive() throws IOException {
    header.clear();
    return rest();
  }

  /** The same, but it gives up if the message has not begun within that time. */
  Message receiveWithin(long millis) throws IOException {
    long start = System.nanoTime();
    header.clear();
    channel.configureBlocking(false);
    while (channel.read(header) == 0) {
      if (System.nanoTime() - start > millis * 1_000_000) {
        throw new IOException("no answer");
      }
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
    }
    channel.configureBlocking(true);
    return rest();
  }

  private Message rest() throws IOException {
    fill(header);
    int kind = header.get(0);
    int length = header.getInt(1);
    if (kind < 0 || kind >= KINDS.length || length < 0) {
      throw new IOException("not a message");
    }
    ByteBuffer body = ByteBuffer.allocate(length);
    fill(body);
    return new Message(KINDS[kind], body.array());
  }

  private void fill(ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException();
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
