package weir.waterfall.simplify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import weir.logic.theory.Name;
import weir.waterfall.linear.Support;

/** What the rewriter has used so far. Work that is thrown away is taken off again. */
final class Trail {
  private Name[] names = new Name[32];
  private int size;
  private Support support = Support.NONE;

  /** The rules and definitions used; with {@link #support()}, it marks a place to return to. */
  int size() {
    return size;
  }

  /** The literals, side conditions and arithmetic used. */
  Support support() {
    return support;
  }

  void add(Name name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
    }
    names[size++] = name;
  }

  void add(Support more) {
    support = more.and(support);
  }

  void restore(int oldSize, Support oldSupport) {
    size = oldSize;
    support = oldSupport;
  }

  /** Starts a piece of work whose support is to be kept apart; returns the support so far. */
  Support setAside() {
    Support old = support;
    support = Support.NONE;
    return old;
  }

  /** Ends such a piece of work, and returns all that it used. */
  Support detach(int oldSize, Support oldSupport) {
    Support used = support.and(Support.names(List.of(Arrays.copyOfRange(names, oldSize, size))));
    restore(oldSize, oldSupport);
    return used;
  }

  /** Moves the names used into the set, and empties the trail. */
  void drainInto(Set<Name> used) {
    for (int i = 0; i < size; i++) {
      used.add(names[i]);
    }
    if (support != Support.NONE) {
      support.collectNames(used);
    }
    restore(0, Support.NONE);
  }
}
