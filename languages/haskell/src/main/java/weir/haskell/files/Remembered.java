package weir.haskell.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The latest results of a pure function. Each module of a package is read again for each that
 * imports it, and its text is nearly always the same.
 */
final class Remembered<K, V> {
  /** More than the modules that one test suite is likely to reach. */
  private static final int MOST = 400;

  private final Map<K, V> results = new LinkedHashMap<>(MOST, 1, true);

  /** The result for the key. What throws is not remembered. */
  synchronized V get(K key, Supplier<V> work) {
    V result = results.get(key);
    if (result == null) {
      result = work.get();
      results.put(key, result);
      if (results.size() > MOST) {
        results.remove(results.keySet().iterator().next());
      }
    }
    return result;
  }
}
