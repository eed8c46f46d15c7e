package weir.library.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;

/**
 * One file in a run. The admitting thread fills it in; the reporting thread notes its results and
 * stores them.
 */
final class Unit {
  final EventFile file;

  /** Whether it was asked for, and is not just a library. */
  final boolean shown;

  /** The libraries that it names, as it names them. */
  final Map<String, Unit> libraries = new LinkedHashMap<>();

  /** Its cache; null if it has none. */
  @Nullable FileCache cache;

  /** The theory at its end; null while the cache stands in for it. */
  @Nullable Theory theory;

  /** Stands for its text and that of its libraries; null until it has been admitted. */
  @Nullable String digest;

  /** Whether the cache vouches for all of it. */
  boolean vouched;

  /** Whether every event was looked at, and none was left to another shard. */
  boolean complete;

  List<String> axioms = List.of();

  private final List<FileRecord.Row> rows = new ArrayList<>();
  private boolean allOk = true;

  Unit(EventFile file, boolean shown) {
    this.file = file;
    this.shown = shown;
  }

  void note(Result result) {
    Outcome outcome = result.outcome();
    allOk &= outcome.isOk() && result.assumes().isEmpty();
    if (cache != null && !vouched) {
      rows.add(
          new FileRecord.Row(
              result.line(),
              result.event(),
              result.name(),
              outcome.inductions,
              outcome.details,
              outcome.lemmas,
              outcome.warnings));
    }
  }

  /** Stores the file's record, if it and its libraries are proved with nothing assumed. */
  void finish() {
    allOk &= (complete || vouched) && Lists.all(libraries.values(), library -> library.allOk);
    if (cache != null && !vouched) {
      Map<String, String> digests = new LinkedHashMap<>();
      libraries.forEach((name, library) -> digests.put(name, String.valueOf(library.digest)));
      cache.finish(allOk ? new FileRecord(digests, axioms, rows) : null);
    }
    rows.clear();
  }
}
