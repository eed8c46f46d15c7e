package weir.search.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/**
 * Numbers the lemmas of one search. The attempts of a round take turns at the numbers, so no two
 * lemmas get the same one, and none depends on which attempt runs first.
 */
final class LemmaNumbers {
  private final AtomicInteger highest = new AtomicInteger();

  /** A source of numbers for each attempt of the next round. */
  List<IntSupplier> forRound(int attempts) {
    int first = highest.get() + 1;
    List<IntSupplier> sources = new ArrayList<>();
    for (int place = 0; place < attempts; place++) {
      AtomicInteger next = new AtomicInteger(first + place);
      sources.add(
          () -> {
            int number = next.getAndAdd(attempts);
            highest.accumulateAndGet(number, Math::max);
            return number;
          });
    }
    return sources;
  }
}
