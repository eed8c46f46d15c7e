package weir.library.replay;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * One pass over a file, and the earlier ones that are worth keeping. Typing goes through texts that
 * do not read, and runs that are cancelled, so the last pass is not enough.
 */
final class Recall {
  /** Moves, by the state that each form met. */
  static final class Moves {
    private final IdentityHashMap<Object, List<Move>> from = new IdentityHashMap<>();

    void add(Move move) {
      List<Move> others = from.get(move.before());
      from.put(move.before(), others == null ? List.of(move) : Lists.concat(others, List.of(move)));
    }

    @Nullable Move find(Object before, Predicate<Move> fits) {
      for (Move move : from.getOrDefault(before, List.of())) {
        if (fits.test(move)) {
          return move;
        }
      }
      return null;
    }
  }

  /** More than the includes at the top of a book. Each change beneath them gives new starts. */
  private static final int MOST_STARTS = 32;

  /** Whether this process has made no pass before. */
  final boolean first;

  /** What has been read from the cache, by the state from which it starts. */
  private final Map<Object, StoredPass> stored;

  private final List<Move> taken = new ArrayList<>();
  private final Moves current = new Moves();
  private Moves previous = current;
  private Moves complete = current;
  private Moves clean = current;

  Recall() {
    this(true, new ConcurrentHashMap<>());
  }

  private Recall(boolean first, Map<Object, StoredPass> stored) {
    this.first = first;
    this.stored = stored;
  }

  /** The first move from that very state that fits. */
  @Nullable Move find(Object before, Predicate<Move> fits, StoredPass.@Nullable Place place) {
    Move move = previous.find(before, fits);
    move = move != null ? move : complete.find(before, fits);
    move = move != null ? move : clean.find(before, fits);
    return move != null || place == null
        ? move
        : stored.computeIfAbsent(place.start(), StoredPass::new).find(before, fits, place);
  }

  synchronized void add(Move move) {
    current.add(move);
    taken.add(move);
  }

  /** The moves of this pass so far, in order. */
  synchronized List<Move> taken() {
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
    Recall next =
        new Recall(false, stored.size() > MOST_STARTS ? new ConcurrentHashMap<>() : stored);
    next.previous = new Moves();
    next.previous.from.putAll(current.from);
    next.complete = complete;
    next.clean = clean;
    return next;
  }
}
