package weir.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** A file of lines: plain text while it is small enough to read, and gzip if it grows past that. */
final class PackingFile {
  /** Three certificates in four of the corpus stay below this, with a seventh of its text. */
  static final int MOST_PLAIN_BYTES = 3 << 19;

  private static final int BUFFER_BYTES = 1 << 16;

  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private OutputStream out;
  private boolean packed;

  PackingFile(Path path) throws IOException {
    out = Files.newOutputStream(path);
  }

  void add(String line) throws IOException {
    pending.writeBytes(line.getBytes(UTF_8));
    pending.write('\n');
    if (!packed && pending.size() > MOST_PLAIN_BYTES) {
      packed = true;
      out = new GZIPOutputStream(out, BUFFER_BYTES);
    }
    if (packed && pending.size() > BUFFER_BYTES) {
      pending.writeTo(out);
      pending.reset();
    }
  }

  void close() throws IOException {
    try (OutputStream last = out) {
      pending.writeTo(last);
    }
  }
}
