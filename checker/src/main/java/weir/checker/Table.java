package weir.checker;

import org.jspecify.annotations.Nullable;

/**
 * A persistent map from names: a search tree ordered by a scrambled hash, which keeps it shallow.
 */
record Table<V>(String key, V value, @Nullable Table<V> low, @Nullable Table<V> high) {
  private int side(String other) {
    int order = Integer.compare(other.hashCode() * 0x9E3779B1, key.hashCode() * 0x9E3779B1);
    return order != 0 ? order : other.compareTo(key);
  }

  static <V> @Nullable V get(@Nullable Table<V> table, String key) {
    int side = table == null ? 0 : table.side(key);
    return table == null
        ? null
        : side == 0 ? table.value : get(side < 0 ? table.low : table.high, key);
  }

  static <V> Table<V> put(@Nullable Table<V> at, String key, V value) {
    if (at == null || at.key.equals(key)) {
      return new Table<>(key, value, at == null ? null : at.low, at == null ? null : at.high);
    }
    return at.side(key) < 0
        ? new Table<>(at.key, at.value, put(at.low, key, value), at.high)
        : new Table<>(at.key, at.value, at.low, put(at.high, key, value));
  }
}
