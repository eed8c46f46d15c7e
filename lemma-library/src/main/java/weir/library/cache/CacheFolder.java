package weir.library.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * The folder that holds the cache. Whatever cannot be read is as good as absent, and whatever
 * cannot be written is let go.
 */
public final class CacheFolder {
  private static final String RECORD = ".file";
  static final String JOURNAL = ".proofs";
  static final String LAST = ".last";

  /** The folder is the user's choice, so only files named as ours are ever deleted. */
  private static final Pattern OURS =
      Pattern.compile("[0-9a-f]{32}\\.(file|proofs|last)(\\.\\d+\\.-?\\d+\\.tmp)?");

  /** No entry takes more than one of so many shares of the cache, so that none drives out all. */
  private static final int SHARES = 2;

  private final Path folder;
  private final long mostBytes;
  private volatile boolean grown;

  /** The cache in the folder, which is pruned to that size. */
  public CacheFolder(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  /** Reading a file counts as using it, and so saves it from pruning. */
  byte[] read(String name) {
    Path path = folder.resolve(name);
    byte[] bytes = {};
    try {
      if (Files.isRegularFile(path)) {
        bytes = Files.readAllBytes(path);
        Files.setLastModifiedTime(path, FileTime.from(Instant.now()));
      }
    } catch (IOException unreadableOrReadOnly) {
      // Whatever was read still counts.
    }
    return bytes;
  }

  /** What was sealed under the digest; null if nothing was, or it is damaged. */
  Packer.@Nullable Unpacker unseal(String digest) {
    byte[] bytes = read(digest + RECORD);
    return bytes.length > Digest.LENGTH
            && new String(bytes, 0, Digest.LENGTH, UTF_8)
                .equals(
                    sealOf(
                        digest,
                        ByteBuffer.wrap(bytes, Digest.LENGTH, bytes.length - Digest.LENGTH)))
        ? new Packer.Unpacker(bytes, Digest.LENGTH)
        : null;
  }

  /**
   * Stores the bytes under a digest of the build and all else that they rest on; gives the seal.
   */
  String seal(String digest, Packer body) {
    ByteBuffer bytes = body.buffer();
    String seal = sealOf(digest, bytes);
    if (bytes.remaining() <= mostBytes / SHARES) {
      replace(digest + RECORD, ByteBuffer.wrap(seal.getBytes(UTF_8)), bytes);
    }
    return seal;
  }

  /** Two checksums find damage as surely as a digest would, and are quick even in a new JVM. */
  private static String sealOf(String digest, ByteBuffer body) {
    Digest seal = new Digest().add(digest).add(body.remaining());
    for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
      sum.update(body.duplicate());
      seal.add(sum.getValue());
    }
    return seal.hex();
  }

  /** Whether it has been deleted or emptied, or was never made. */
  public boolean isEmpty() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      return !files.iterator().hasNext();
    } catch (IOException missing) {
      return true;
    }
  }

  OutputStream append(String name) throws IOException {
    grown = true;
    return Files.newOutputStream(
        made().resolve(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private Path made() throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  /** The file appears whole or not at all. */
  void replace(String name, String text) {
    replace(name, ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  private void replace(String name, ByteBuffer... parts) {
    grown = true;
    Path draft =
        folder.resolve(
            name + "." + ProcessHandle.current().pid() + "." + System.nanoTime() + ".tmp");
    try {
      made();
      try (OutputStream out = Files.newOutputStream(draft)) {
        for (ByteBuffer part : parts) {
          out.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
        }
      }
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException full) {
      draft.toFile().delete();
    }
  }

  /** If this run added to the cache, deletes the files used longest ago until the rest fit. */
  public void prune() {
    record Held(File file, long bytes, long used) {}
    File[] ours = grown ? folder.toFile().listFiles((dir, n) -> OURS.matcher(n).matches()) : null;
    if (ours == null) {
      return;
    }
    List<Held> held =
        new ArrayList<>(
            Lists.map(List.of(ours), file -> new Held(file, file.length(), file.lastModified())));
    held.sort(Comparator.comparingLong(Held::used).reversed());
    long total = 0;
    for (Held each : held) {
      total += each.bytes;
      if (total > mostBytes) {
        each.file.delete();
      }
    }
  }
}
