package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.events.Audience;
import weir.events.Axioms;
import weir.events.Directives;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.GroundZero;
import weir.logic.syntax.Form;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.waterfall.proof.Clock;

/** Reads and admits the events of a run, in order, and hands their conjectures to the pool. */
final class Admitter {
  private static final CompletableFuture<Void> DONE = CompletableFuture.allOf();

  /**
   * Admission waits when it is this many proofs ahead, which bounds the memory that waiting goals
   * hold.
   */
  private static final int MOST_AHEAD = 4_000;

  private final Settings settings;
  private final ExecutorService pool;
  private final Consumer<Slot> output;
  private final BooleanSupplier halted;
  private final List<EventFile> files;
  private final Map<String, Unit> units = new HashMap<>();
  private final Deque<Unit> open = new ArrayDeque<>();
  private final Deque<CompletableFuture<Void>> ahead = new ArrayDeque<>();
  private int turn;

  Admitter(
      Settings settings,
      ExecutorService pool,
      Consumer<Slot> output,
      BooleanSupplier halted,
      List<EventFile> files) {
    this.settings = settings;
    this.pool = pool;
    this.output = output;
    this.halted = halted;
    this.files = files;
  }

  /** Admits every file: from the theory if one is given, and otherwise from ground zero. */
  void admitAll(@Nullable Theory start) {
    EventFile current = null;
    try {
      for (EventFile file : files) {
        current = file;
        if (start == null) {
          unit(file);
        } else {
          Unit unit = new Unit(file, true);
          open.push(unit);
          admit(unit, start);
          output.accept(new Slot.End(unit));
        }
      }
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      // A run must never end as a success with events unread.
      Unit unit = new Unit(requireNonNull(current), true);
      Outcome outcome = new Outcome().fail(fault, GroundZero.of(Theory.Mode.NQTHM), settings.width);
      output.accept(
          new Slot.Row(
              unit,
              new Result(unit.file.label(), 1, 1, "", "", "", outcome, List.of(), null),
              null,
              DONE,
              true,
              0));
    } finally {
      output.accept(new Slot.Last());
    }
  }

  private Unit unit(EventFile file) {
    Unit unit = units.get(file.identity());
    if (unit != null) {
      return unit;
    }
    unit = new Unit(file, Lists.any(files, each -> each.identity().equals(file.identity())));
    units.put(file.identity(), unit);
    open.push(unit);
    String own = "";
    if (settings.cache != null) {
      unit.cache = new FileCache(settings.cache, settings.cacheKey(), file.identity(), file.text());
      own = unit.cache.textDigest();
    }
    if (!vouch(unit)) {
      admit(unit, GroundZero.of(Theory.Mode.NQTHM));
    }
    unit.digest =
        unit.cache == null
            ? ""
            : new Digest()
                .add(own)
                .add(Lists.map(unit.libraries.values(), l -> String.valueOf(l.digest)))
                .hex();
    open.pop();
    output.accept(new Slot.End(unit));
    return unit;
  }

  /**
   * Reports the file from its record, if that is for this text and these libraries, which are
   * vouched for too.
   */
  private boolean vouch(Unit unit) {
    FileRecord record =
        unit.cache != null && settings.readsCache(unit.shown) && settings.shards == 1
            ? unit.cache.record()
            : null;
    if (record == null) {
      return false;
    }
    for (Map.Entry<String, String> named : record.libraries().entrySet()) {
      try {
        Unit library = library(named.getKey(), unit, new Sexp.Word("", 1, 1));
        if (!library.vouched || !named.getValue().equals(library.digest)) {
          return false;
        }
      } catch (InputError missing) {
        return false;
      }
    }
    unit.vouched = true;
    unit.axioms = record.axioms();
    for (FileRecord.Row row : record.rows()) {
      Outcome outcome = new Outcome();
      outcome.cached = true;
      outcome.inductions = row.inductions();
      outcome.details = row.details();
      outcome.lemmas = row.lemmas();
      outcome.warnings = row.warnings();
      output.accept(
          new Slot.Row(
              unit,
              new Result(
                  unit.file.label(),
                  row.line(),
                  1,
                  row.event(),
                  row.name(),
                  "",
                  outcome,
                  List.of(),
                  null),
              null,
              DONE,
              true,
              0));
    }
    return true;
  }

  private Unit library(String name, Unit user, Sexp place) {
    EventFile file;
    try {
      file = user.file.library(name, settings.libraryPath);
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
    Unit library = unit(file);
    user.libraries.put(name, library);
    return library;
  }

  private Effect noteLib(Sexp form, Unit unit, Theory theory) {
    Sexp name = form.list(2, 3, "(note-lib \"name\")").get(1);
    if (theory.history().size() > 1) {
      throw form.error(
          "note-lib replaces the whole theory, so it must come before any other event; (boot-strap nqthm) starts afresh");
    }
    Unit library = library(Directives.libraryName(name), unit, name);
    if (library.theory == null) {
      admit(library, GroundZero.of(Theory.Mode.NQTHM));
    }
    return new Effect(requireNonNull(library.theory), Set.of(), null, List.of(), List.of());
  }

  /** Builds the file's theory. If the cache vouches for it, nothing is proved or reported. */
  private void admit(Unit unit, Theory start) {
    String text = unit.file.text();
    Reader reader = new Reader(text, Events::isCommand);
    Theory theory = start;
    Set<Name> axioms = new LinkedHashSet<>();
    Form form = reader.next();
    for (; form != null && !halted.getAsBoolean(); form = reader.next()) {
      int known = Axioms.of(theory).size();
      theory = admit(unit, form, text.substring(form.start(), form.end()), theory);
      // An axiom that is undone later may have been used by then.
      List<Name> now = Axioms.of(theory);
      axioms.addAll(now.subList(Math.min(known, now.size()), now.size()));
    }
    unit.theory = theory;
    if (!unit.vouched) {
      unit.complete = form == null && settings.shards == 1;
      unit.axioms = Lists.map(axioms, Name::toString);
    }
  }

  private Theory admit(Unit unit, Form form, String source, Theory theory) {
    Sexp sexp = form.sexp();
    boolean library = sexp.head().equals(Events.NOTE_LIB);
    Clock clock = new Clock(unit.vouched ? 0 : settings.timeLimit, halted);
    Outcome outcome = new Outcome();
    Audience audience = new Audience(settings.width);
    Effect effect = null;
    try {
      InputError unreadable = form.error();
      if (unreadable != null) {
        throw unreadable;
      }
      effect =
          library
              ? noteLib(sexp, unit, theory)
              : Events.apply(
                  new Event(
                      sexp,
                      source,
                      theory.withRecording(settings.certify),
                      settings.effort,
                      clock,
                      audience));
      outcome.details = effect.output();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      outcome.fail(fault, theory, settings.width);
    }
    outcome.warnings = audience.warnings();
    if (settings.strict && outcome.isOk() && !outcome.warnings.isEmpty()) {
      outcome.fail(outcome.warnings.get(0).asError(), theory, settings.width);
      effect = null;
    }
    outcome.seconds = library ? 0 : clock.elapsed();
    Theory after =
        effect == null
            ? theory
            : settings.cache == null || library ? effect.theory() : Meanings.extend(effect, sexp);
    if (unit.vouched && outcome.isOk()) {
      return after;
    }
    Effect.Conjecture conjecture = effect == null ? null : effect.conjecture();
    boolean owned = turn++ % settings.shards == settings.shard;
    CompletableFuture<Void> proved = DONE;
    if (conjecture != null && conjecture.statement() == null) {
      prove(conjecture, sexp, after, outcome, unit);
      effect = outcome.isOk() ? effect : null;
    } else if (conjecture != null && owned) {
      proved =
          CompletableFuture.runAsync(() -> prove(conjecture, sexp, after, outcome, unit), pool);
    }
    output.accept(
        new Slot.Row(
            unit,
            Result.of(unit.file.label(), sexp, source, outcome, effect),
            theory,
            proved,
            owned,
            form.end()));
    ahead.add(proved);
    while (ahead.size() > MOST_AHEAD && !halted.getAsBoolean()) {
      ahead.remove().join();
    }
    return effect == null ? theory : after;
  }

  private void prove(
      Effect.Conjecture conjecture, Sexp form, Theory after, Outcome outcome, Unit unit) {
    FileCache cache = unit.cache;
    Fingerprint fingerprint = cache == null ? null : new Fingerprint(conjecture, form, after);
    if (cache != null
        && fingerprint != null
        && settings.readsCache(unit.shown)
        && fingerprint.restore(cache.entry(fingerprint.key()), outcome)) {
      return;
    }
    if (settings.proving) {
      Judge.prove(conjecture, outcome, settings, new Clock(settings.timeLimit, halted));
    }
    if (settings.certify) {
      Judge.certify(conjecture, after, outcome);
    }
    Verdict verdict = outcome.verdict;
    if (cache != null && fingerprint != null && verdict != null && outcome.isOk()) {
      cache.store(fingerprint.key(), fingerprint.entry(verdict, outcome));
    }
    outcome.verdict = settings.keepProofs ? verdict : null;
  }
}
