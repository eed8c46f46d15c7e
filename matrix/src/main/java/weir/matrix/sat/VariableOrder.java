package weir.matrix.sat;

import java.util.Arrays;

/** The variables that may be decided, in a heap with the most active on top. */
final class VariableOrder {
  /** Each conflict counts for this much more than the one before. */
  private static final double GROWTH = 1 / 0.93;

  private static final double RESCALE_AT = 1e100;

  private double[] activity = new double[0];
  private int[] heap = new int[0];

  /** One more than each variable's place in the heap, or zero. */
  private int[] place = new int[0];

  private int size;
  private double increment = 1;

  void grow(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    heap = Arrays.copyOf(heap, capacity);
    place = Arrays.copyOf(place, capacity);
  }

  void clear() {
    while (size > 0) {
      place[heap[--size]] = 0;
    }
  }

  void add(int variable) {
    if (place[variable] == 0) {
      rise(variable, size++);
    }
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (place[variable] > 0) {
      rise(variable, place[variable] - 1);
    }
  }

  void decay() {
    increment *= GROWTH;
    if (increment > RESCALE_AT) {
      Arrays.setAll(activity, i -> activity[i] / RESCALE_AT);
      increment /= RESCALE_AT;
    }
  }

  /** Removes the most active variable; -1 if there is none. */
  int pop() {
    if (size == 0) {
      return -1;
    }
    int top = heap[0];
    int moved = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
      if (activity[heap[child]] <= activity[moved]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(moved, at);
    place[top] = 0;
    return top;
  }

  private void rise(int variable, int from) {
    int at = from;
    while (at > 0 && activity[heap[(at - 1) / 2]] < activity[variable]) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(variable, at);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    place[variable] = at + 1;
  }
}
