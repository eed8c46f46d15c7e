package weir.library.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Layer;

/** One pass over a file: the earlier moves that it can use, and its own, which may be stored. */
final class Passage {
  /**
   * Whether this pass is one of a series, as in an editor. It then remembers failures, and forms
   * that have moved. Any other pass must report what a run with no memory would.
   */
  final boolean repeated;

  private final Run run;
  private final String key;
  private final Recall recall;
  private final List<CompletableFuture<?>> proofs = new ArrayList<>();
  private Supplier<StoredPass.@Nullable Place> destination = () -> null;

  /** The events that the destination has already. */
  private int beneath;

  private double admitting;
  private boolean ended;

  Passage(Run run, EventFile file) {
    this.run = run;
    this.key = run.keyOf(file.identity() + "\0" + file.label());
    this.recall = run.state.open(key);
    this.repeated = run.settings.warm != null && !recall.first;
  }

  /** Where the cache has this file's pass from that state; null if nothing is cached. */
  StoredPass.@Nullable Place place(@Nullable Layer base, Object start) {
    return run.store == null
        ? null
        : new StoredPass.Place(run.store, key, run.meanings, base, start);
  }

  /** Says where the pass is to be stored, on top of a theory of that many events. */
  synchronized void storeAt(Supplier<StoredPass.@Nullable Place> place, int events) {
    destination = place;
    beneath = events;
  }

  <M extends Move> @Nullable M find(
      Object before, Class<M> kind, Predicate<M> fits, StoredPass.@Nullable Place place) {
    return kind.cast(recall.find(before, move -> fits.test(kind.cast(move)), place));
  }

  /** Notes the next move, which took that long to make. */
  synchronized void add(Move move, double seconds) {
    recall.add(move);
    admitting += seconds;
  }

  void await(CompletableFuture<?> proof) {
    if (run.store != null && !proof.isDone()) {
      proofs.add(proof.thenAccept(outcome -> {}));
    }
  }

  /** Every form has been looked at. */
  void reachedEnd(boolean allAdmitted) {
    recall.end(allAdmitted);
  }

  /** Completes when the proofs of the pass have ended. */
  CompletableFuture<Void> proved() {
    return CompletableFuture.allOf(proofs.toArray(new CompletableFuture<?>[0]));
  }

  /** Stores the pass as it stands, once, if that spares a later run more than it costs this one. */
  synchronized void end() {
    List<Move> pass = ended || repeated || run.store == null ? List.of() : recall.taken();
    ended = true;
    if (!pass.isEmpty()
        && run.settings.isWorthStoring(
            admitting, pass.get(pass.size() - 1).theory().history().size() - beneath)) {
      StoredPass.Place place = destination.get();
      if (place != null) {
        place.store(pass);
      }
    }
    run.release(key);
  }
}
