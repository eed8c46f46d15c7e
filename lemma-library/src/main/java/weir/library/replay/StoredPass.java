package weir.library.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.library.cache.ImageReader;
import weir.library.cache.Layer;
import weir.library.cache.MeaningTable;
import weir.library.cache.Meanings;
import weir.library.cache.Store;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;

/**
 * The pass over a file that the cache holds, read as far as a later pass follows it.
 *
 * <p>Nothing vouches for it as a whole, and the file may have changed in any way. It starts from a
 * state that this process has too, and each of its moves serves only a form with the same text that
 * meets the very state that this one met. So it gives the states that those forms would give.
 */
final class StoredPass {
  /**
   * Where a file's pass is stored.
   *
   * @param meanings where the meanings of its theories belong
   * @param base the image that has the starting state; null if that is ground zero
   */
  record Place(Store store, String key, MeaningTable meanings, @Nullable Layer base, Object start) {
    /** Stores the pass, in place of any other. */
    void store(List<Move> pass) {
      List<Step> steps = new ArrayList<>();
      for (Move move : pass) {
        Move lasting = move.lasting();
        if (lasting != null) {
          steps.add(new Step(lasting, meanings.known(move.theory())));
        }
      }
      store.storeImage(
          key, base, steps, Lists.any(pass, move -> move.theory().mode() == Theory.Mode.THM));
    }
  }

  /** A move, and the meanings of the theory after it if they had been worked out. */
  private record Step(Move move, @Nullable Meanings meanings) {}

  private final Recall.Moves read = new Recall.Moves();
  private boolean opened;
  private @Nullable ImageReader image;

  /** The state that the next step is likely to meet. */
  private Object reached;

  StoredPass(Object start) {
    this.reached = start;
  }

  synchronized @Nullable Move find(Object before, Predicate<Move> fits, Place place) {
    Move found = read.find(before, fits);
    while (found == null && before == reached && advance(place)) {
      found = read.find(before, fits);
    }
    return found;
  }

  private boolean advance(Place place) {
    image = opened ? image : place.store.image(place.key, place.base);
    opened = true;
    Step step = image == null ? null : image.next(Step.class);
    if (step == null) {
      image = null;
      return false;
    }
    read.add(step.move);
    reached = step.move.after();
    place.meanings.learn(step.move.theory(), step.meanings);
    return true;
  }
}
