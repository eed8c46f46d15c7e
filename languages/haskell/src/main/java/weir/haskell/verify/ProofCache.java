package weir.haskell.verify;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.library.cache.CacheFolder;
import weir.library.cache.Store;
import weir.library.replay.Settings;

/** What is remembered of attempts. Each key has the {@link Meaning} of all that it speaks of. */
final class ProofCache {
  private final @Nullable CacheFolder folder;
  private final @Nullable Store notes;

  /** The facts of this run, which its properties share even if nothing goes to the disk. */
  private final Set<String> facts;

  ProofCache(Settings settings, Set<String> facts) {
    this.facts = facts;
    this.folder =
        settings.cache == null || settings.certify
            ? null
            : new CacheFolder(settings.cache, settings.cacheBytes);
    String options = "haskell " + settings.effort.search() + " " + settings.effort.method();
    this.notes = folder == null ? null : new Store(folder, options);
  }

  /** What an earlier run stored under the key; null if nothing. */
  @Nullable List<String> read(String key) {
    return notes == null ? null : notes.read(key);
  }

  void store(String key, List<String> lines) {
    if (notes != null) {
      notes.store(key, lines);
    }
  }

  /** Whether this run or an earlier one has learnt the fact. */
  boolean knows(String fact) {
    return facts.contains(fact) || read(fact) != null;
  }

  void learn(String fact) {
    facts.add(fact);
    store(fact, List.of());
  }

  void prune() {
    if (folder != null) {
      folder.prune();
    }
  }
}
