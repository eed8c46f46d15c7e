package weir.logic.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** List operations that keep a definite order, on which the heuristics depend. */
public final class Lists {
  private Lists() {}

  public static <E> List<E> concat(List<? extends E> first, List<? extends E> second) {
    Deadline.before(first.size() + second.size());
    List<E> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** The elements of the first that the second lacks, and then the second. */
  public static <E> List<E> union(List<E> first, List<E> second) {
    if (first.isEmpty()) {
      return second;
    }
    List<E> union = new ArrayList<>(first.size() + second.size());
    for (E element : first) {
      Deadline.before(second.size());
      if (!second.contains(element)) {
        union.add(element);
      }
    }
    union.addAll(second);
    return union;
  }

  public static <E> List<E> reversed(Collection<? extends E> elements) {
    List<E> reversed = new ArrayList<>(elements);
    Collections.reverse(reversed);
    return reversed;
  }

  public static <A, B> List<B> map(Collection<? extends A> elements, Function<A, B> change) {
    List<B> mapped = new ArrayList<>(elements.size());
    for (A element : elements) {
      mapped.add(change.apply(element));
    }
    return mapped;
  }

  public static <E> List<E> filter(Collection<? extends E> elements, Predicate<E> wanted) {
    List<E> kept = new ArrayList<>();
    for (E element : elements) {
      if (wanted.test(element)) {
        kept.add(element);
      }
    }
    return kept;
  }

  public static <E> boolean any(Iterable<? extends E> elements, Predicate<E> test) {
    for (E element : elements) {
      if (test.test(element)) {
        return true;
      }
    }
    return false;
  }

  public static <E> boolean all(Iterable<? extends E> elements, Predicate<E> test) {
    return !any(elements, test.negate());
  }

  /** The list without its element at the index. */
  public static <E> List<E> without(List<E> elements, int index) {
    Deadline.before(elements.size());
    List<E> rest = new ArrayList<>(elements);
    rest.remove(index);
    return rest;
  }

  /** The list with only the last occurrence of each element. */
  public static <E> List<E> lastOccurrences(List<E> elements) {
    return reversed(new LinkedHashSet<>(reversed(elements)));
  }

  /**
   * Combines pairs until no two combine. Each element in turn is offered to the others from the
   * left; the combination takes the other's place and is offered in its turn.
   *
   * @param combine given the other and then the offered element; null if they do not combine
   */
  public static <E> List<E> coalesce(List<E> elements, BiFunction<E, E, @Nullable E> combine) {
    List<@Nullable E> slots = new ArrayList<>(elements);
    boolean[] offered = new boolean[slots.size()];
    for (int start = 0; start < offered.length; start++) {
      int at = start;
      E current = offered[start] ? null : slots.get(start);
      for (int other = 0; current != null && other < offered.length; other++) {
        Deadline.before(offered.length);
        E host = other == at ? null : slots.get(other);
        E combined = host == null ? null : combine.apply(host, current);
        if (combined != null) {
          slots.set(at, null);
          slots.set(other, combined);
          offered[other] = true;
          current = combined;
          at = other;
          other = -1;
        }
      }
    }
    List<E> left = new ArrayList<>();
    for (E element : slots) {
      if (element != null) {
        left.add(element);
      }
    }
    return left;
  }
}
