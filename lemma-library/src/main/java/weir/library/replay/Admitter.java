package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.events.GroundZero;
import weir.library.cache.FileCache;
import weir.library.cache.FileRecord;
import weir.library.cache.Mark;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;

/** Takes the files of a run in order, each library before its first user and only once. */
final class Admitter {
  private final Run run;
  private final List<EventFile> files;
  private final Map<String, Unit> units = new HashMap<>();
  private final Deque<Unit> open = new ArrayDeque<>();

  Admitter(Run run, List<EventFile> files) {
    this.run = run;
    this.files = files;
  }

  /** Admits every file: from the theory if one is given, and otherwise from ground zero. */
  void admitAll(@Nullable Theory start) {
    EventFile current = null;
    try {
      for (EventFile file : files) {
        current = file;
        List<Language> readers =
            Lists.filter(run.settings.languages, each -> each.reads(file.label()));
        if (!readers.isEmpty()) {
          Unit unit = new Unit(file, true, run.cacheOf(file));
          RunLedger ledger = new RunLedger(run, unit);
          readers.get(0).read(file, ledger);
          ledger.end();
          run.slots.add(new Slot.End(unit));
        } else if (start == null) {
          unit(file);
        } else {
          Unit unit = new Unit(file, true, null);
          open.push(unit);
          new FileAdmitter(run, this, unit, null, start).admitAll();
          run.slots.add(new Slot.End(unit));
        }
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      // A run must never end as a success with events unread.
      Unit unit = new Unit(requireNonNull(current), true, null);
      Theory none = GroundZero.of(Theory.Mode.NQTHM);
      report(unit, 1, "", "", Outcome.thrown(fault, none, run.settings.width));
    } finally {
      run.slots.add(new Slot.Last());
    }
  }

  private void report(Unit unit, int line, String event, String name, Outcome outcome) {
    Result result =
        new Result(unit.file.label(), line, 1, event, name, "", outcome, List.of(), null);
    run.slots.add(new Slot.Row(unit, CompletableFuture.completedFuture(result), null, true, 0));
  }

  private Unit unit(EventFile file) {
    Unit unit = units.get(file.identity());
    if (unit != null) {
      return unit;
    }
    Settings settings = run.settings;
    FileCache cache = run.cacheOf(file);
    unit = new Unit(file, Lists.any(files, each -> each.identity().equals(file.identity())), cache);
    units.put(file.identity(), unit);
    open.push(unit);
    // A warm run needs every theory, and what each proof used. A record has neither.
    unit.recorded = cache != null && settings.warm == null;
    RecordDiff diff =
        cache != null && unit.recorded && settings.readsCache(unit.shown) && settings.shards == 1
            ? RecordDiff.of(cache, file.text())
            : null;
    if (diff != null && diff.agreesFrom(0) && vouch(unit, diff, 0)) {
      unit.recorded = !diff.exact;
    } else {
      new FileAdmitter(run, this, unit, diff, GroundZero.of(Theory.Mode.NQTHM)).admitAll();
    }
    unit.summarise();
    open.pop();
    run.slots.add(new Slot.End(unit));
    return unit;
  }

  /**
   * Reports the rest of a file from a record that agrees with it from that form on, if the
   * libraries named there still make the same claims, and hold.
   */
  boolean vouch(Unit unit, RecordDiff diff, int first) {
    List<FileRecord.Row> rows = diff.rowsFrom(first);
    if (!Lists.all(rows, row -> row.mark().library().isEmpty() || stands(row.mark(), unit))) {
      return false;
    }
    unit.complete = true;
    unit.axioms = diff.record.axioms();
    for (FileRecord.Row row : rows) {

      unit.marks.add(row.mark());
      report(unit, row.line(), row.event(), row.name(), Outcome.recorded(row, null));
    }
    return true;
  }

  private boolean stands(Mark noteLib, Unit user) {
    try {
      Unit library = library(noteLib.library(), user, new Sexp.Word("", 1, 1));
      return library.contents.equals(noteLib.contents()) && library.holds();
    } catch (InputError missing) {
      return false;
    }
  }

  /** The library that the user means by the name, with its results on their way. */
  Unit library(String name, Unit user, Sexp place) {
    EventFile file;
    try {
      file = user.file.library(name, run.settings);
    } catch (IOException unreadable) {
      throw place.error(String.valueOf(unreadable.getMessage()));
    }
    if (file == null) {
      throw place.error(
          "there is no library "
              + name
              + EventFile.SUFFIX
              + " beside this file, on the library path or among the bundled ones");
    }
    List<String> chain = Lists.map(Lists.reversed(open), each -> each.file.identity());
    if (chain.contains(file.identity())) {
      List<String> labels = Lists.map(Lists.reversed(open), each -> each.file.label());
      throw place.error(
          "the libraries are circular: "
              + String.join(" needs ", labels.subList(chain.indexOf(file.identity()), chain.size()))
              + " needs "
              + file.label());
    }
    Unit library = unit(run.settings.onLibrary.apply(file));
    if (!user.complete) {
      user.libraries.add(library);
    }
    return library;
  }
}
