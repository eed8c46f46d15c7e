package weir.library.replay;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import weir.library.cache.ImageReader;
import weir.library.cache.Layer;
import weir.library.cache.Meanings;

/**
 * A state that many files may reach: a language's ground zero, and what the steps that they share
 * make of it. Each is stored as a layer on the one before, so in any process they share objects as
 * they did when they were made.
 */
final class SharedState {
  /** What is stored. The bare state is named so that it, too, is in the layer. */
  private record Stored(Deed deed, Steps.State bare, Meanings meanings) {}

  private static final AtomicLong SERIALS = new AtomicLong();

  /** Tells it from all the others in this process. */
  final long serial = SERIALS.incrementAndGet();

  final Deed deed;

  /** What it took to make, with those beneath it that are not stored. */
  private final double seconds;

  private final @Nullable SharedState parent;
  private final String key;
  private @Nullable Layer layer;
  private boolean offered;

  SharedState(@Nullable SharedState parent, String key, Deed deed, double seconds) {
    this.parent = parent;
    this.key = key;
    this.deed = deed;
    this.seconds = seconds + (parent == null || parent.layer() != null ? 0 : parent.seconds);
  }

  /** The state that the cache has after the parent, under the key; null if it has none. */
  static @Nullable SharedState read(Run run, @Nullable SharedState parent, String key) {
    Layer base = parent == null ? null : parent.layer();
    ImageReader image =
        run.store == null || (parent != null && base == null) ? null : run.store.image(key, base);
    Stored stored = image == null ? null : image.next(Stored.class);
    if (image == null || stored == null) {
      return null;
    }
    SharedState state = new SharedState(parent, key, stored.deed, 0);
    state.layer = image.layer();
    run.meanings.learn(stored.deed.theory(), stored.meanings);
    return state;
  }

  Steps.State bare() {
    return deed.after().bare();
  }

  int events() {
    return deed.theory().history().size();
  }

  /** Its image; null if it has none yet. */
  synchronized @Nullable Layer layer() {
    return layer;
  }

  void storeIfWorthWhile(Run run) {
    if (run.settings.isWorthStoring(seconds, events() - (parent == null ? 0 : parent.events()))) {
      store(run);
    }
  }

  /** Its image, which is written now if need be; null if it cannot be. */
  synchronized @Nullable Layer store(Run run) {
    if (layer == null && !offered && run.store != null) {
      offered = true;
      Layer base = parent == null ? null : parent.store(run);
      if (parent == null || base != null) {
        Stored stored = new Stored(deed, bare(), run.meanings.of(deed.theory()));
        layer = run.store.storeImage(key, base, List.of(stored), false);
      }
    }
    return layer;
  }
}
