package weir.library.replay;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;

/**
 * One pass over a file, and the earlier ones that are worth keeping. Typing goes through texts that
 * do not read, and runs that are cancelled, so the last pass is not enough.
 */
final class Recall {
  /** Memories, by the theory that each form met. */
  static final class Pass {
    private final IdentityHashMap<Theory, List<Memory>> memories = new IdentityHashMap<>();

    void add(Memory memory) {
      List<Memory> others = memories.get(memory.before);
      memories.put(
          memory.before, others == null ? List.of(memory) : Lists.concat(others, List.of(memory)));
    }

    @Nullable Memory find(Theory before, Predicate<Memory> fits) {
      for (Memory memory : memories.getOrDefault(before, List.of())) {
        if (fits.test(memory)) {
          return memory;
        }
      }
      return null;
    }
  }

  /** Whether this process has made no pass before. */
  final boolean first;

  private final StoredPass stored;
  private final List<Memory> taken = new ArrayList<>();
  private final Pass current = new Pass();
  private Pass previous = current;
  private Pass complete = current;
  private Pass clean = current;

  Recall() {
    this(true, new StoredPass());
  }

  private Recall(boolean first, StoredPass stored) {
    this.first = first;
    this.stored = stored;
  }

  /** The first memory that fits, of a form that met this theory. */
  synchronized @Nullable Memory find(
      Theory before, Predicate<Memory> fits, StoredPass.@Nullable Place place) {
    Memory memory = previous.find(before, fits);
    memory = memory != null ? memory : complete.find(before, fits);
    memory = memory != null ? memory : clean.find(before, fits);
    return memory != null || place == null ? memory : stored.find(before, fits, place);
  }

  synchronized void add(Memory memory) {
    current.add(memory);
    taken.add(memory);
  }

  /** The memories of this pass so far, in order. */
  synchronized List<Memory> taken() {
    return List.copyOf(taken);
  }

  /** Every form has been looked at. */
  synchronized void end(boolean allAdmitted) {
    complete = current;
    clean = allAdmitted ? current : clean;
    previous = current;
  }

  /** A run that was cancelled may still be adding to its own recall, so this makes another. */
  synchronized Recall next() {
    Recall next = new Recall(false, stored);
    next.previous = new Pass();
    next.previous.memories.putAll(current.memories);
    next.complete = complete;
    next.clean = clean;
    return next;
  }
}
