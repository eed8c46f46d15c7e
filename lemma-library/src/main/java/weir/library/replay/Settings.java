package weir.library.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.events.ProverSettings;
import weir.library.cache.Build;
import weir.library.cache.Digest;
import weir.search.Effort;

/** The options of a replay, beside its prover's. They are set before it starts. */
public final class Settings extends ProverSettings {
  /** About what it takes a new process to start on an image, and to write each event in it. */
  private static final double SECONDS_AN_IMAGE = 0.1;

  private static final double SECONDS_AN_EVENT = 50e-6;

  public boolean keepGoing;

  /** Whether an event that draws a warning is refused. */
  public boolean strict;

  /** The cache's folder; null for no cache. */
  public @Nullable Path cache;

  /** The cache is pruned to this size. */
  public long cacheBytes = 512L << 20;

  /** What earlier runs of this process left, for this one to use and add to; null for none. */
  public @Nullable WarmState warm;

  /** Holds in memory some of what is in the cache, and serves only runs that use the cache. */
  public @Nullable WarmState resident = WarmState.RESIDENT;

  /** Theories are stored if to make them took this many times what storing them would. */
  public double leastGain = 1.5;

  public List<Path> libraryPath = List.of();

  /** The front ends, for the files whose names have their endings. */
  public List<Language> languages = List.of();

  /** Sees each library as it is read, and may give another text, such as an editor's. */
  public UnaryOperator<EventFile> onLibrary = UnaryOperator.identity();

  /** Hears of each path at which a library is about to be looked for. */
  public Consumer<Path> onLookUp = path -> {};

  /** This run proves the events whose place in the run leaves this remainder, counting from 0. */
  public int shard;

  public int shards = 1;

  /** The shards of the events that have recorded times. */
  public ShardPlan plan = ShardPlan.NONE;

  /** Whether results carry their proofs. The cache has none, so it is not read. */
  public boolean keepProofs;

  /** Whether the step limit is the usual one, and not the user's. */
  private boolean usual;

  /** Sets the usual limits, unless there is a limit already. */
  public void limitAsUsual() {
    if (!isLimited()) {
      usual = true;
      effort = effort.within(USUAL_STEPS);
      timeLimit = USUAL_SECONDS;
    }
  }

  /**
   * The options that can change a verdict or its report. The usual limit only saves waiting, so
   * such a run shares its proofs with one that has no limit.
   */
  String cacheKey() {
    return effort.search()
        + " "
        + effort.method()
        + " "
        + (usual ? Effort.NO_LIMIT : effort.steps())
        + " "
        + width
        + " "
        + strict;
  }

  /**
   * The options that can change a theory too. A definition's search may pass over what is unproved.
   */
  String theoryKey() {
    return cacheKey() + " " + (keepGoing && shards == 1) + " " + new TreeSet<>(effort.off());
  }

  /** Whether to store that many events, which took that long to admit. */
  boolean isWorthStoring(double seconds, int events) {
    return seconds >= leastGain * (SECONDS_AN_IMAGE + SECONDS_AN_EVENT * events);
  }

  /** Stands for a run over those files: runs with one digest share out their events alike. */
  public String digest(List<EventFile> read) {
    Digest digest = new Digest().add(Build.digest()).add(strict).add(shards).add(plan.toString());
    // What each event does is in its text. Its file's name decides its shard and its local names.
    read.forEach(file -> digest.add(ShardPlan.key(file.label(), "")).add(file.text()));
    return digest.add(effort.search()).add(effort.method().name()).add(effort.steps()).hex();
  }

  /**
   * Whether the cache may stand in for the proofs of a file that was asked for, or of a library.
   */
  boolean readsCache(boolean shown) {
    return !shown || (!keepProofs && !findIdleHypotheses && effort.setting().watcher() == null);
  }
}
