package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Layer;

/**
 * The steps of one file in a run.
 *
 * <p>A deed is recalled only for the very state that it met, with an equal subject, and when every
 * file that it looked for is as it was. Its reports are then made again, so whatever is unproved or
 * an axiom is traced as it was the first time.
 */
final class RunSteps implements Steps {
  /** A step that is under way. */
  private static final class Recording {
    final long start = System.nanoTime();
    final Map<String, String> files = new LinkedHashMap<>();
    final List<Report> reports = new ArrayList<>();
    boolean spoiled;

    double seconds() {
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private final Run run;
  private final RunLedger ledger;
  private final String ownFile;
  private final @Nullable Passage passage;
  private final Deque<Recording> underWay = new ArrayDeque<>();

  /** The shared states that this file has reached, by their bare states. */
  private final IdentityHashMap<State, SharedState> reached = new IdentityHashMap<>();

  /** The last of them that a form has met, from which the file's own pass starts. */
  private @Nullable SharedState start;

  private int sharing;
  private int line = 1;
  private boolean allAdmitted = true;

  RunSteps(Run run, RunLedger ledger, EventFile file, @Nullable Passage passage) {
    this.run = run;
    this.ledger = ledger;
    this.ownFile = file.folder() == null ? "" : Sources.key(Path.of(file.label()));
    this.passage = passage;
  }

  @Override
  public <S extends State> S origin(String name, Class<S> kind, Function<Ledger, S> make) {
    // Options only limit proofs, and a step is kept only with those that went through.
    String key = name + " " + run.settings.proving;
    SharedState origin = run.recalled(key);
    origin = origin != null ? origin : SharedState.read(run, null, key);
    if (origin == null) {
      Recording recording = new Recording();
      S made = make.apply(ledger.library(name));
      Deed deed = new Deed(made, name, 1, Map.of(), List.of(), made);
      origin = new SharedState(null, key, deed, recording.seconds());
      // What an interruption has cut short must serve no one.
      if (ledger.halted()) {
        return made;
      }
      origin.storeIfWorthWhile(run);
    }
    run.remember(key, origin);
    reached.put(origin.bare(), origin);
    ledger.startFrom(origin.deed.theory());
    return kind.cast(origin.deed.after());
  }

  @Override
  public <S extends State> S own(S before, int at, Object subject, Supplier<S> work) {
    line = at;
    if (passage == null) {
      return work.get();
    }
    // Settings make a new object of a shared state in each run, but the subject stands for them.
    SharedState leading = reached.get(before.bare());
    State from = leading != null ? before.bare() : before;

    start = leading != null ? leading : start;
    Deed known =
        passage.find(
            from, Deed.class, old -> old.subject().equals(subject) && stands(old), place());
    if (known != null) {
      add(known, leading, 0);
      known.reports().forEach(report -> ledger.repeat(report, at - known.line()));
      return sameKind(before, known.after());
    }
    Recording recording = new Recording();
    S after = recorded(recording, work);
    if (!recording.spoiled && !reached.containsKey(after.bare())) {
      Deed deed = new Deed(from, subject, at, recording.files, recording.reports, after);
      add(deed, leading, recording.seconds());
    }
    allAdmitted &= !recording.spoiled;
    return after;
  }

  private StoredPass.@Nullable Place place() {
    Layer base = start == null ? null : start.layer();
    return base == null ? null : requireNonNull(passage).place(base, requireNonNull(start).bare());
  }

  private void add(Deed deed, @Nullable SharedState from, double seconds) {
    Passage pass = requireNonNull(passage);
    if (from != null) {
      pass.storeAt(
          () -> {
            Layer base = from.store(run);
            return base == null ? null : pass.place(base, from.bare());
          },
          from.events());
    }
    pass.add(deed, seconds);
  }

  @Override
  public <S extends State> S shared(S before, String name, String subject, Supplier<S> work) {
    SharedState parent = reached.get(before);
    if (parent == null) {
      return work.get();
    }
    String key = parent.serial + " " + subject;
    SharedState known = run.recalled(key);
    if (known == null || !stands(known.deed)) {
      known = SharedState.read(run, parent, subject);
    }
    if (known != null && stands(known.deed)) {
      known.deed.reports().forEach(report -> ledger.repeatShared(report, line));
    } else {
      Recording recording = new Recording();
      sharing++;
      S after = ledger.apart(name, () -> recorded(recording, work));
      sharing--;
      if (recording.spoiled || after == before) {
        return after;
      }
      Deed deed = new Deed(before, subject, line, recording.files, recording.reports, after);
      known = new SharedState(parent, subject, deed, recording.seconds());
    }
    if (sharing == 0) {
      known.storeIfWorthWhile(run);
    }
    run.remember(key, known);
    reached.putIfAbsent(known.bare(), known);
    return sameKind(before, known.deed.after());
  }

  @SuppressWarnings("unchecked") // One file's states are all of one class.
  private static <S extends State> S sameKind(S model, State state) {
    return (S) model.getClass().cast(state);
  }

  private <S extends State> S recorded(Recording recording, Supplier<S> work) {
    underWay.push(recording);
    try {
      return work.get();
    } finally {
      underWay.pop();
      recording.spoiled |= ledger.halted();
    }
  }

  /**
   * Whether the deed's files are as they were. One that read this very file would bring in on trust
   * what is to be proved.
   */
  private boolean stands(Deed deed) {
    for (Map.Entry<String, String> file : deed.files().entrySet()) {
      if (file.getKey().equals(ownFile) || !look(file.getKey()).digest().equals(file.getValue())) {
        return false;
      }
    }
    return true;
  }

  private Sources.Found look(String key) {
    Sources.Found found = run.sources.at(key);
    underWay.forEach(recording -> recording.files.put(key, found.digest()));
    return found;
  }

  @Override
  public boolean exists(Path path) {
    return look(Sources.key(path)).exists();
  }

  @Override
  public String text(Path path) throws IOException {
    Sources.Found found = look(Sources.key(path));
    IOException fault = found.fault();
    if (fault != null) {
      throw fault;
    }
    return found.text();
  }

  @Override
  public void spoil() {
    underWay.forEach(recording -> recording.spoiled = true);
  }

  /** Notes a report that has been made, with its outcome to come. */
  void note(Report report, CompletableFuture<Outcome> outcome) {
    underWay.forEach(recording -> recording.reports.add(report));
    if (passage != null) {
      passage.await(outcome);
    }
  }

  /** Whether a failure that is remembered may be given again. */
  boolean repeatsFailures() {
    return passage != null && passage.repeated;
  }

  /** The file has been gone through, or the run is over. */
  void end() {
    if (passage != null) {
      if (!ledger.halted()) {
        passage.reachedEnd(allAdmitted);
      }
      run.storeLater(passage);
    }
  }
}
