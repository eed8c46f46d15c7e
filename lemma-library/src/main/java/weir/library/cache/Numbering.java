package weir.library.cache;

import java.util.Arrays;
import java.util.List;

/**
 * Numbers objects by identity, in the order of their coming. It may have millions, so it is lean.
 */
final class Numbering {
  private static final int FIRST_ROOM = 1 << 12;

  private Object[] objects = new Object[FIRST_ROOM / 2];
  private int size;

  /** An open-addressed table. Each place is 0, or an object's hash above its number plus 1. */
  private long[] table = new long[FIRST_ROOM];

  /** The objects, in order. */
  List<Object> objects() {
    return Arrays.asList(objects).subList(0, size);
  }

  int size() {
    return size;
  }

  /** The object's number; -1 if it has none. */
  int find(Object object) {
    int hash = System.identityHashCode(object);
    int mask = table.length - 1;
    for (int at = hash & mask; table[at] != 0; at = (at + 1) & mask) {
      if ((int) (table[at] >> Integer.SIZE) == hash && objects[(int) table[at] - 1] == object) {
        return (int) table[at] - 1;
      }
    }
    return -1;
  }

  /** Gives the object the next number. */
  void add(Object object) {
    if (size == objects.length) {
      objects = Arrays.copyOf(objects, 2 * size);
      long[] old = table;
      table = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          place(entry);
        }
      }
    }
    objects[size++] = object;
    place(((long) System.identityHashCode(object) << Integer.SIZE) | size);
  }

  private void place(long entry) {
    int mask = table.length - 1;
    int at = (int) (entry >> Integer.SIZE) & mask;
    while (table[at] != 0) {
      at = (at + 1) & mask;
    }
    table[at] = entry;
  }
}
