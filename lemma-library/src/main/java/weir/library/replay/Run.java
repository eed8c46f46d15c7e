package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.library.cache.CacheFolder;
import weir.library.cache.FileCache;
import weir.library.cache.Journal;
import weir.library.cache.MeaningTable;
import weir.library.cache.Store;
import weir.search.Effort;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Threads;

/** What the files of one run share: the pool of provers, and the queue of results. */
final class Run {

  /** Admission waits when it is this many proofs ahead, which bounds what waiting goals hold. */
  private static final int MOST_AHEAD = 4_000;

  final Settings settings;
  final BlockingQueue<Slot> slots = new LinkedBlockingQueue<>();
  final MeaningTable meanings;

  /** The settings', with the pool's idle threads to help each search. */
  final Effort effort;

  /** Null if nothing is cached. A run that takes conjectures on trust must store nothing. */
  final @Nullable CacheFolder cache;

  /** The cache's theories; null if nothing is cached. */
  final @Nullable Store store;

  /** What is remembered of theories: an editor's, a resident process's, or this run's alone. */
  final WarmState state;

  final Sources sources;
  final EarlierProofs earlierProofs;

  /** Theories keep their clocks, and so this. It must not refer to the run. */
  final BooleanSupplier halted;

  private final AtomicBoolean ended;
  private final ThreadPoolExecutor pool;
  private final Deque<CompletableFuture<Void>> ahead = new ArrayDeque<>();
  private final Set<Activity> underWay = ConcurrentHashMap.newKeySet();
  private final Queue<Journal> journals = new ConcurrentLinkedQueue<>();
  private final Set<Passage> unstored = ConcurrentHashMap.newKeySet();
  private final BooleanSupplier interrupted;
  private int libraries;

  /** The shared states that this run has certificates of. No other will do for it. */
  private final Map<String, SharedState> certified = new HashMap<>();

  private int turn;

  Run(Settings settings, BooleanSupplier interrupted) {
    AtomicBoolean over = new AtomicBoolean();
    this.settings = settings;
    this.ended = over;
    this.halted = () -> over.get() || interrupted.getAsBoolean();
    this.pool = Threads.pool(settings.jobs);
    this.effort = settings.effort.helpedBy(Threads.spare(pool));
    this.interrupted = interrupted;
    this.sources = new Sources(settings);
    this.cache =
        settings.cache == null || !settings.proving || settings.certify
            ? null
            : new CacheFolder(settings.cache, settings.cacheBytes);
    this.store = cache == null ? null : new Store(cache, "theories");
    WarmState resident = cache == null ? null : settings.resident;
    if (resident != null) {
      resident.follow(requireNonNull(settings.cache), requireNonNull(cache).isEmpty());
    }
    this.state =
        settings.warm != null ? settings.warm : resident != null ? resident : new WarmState();
    this.meanings = state.meanings;
    this.earlierProofs = new EarlierProofs(meanings);
  }

  /** The key for what is remembered or stored of the subject, under these options. */
  String keyOf(String subject) {
    return settings.theoryKey() + " " + settings.proving + "\0" + subject;
  }

  /** What a pass over the file may remember; null if nothing. */
  @Nullable Passage passOver(Unit unit) {
    if (settings.warm == null && (unit.cache == null || !settings.readsCache(unit.shown))) {
      return null;
    }
    Passage passage = new Passage(this, unit.file);
    unstored.add(passage);
    return passage;
  }

  /** Has the pass stored once its proofs have ended, or else when the run does. */
  void storeLater(Passage passage) {
    CompletableFuture<Void> unused =
        passage
            .proved()
            .thenRunAsync(
                () -> {
                  if (!halted.getAsBoolean()) {
                    passage.end();
                    unstored.remove(passage);
                  }
                },
                pool);
  }

  /** The shared state that is remembered under the key. */
  @Nullable SharedState recalled(String key) {
    return settings.certify ? certified.get(key) : state.find(key, SharedState.class);
  }

  void remember(String key, SharedState shared) {
    if (settings.certify) {
      certified.put(key, shared);
    } else {
      state.keep(key, shared);
    }
  }

  /** Lets go of what is remembered under the key, if no later run could use it. */
  void release(String key) {
    if (state != settings.warm && state != settings.resident) {
      state.forget(key);
    }
  }

  @Nullable FileCache cacheOf(EventFile file) {
    if (cache == null) {
      return null;
    }
    // The names of local lemmas have the file's stem in them.
    String options = settings.cacheKey() + " " + Locals.stem(file);
    FileCache own = new FileCache(cache, options, file.identity(), file.text());
    journals.add(own.journal());
    return own;
  }

  /** Whether the next event is this shard's to prove and report. */
  boolean owns(Result event) {
    Integer planned = settings.plan.shardOf(event.file(), event.name());
    int byTurn = turn++ % settings.shards;
    return (planned != null ? planned : byTurn) == settings.shard;
  }

  /** A label that no other file of the run has, for a certificate with that name. */
  String label(String name) {
    return ++libraries + "/" + name;
  }

  /** Hands the work to the pool. */
  <T> CompletableFuture<T> later(Supplier<T> work) {
    CompletableFuture<T> done = CompletableFuture.supplyAsync(work, pool);
    // Only its end is kept here, so that a proof is let go once it has been reported.
    ahead.add(done.thenAccept(value -> {}));
    while (ahead.size() > MOST_AHEAD) {
      ahead.remove().join();
    }
    return done;
  }

  /** Does work for the event on this thread, with a clock of that many seconds, in plain view. */
  <T> T attend(Result event, double seconds, Function<Clock, T> work) {
    Activity activity = new Activity(event, new Clock(seconds, halted));
    underWay.add(activity);
    try {
      return work.apply(activity.clock());
    } finally {
      underWay.remove(activity);
    }
  }

  /** The work that has been under way longest, if there is any. */
  @Nullable Activity oldest() {
    return underWay.stream().max(Comparator.comparingDouble(Activity::seconds)).orElse(null);
  }

  /** Proofs still in the queue find their clocks up, so nothing waits for ever on one. */
  void end() {
    ended.set(true);
    pool.shutdown();
    journals.forEach(Journal::close);
    if (cache != null) {
      if (!interrupted.getAsBoolean()) {
        Threads.call(
            () ->
                unstored.removeIf(
                    passage -> {
                      passage.end();
                      return true;
                    }));
      }
      cache.prune();
    }
  }
}
