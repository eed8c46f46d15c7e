package weir.library.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * The single proofs of one file, a line each, added as they are found. A line has a key, a seal, a
 * tag for its theorem's name and the entry. It counts only if the seal is the digest of the build,
 * the options, the key and the entry.
 */
public final class Journal {
  private static final int SEAL = Digest.LENGTH;
  private static final int TAG = 2 * Digest.LENGTH;
  private static final int ENTRY = TAG + 8;

  /** A theorem keeps this many proofs, so that taking an edit back costs nothing. */
  private static final int VERSIONS = 3;

  private final CacheFolder folder;
  private final String file;
  private final String salt;

  /** The lines that were there at first, by key, oldest first. */
  private @Nullable Map<String, List<String>> stored;

  /** The lines that this run has used or added. */
  private final Set<String> live = new LinkedHashSet<>();

  private @Nullable OutputStream out;
  private boolean closed;

  Journal(CacheFolder folder, String file, String salt) {
    this.folder = folder;
    this.file = file;
    this.salt = salt;
  }

  /** A stored proof that stands, if there is one. */
  public Fingerprint.@Nullable Recalled recall(Fingerprint fingerprint) {
    String key = fingerprint.key();
    for (String line : Lists.reversed(stored().getOrDefault(key, List.of()))) {
      String entry = line.substring(ENTRY);
      Fingerprint.Recalled proof =
          line.startsWith(seal(key, entry), SEAL)
              ? fingerprint.recall(Base64.getDecoder().decode(entry))
              : null;
      if (proof != null) {
        keep(line);
        return proof;
      }
    }
    return null;
  }

  private synchronized void keep(String line) {
    live.add(line);
  }

  private String seal(String key, String entry) {
    return new Digest().add(salt).add(key).add(entry).hex();
  }

  private static String tag(String theorem) {
    return HexFormat.of().toHexDigits(theorem.hashCode());
  }

  private List<String> lines() {
    return new String(folder.read(file), UTF_8).lines().filter(l -> l.length() > ENTRY).toList();
  }

  private synchronized Map<String, List<String>> stored() {
    if (stored == null) {
      stored = lines().stream().collect(Collectors.groupingBy(line -> line.substring(0, SEAL)));
    }
    return stored;
  }

  /** One write for each line, which starts with a newline in case a killed run left half of one. */
  public void store(String theorem, String key, byte[] bytes) {
    String entry = Base64.getEncoder().encodeToString(bytes);
    append(key + seal(key, entry) + tag(theorem) + entry);
  }

  private synchronized void append(String line) {
    live.add(line);
    try {
      if (!closed) {
        out = out != null ? out : folder.append(file);
        out.write(("\n" + line).getBytes(UTF_8));
      }
    } catch (IOException full) {
      close();
    }
  }

  /**
   * Ends the file's run, and drops the proofs of events that it no longer has, and old versions.
   */
  public synchronized void tidy(Collection<String> events) {
    boolean grown = out != null;
    close();
    if (grown) {
      Map<String, Integer> room = new HashMap<>();
      events.forEach(name -> room.put(tag(name), VERSIONS));
      List<String> lines = lines();
      List<String> kept =
          Lists.filter(
              new LinkedHashSet<>(Lists.concat(List.copyOf(live), Lists.reversed(lines))),
              line ->
                  room.merge(line.substring(TAG, ENTRY), -1, Integer::sum) >= 0
                      || live.contains(line));
      // Rewriting costs as much as reading, so it waits until half of the lines are dead.
      if (lines.size() > 2 * kept.size()) {
        folder.replace(file, String.join("\n", Lists.reversed(kept)));
      }
    }
    live.clear();
  }

  /** Lets go of the file. Whatever is stored afterwards is dropped. */
  public synchronized void close() {
    OutputStream open = out;
    closed = true;
    out = null;
    stored = Map.of();
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException lost) {
      // What was not written will be proved again.
    }
  }
}
