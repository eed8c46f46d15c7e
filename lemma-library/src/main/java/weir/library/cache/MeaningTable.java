package weir.library.cache;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/** Works out the {@link Meanings} of theories when they are asked for, each event's only once. */
public final class MeaningTable {
  private final Map<Reading, Meanings> known = new WeakHashMap<>();

  public synchronized Meanings of(Theory theory) {
    Deque<Reading> unknown = new ArrayDeque<>();
    Reading at = theory.reading();
    for (; at != null && !known.containsKey(at); at = at.before.reading()) {
      unknown.push(at);
    }
    Meanings meanings = at == null ? Meanings.GROUND_ZERO : requireNonNull(known.get(at));
    for (Reading reading : unknown) {
      // No reading accounts for events that a program added, or for half of an undone form.
      meanings = meanings.extendedTo(reading.before, null, "");
      meanings = meanings.extendedTo(reading.after, reading.used, reading.source.claim());
      known.put(reading, meanings);
    }
    return meanings.extendedTo(theory, null, "");
  }

  /** Those of the theory's last reading, if they have been worked out. */
  public synchronized @Nullable Meanings known(Theory theory) {
    return known.get(theory.reading());
  }

  /** Takes the meanings that were stored with a reading. */
  public synchronized void learn(Reading reading, Meanings meanings) {
    known.put(reading, meanings);
  }
}
