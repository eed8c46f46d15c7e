package weir.library.replay;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.library.cache.MeaningTable;

/**
 * What one process remembers between runs.
 *
 * <p>What a form does is a function of its text, the options and the theory before it, and theories
 * are immutable. So a form that meets the very theory that it met before is not looked at again. A
 * lemma whose hints alone have changed is proved again, and then leads to its old theory.
 */
public final class WarmState {
  /** Enough for the libraries and books under one file. */
  private static final int MOST = 256;

  /** That of a resident process, which serves one command after another; otherwise null. */
  static final @Nullable WarmState RESIDENT =
      Boolean.getBoolean("weir.resident") ? new WarmState() : null;

  final MeaningTable meanings = new MeaningTable();

  /** In order of use. The collector takes what there is no room for. */
  private final Map<String, SoftReference<Object>> kept = new LinkedHashMap<>();

  private @Nullable Path cache;

  synchronized <T> @Nullable T find(String key, Class<T> kind) {
    SoftReference<Object> held = kept.remove(key);
    Object value = held == null ? null : held.get();
    if (value != null) {
      kept.put(key, held);
    }
    return kind.cast(value);
  }

  synchronized void keep(String key, Object value) {
    kept.remove(key);
    kept.put(key, new SoftReference<>(value));
    if (kept.size() > MOST) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  synchronized void forget(String key) {
    kept.remove(key);
  }

  /** What mirrors a cache is dropped when that is emptied, or another takes its place. */
  synchronized void follow(Path folder, boolean empty) {
    if (empty || !folder.equals(cache)) {
      kept.clear();
    }
    cache = folder;
  }

  /** Starts a pass over the file that the key stands for. */
  synchronized Recall open(String key) {
    Recall last = find(key, Recall.class);
    Recall recall = last == null ? new Recall() : last.next();
    keep(key, recall);
    return recall;
  }
}
