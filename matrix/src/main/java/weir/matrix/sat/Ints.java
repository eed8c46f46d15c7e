package weir.matrix.sat;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  private int[] items = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int i) {
    return items[i];
  }

  void set(int i, int item) {
    items[i] = item;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  void truncate(int length) {
    size = length;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
