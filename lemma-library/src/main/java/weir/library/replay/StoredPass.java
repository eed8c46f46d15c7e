package weir.library.replay;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.events.GroundZero;
import weir.library.cache.ImageReader;
import weir.library.cache.MeaningTable;
import weir.library.cache.Meanings;
import weir.library.cache.Store;
import weir.logic.term.Lists;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/**
 * The pass over a file that the cache holds, read as far as a later pass follows it.
 *
 * <p>Nothing vouches for it as a whole, and the file may have changed in any way. It starts from
 * ground zero, and each of its memories serves only a form with the same text that meets the very
 * theory that this one met. So it gives the theories that admitting those forms would give.
 */
final class StoredPass {
  /** Where a file's pass is stored, and where the meanings of its theories belong. */
  record Place(Store store, String key, MeaningTable meanings) {
    /** Stores the pass, in place of any other. */
    void store(List<Memory> pass) {
      List<Memory> admitted = Lists.filter(pass, memory -> memory.effect != null);
      store.storeImage(
          key,
          Lists.map(admitted, each -> new Step(each.lasting(), meanings.known(each.after()))),
          Lists.any(admitted, memory -> memory.after().mode() == Theory.Mode.THM));
    }
  }

  /** A memory, and the meanings of the theory after it if they had been worked out. */
  private record Step(Memory memory, @Nullable Meanings meanings) {}

  private final Recall.Pass read = new Recall.Pass();
  private boolean opened;
  private @Nullable ImageReader image;

  /** The theory that the next step is likely to meet. */
  private Theory reached = GroundZero.of(Theory.Mode.NQTHM);

  synchronized @Nullable Memory find(Theory before, Predicate<Memory> fits, Place place) {
    Memory found = read.find(before, fits);
    while (found == null && before == reached && advance(place)) {
      found = read.find(before, fits);
    }
    return found;
  }

  private boolean advance(Place place) {
    image = opened ? image : place.store.image(place.key);
    opened = true;
    Step step = image == null ? null : image.next(Step.class);
    if (step == null) {
      image = null;
      return false;
    }
    read.add(step.memory);
    reached = step.memory.after();
    Reading reading = reached.reading();
    if (reading != null && step.meanings != null) {
      place.meanings.learn(reading, step.meanings);
    }
    return true;
  }
}
