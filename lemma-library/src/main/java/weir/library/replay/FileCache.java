package weir.library.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The cache of one event file: a record of the whole file under the digest of its text, and a
 * journal of single proofs that grows as they are found.
 *
 * <p>Every record and every line of a journal carries a digest of itself and its key, and counts
 * only if that is right. Whatever cannot be read is proved again, and whatever cannot be written is
 * let go.
 */
final class FileCache {
  private static final int SEAL = 32;

  private final String salt;
  private final String textDigest;
  private final Path recordPath;
  private final Path journalPath;
  private final Map<String, String> current = new ConcurrentHashMap<>();
  private @Nullable Map<String, String> stored;
  private @Nullable OutputStream journal;
  private boolean unwritable;

  FileCache(Path folder, String options, String identity, String text) {
    salt = new Digest().add(Build.digest()).add(options).hex();
    textDigest = new Digest().add(salt).add(text).hex();
    recordPath = folder.resolve(textDigest + ".file");
    journalPath = folder.resolve(new Digest().add(options).add(identity).hex() + ".proofs");
  }

  String textDigest() {
    return textDigest;
  }

  @Nullable FileRecord record() {
    byte[] bytes = read(recordPath);
    if (bytes.length < SEAL) {
      return null;
    }
    byte[] body = Arrays.copyOfRange(bytes, SEAL, bytes.length);
    return new String(bytes, 0, SEAL, UTF_8).equals(new Digest().add(textDigest).add(body).hex())
        ? FileRecord.decode(ByteBuffer.wrap(body))
        : null;
  }

  /** The fields of the proof stored under the key, if there is one. */
  @Nullable List<String> entry(String key) {
    String line = stored().get(key);
    if (line == null || !line.startsWith(seal(key, line.substring(2 * SEAL)), SEAL)) {
      return null;
    }
    current.put(key, line);
    return Arrays.asList(line.substring(2 * SEAL).split("\t", -1));
  }

  private String seal(String key, String body) {
    return new Digest().add(salt).add(key).add(body).hex();
  }

  private synchronized Map<String, String> stored() {
    if (stored == null) {
      Map<String, String> lines = new HashMap<>();
      new String(read(journalPath), UTF_8)
          .lines()
          .filter(line -> line.length() >= 2 * SEAL)
          .forEach(line -> lines.put(line.substring(0, SEAL), line));
      stored = lines;
    }
    return stored;
  }

  void store(String key, List<String> fields) {
    String body = String.join("\t", fields);
    String line = key + seal(key, body) + body;
    current.put(key, line);
    append(line);
  }

  /** One write for each line, which starts with a newline in case a killed run left half of one. */
  private synchronized void append(String line) {
    try {
      if (journal == null && !unwritable) {
        Files.createDirectories(journalPath.resolveSibling(""));
        journal =
            Files.newOutputStream(
                journalPath, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
      if (journal != null && !unwritable) {
        journal.write(("\n" + line).getBytes(UTF_8));
      }
    } catch (IOException full) {
      unwritable = true;
    }
  }

  /**
   * Ends the file's run. If it was proved whole, its record is stored and stale proofs leave its
   * journal.
   */
  synchronized void finish(@Nullable FileRecord whole) {
    try {
      if (journal != null) {
        journal.close();
      }
      if (whole != null) {
        byte[] body = whole.encode();
        replace(recordPath, new Digest().add(textDigest).add(body).hex().getBytes(UTF_8), body);
        if (!current.keySet().containsAll(stored().keySet())) {
          replace(journalPath, String.join("\n", current.values()).getBytes(UTF_8), new byte[0]);
        }
      }
    } catch (IOException full) {
      unwritable = true;
    }
    current.clear();
    stored = null;
  }

  private static void replace(Path path, byte[] head, byte[] rest) throws IOException {
    Path folder = Files.createDirectories(path.resolveSibling(""));
    Path draft =
        folder.resolve(
            path.getFileName()
                + "."
                + ProcessHandle.current().pid()
                + "."
                + System.nanoTime()
                + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        out.write(head);
        out.write(rest);
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] read(Path path) {
    try {
      return Files.isRegularFile(path) ? Files.readAllBytes(path) : new byte[0];
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }
}
