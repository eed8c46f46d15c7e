package weir.library.cache;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/** Works out the {@link Meanings} of theories when they are asked for, each event's only once. */
public final class MeaningTable {
  private final Map<Reading, Meanings> known = new WeakHashMap<>();

  /** The same for the events that no reading accounts for. */
  private final Map<Entry, Meanings> unread = new WeakHashMap<>();

  /** For such events, the facts on which admitting them rested, where that is known. */
  private final Map<Entry, Set<Name>> grounds = new WeakHashMap<>();

  public synchronized Meanings of(Theory theory) {
    Deque<Reading> unknown = new ArrayDeque<>();
    Reading at = theory.reading();
    for (; at != null && !known.containsKey(at); at = at.before.reading()) {
      unknown.push(at);
    }
    Meanings meanings = at == null ? Meanings.GROUND_ZERO : requireNonNull(known.get(at));
    for (Reading reading : unknown) {
      meanings = extended(meanings, reading.before);
      meanings = meanings.extendedTo(reading.after, reading.used, reading.source.claim());
      known.put(reading, meanings);
    }
    return extended(meanings, theory);
  }

  /** No reading accounts for events that a program added, or for half of an undone form. */
  private Meanings extended(Meanings start, Theory theory) {
    List<Entry> history = theory.history();
    int size = history.size();
    while (size > start.size() && !unread.containsKey(history.get(size - 1))) {
      size--;
    }
    Meanings meanings =
        size > start.size() ? requireNonNull(unread.get(history.get(size - 1))) : start;
    for (; size < history.size(); size++) {
      Theory after = size + 1 < history.size() ? history.get(size + 1).before() : theory;
      meanings = meanings.extendedTo(after, grounds.get(history.get(size)), "");
      unread.put(history.get(size), meanings);
    }
    return meanings;
  }

  /** Notes the facts on which admitting the events rested. */
  public synchronized void rest(List<Entry> events, Set<Name> used) {
    events.forEach(event -> grounds.put(event, used));
  }

  /** Those of the theory's last reading, or else its last event, if they have been worked out. */
  public synchronized @Nullable Meanings known(Theory theory) {
    return theory.reading() != null ? known.get(theory.reading()) : unread.get(theory.lastEvent());
  }

  /** Takes what was {@link #known} of a theory when it was stored. */
  public synchronized void learn(Theory theory, @Nullable Meanings meanings) {
    if (meanings != null && theory.reading() != null) {
      known.put(theory.reading(), meanings);
    } else if (meanings != null) {
      unread.put(theory.lastEvent(), meanings);
    }
  }
}
