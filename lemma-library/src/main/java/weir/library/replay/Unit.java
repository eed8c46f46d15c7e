package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Digest;
import weir.library.cache.FileCache;
import weir.library.cache.FileRecord;
import weir.library.cache.Mark;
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

  final @Nullable FileCache cache;
  final Set<Unit> libraries = new LinkedHashSet<>();

  /** One for each form so far, if it is to be recorded. */
  final List<Mark> marks = new ArrayList<>();

  /** For each event that nothing has waited for yet, whether it succeeds. */
  final List<CompletableFuture<Boolean>> proofs = new ArrayList<>();

  /** The theory at its end; null while the cache stands in for it. */
  @Nullable Theory theory;

  /** Stands for its claims and those of its libraries, once it has been admitted. */
  String contents = "";

  /**
   * Stands for all that its theory is made from, to the letter, once it has been admitted. It is
   * empty if nothing is cached.
   */
  String lineage = "";

  /** Whether no event of it was refused, and so left out of its theory. */
  boolean allAdmitted = true;

  /** Whether every event was looked at, and none was left to another shard. */
  boolean complete;

  /** Whether the cache should get a record of it, if it is proved whole. */
  boolean recorded;

  List<String> axioms = List.of();

  /** The file under which its failures are shown, if it is only a part of that one's work. */
  @Nullable String owner;

  /** The results so far, without their marks. */
  private final List<FileRecord.Row> rows = new ArrayList<>();

  private @Nullable Theory exported;
  private boolean failed;
  private boolean allOk = true;

  Unit(EventFile file, boolean shown, @Nullable FileCache cache) {
    this.file = file;
    this.shown = shown;
    this.cache = cache;
  }

  /** Its theory as its users see it. */
  Theory exported() {
    exported = exported != null ? exported : Locals.hidden(requireNonNull(theory), file);
    return exported;
  }

  /** Waits for the proofs under way; true if nothing has failed. */
  boolean provedSoFar() {
    proofs.forEach(ok -> failed |= !ok.join());
    proofs.clear();
    return !failed;
  }

  /** Waits to learn whether it is proved whole, and its libraries too. */
  boolean holds() {
    return complete && provedSoFar() && Lists.all(libraries, Unit::holds);
  }

  void summarise() {
    if (cache != null) {
      Digest claims = new Digest().add(Locals.stem(file));
      marks.forEach(mark -> claims.add(mark.claim()).add(mark.contents()));
      contents = claims.hex();
      Digest exact = new Digest().add(file.identity()).add(file.label()).add(allAdmitted);
      libraries.forEach(library -> exact.add(library.lineage));
      lineage = exact.add(cache.textDigest()).hex();
    }
  }

  void note(Result result) {
    allOk &= result.outcome().isOk() && result.assumes().isEmpty();
    if (cache != null) {
      Outcome outcome = result.outcome();
      rows.add(
          new FileRecord.Row(
              result.line(),
              result.event(),
              result.name(),
              Mark.NONE,
              outcome.findings(),
              outcome.warnings()));
    }
  }

  /** Stores the file's record, if it and its libraries are proved with nothing assumed. */
  void finish() {
    allOk &= complete && Lists.all(libraries, library -> library.allOk);
    if (cache != null && complete) {
      cache.journal().tidy(Lists.map(rows, FileRecord.Row::name));
    }
    if (cache != null && recorded && allOk) {
      IntStream marked = IntStream.range(0, rows.size());
      cache.store(
          new FileRecord(axioms, marked.mapToObj(i -> rows.get(i).marked(marks.get(i))).toList()));
    }
    rows.clear();
  }
}
