package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import weir.events.Audience;
import weir.events.Axioms;
import weir.events.Directives;
import weir.events.Effect;
import weir.events.Events;
import weir.events.GroundZero;
import weir.library.cache.FileRecord;
import weir.library.cache.Mark;
import weir.logic.syntax.Form;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Clock;

/** Admits the forms of one file in order, and has their conjectures proved. */
final class FileAdmitter {

  private final Run run;
  private final Settings settings;
  private final Admitter libraries;
  private final Unit unit;
  private final @Nullable Precedent precedent;
  private final WarmState.@Nullable Recall recall;

  /** Whether the file has been reported already, and only its theory is wanted. */
  private final boolean silent;

  /** Whether every claim and library so far is as the precedent has it. */
  private boolean following;

  /** Whether some earlier proof is not the precedent's, and so might fail. */
  private boolean departed;

  private final Standings standings = new Standings();
  private boolean allAdmitted = true;
  private Theory theory;
  private int index;

  FileAdmitter(
      Run run, Admitter libraries, Unit unit, @Nullable Precedent precedent, Theory start) {
    this.run = run;
    this.settings = run.settings;
    this.libraries = libraries;
    this.unit = unit;
    this.precedent = precedent;
    this.recall = settings.warm == null ? null : settings.warm.open(unit.file);
    this.silent = unit.complete;
    this.following = precedent != null;
    this.theory = start;
  }

  /** Goes through the file. The unit gets its theory, unless the precedent finishes the work. */
  void admitAll() {
    String text = unit.file.text();
    Reader reader = Forms.reader(text);
    Set<Name> axioms = new LinkedHashSet<>();
    Form form = reader.next();
    for (; form != null && !run.halted.getAsBoolean(); form = reader.next(), index++) {
      if (departed
          && rejoins()
          && unit.shown
          && libraries.vouch(unit, requireNonNull(precedent), index)) {
        return;
      }
      int known = Axioms.of(theory).size();
      theory = take(form, text.substring(form.start(), form.end()));
      // An axiom that is undone later may have been used by then.
      List<Name> now = Axioms.of(theory);
      axioms.addAll(now.subList(Math.min(known, now.size()), now.size()));
    }
    unit.theory = theory;
    if (form == null && recall != null) {
      recall.end(allAdmitted);
    }
    if (!silent) {
      unit.complete = form == null && settings.shards == 1;
      unit.axioms = Lists.map(axioms, Name::toString);
    }
  }

  /** Whether the changed hints are all behind, and their proofs have gone through. */
  private boolean rejoins() {
    if (following && requireNonNull(precedent).agreesFrom(index)) {
      following = unit.provedSoFar();
      departed = !following;
    }
    return !departed;
  }

  private Theory take(Form form, String source) {
    Sexp sexp = form.sexp();
    Result bare = Result.of(unit.file.label(), sexp, source, new Outcome(), null);
    Unit library = form.error() == null ? library(sexp, bare.outcome()) : null;
    Theory lent = library == null ? null : library.theory;
    WarmState.Memory memory =
        recall == null || !bare.outcome().isOk()
            ? null
            : recall.find(
                theory,
                old ->
                    old.library == lent
                        && old.column == bare.column()
                        && old.source.equals(source));
    if (memory != null) {
      return remember(form, bare, memory);
    }
    Mark mark = unit.cache == null && recall == null ? Mark.NONE : Forms.mark(form, source);
    Result result = admit(form, bare, mark, library);
    boolean plain = Admission.isPlain(sexp, theory, result.effect());
    if (recall != null) {
      result = plain ? leadingToOldTheory(result, mark) : result;
      memory = new WarmState.Memory(result, lent, plain ? mark.claim() : "");
      // An error in reading or in finding a library is cheap, and may have causes outside the form.
      if (!run.halted.getAsBoolean() && (result.effect() != null || isCostly(result))) {
        recall.add(theory, memory);
      }
    }
    Mark kept = plain || unit.cache == null ? mark : mark.fused();
    if (library != null) {
      kept = kept.naming(Directives.libraryName(sexp.list("").get(1)), library.contents);
    }
    if (silent && result.outcome().isOk()) {
      return requireNonNull(result.effect()).theory();
    }
    unit.marks.add(kept);
    return report(form, result, memory, isVouchedFor(result, kept, library));
  }

  private static boolean isCostly(Result refused) {
    return refused.outcome().status != Status.ERROR;
  }

  /** The library that the form names, admitted; null if it names none, or one that is at fault. */
  private @Nullable Unit library(Sexp form, Outcome outcome) {
    if (!form.head().equals(Events.NOTE_LIB)) {
      return null;
    }
    try {
      Sexp name = form.list(2, 3, "(note-lib \"name\")").get(1);
      Unit library = libraries.library(Directives.libraryName(name), unit, name);
      if (library.theory == null) {
        new FileAdmitter(run, libraries, library, null, GroundZero.of(Theory.Mode.NQTHM))
            .admitAll();
      }
      outcome.library = library.file;
      return library;
    } catch (InputError fault) {
      outcome.fail(fault, theory, settings.width);
      return null;
    }
  }

  private Result admit(Form form, Result bare, Mark mark, @Nullable Unit library) {
    Outcome outcome = bare.outcome();
    if (!outcome.isOk()) {
      return bare;
    }
    Audience audience = new Audience(settings.width);
    AtomicReference<@Nullable Effect> effect = new AtomicReference<>();
    run.attend(
        bare,
        silent || library != null ? 0 : settings.timeLimit,
        clock -> {
          try {
            effect.set(apply(form, bare, mark, library, clock, audience));
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            outcome.fail(fault, theory, settings.width);
            outcome.cause += Libraries.advice(fault, form.sexp(), theory, unit.file.identity());
          }
          outcome.seconds = clock.elapsed();
        });
    Effect made = effect.get();
    outcome.details = made == null ? outcome.details : made.output();
    outcome.warnings = audience.warnings();
    if (settings.strict && outcome.isOk() && !outcome.warnings.isEmpty()) {
      outcome.fail(outcome.warnings.get(0).asError(), theory, settings.width);
    }
    return outcome.isOk() ? bare.with(outcome, made) : bare;
  }

  private Effect apply(
      Form form, Result bare, Mark mark, @Nullable Unit library, Clock clock, Audience audience) {
    InputError unreadable = form.error();
    if (unreadable != null) {
      throw unreadable;
    }
    if (library == null) {
      EventFile file = unit.file;
      Reading.Source source =
          new Reading.Source(
              file.label(), file.identity(), index, bare.line(), bare.source(), mark.claim());
      return Admission.of(form.sexp(), source, theory, run, clock, audience);
    }
    return Admission.giving(
        theory.history().size() == 1
            ? library.exported()
            : new Composition(run, theory, bare, form.sexp().list("").get(1))
                .add(library.exported()));
  }

  /** A lemma that has only new hints leads where it did, so the forms after it are remembered. */
  private Result leadingToOldTheory(Result result, Mark mark) {
    WarmState.Memory twin =
        requireNonNull(recall).find(theory, old -> old.claim.equals(mark.claim()));
    return twin == null
        ? result
        : result.with(
            result.outcome(),
            Admission.leading(
                requireNonNull(result.effect()), requireNonNull(twin.effect).theory()));
  }

  private Theory remember(Form form, Result bare, WarmState.Memory memory) {
    requireNonNull(recall).add(theory, memory);
    Outcome settled = memory.settled;
    Outcome outcome =
        (settled != null ? settled : memory.admitted).moved(bare.line() - memory.line);
    outcome.seconds = 0;
    outcome.cached = settled != null && settled.isOk();
    return report(form, bare.with(outcome, memory.effect), memory, settled != null);
  }

  /** Whether the precedent stands for the form's proof. If so, the outcome is filled in from it. */
  private boolean isVouchedFor(Result result, Mark mark, @Nullable Unit library) {
    List<FileRecord.Row> old = precedent == null ? List.of() : precedent.record.rows();
    following &=
        index < old.size()
            && result.outcome().isOk()
            && old.get(index).mark().claim().equals(mark.claim())
            && old.get(index).mark().contents().equals(mark.contents())
            && (library == null || library.holds());
    FileRecord.Row row = following ? requireNonNull(precedent).row(index) : null;
    departed |= row == null;
    // The record does not say what each proof used, so it serves only while nothing is unproved.
    if (row != null && !departed) {
      result.outcome().recall(row.findings());
      result.outcome().warnings = row.warnings();
    }
    return !departed;
  }

  /** Queues the result, with its proof under way unless it is settled; gives the next theory. */
  private Theory report(
      Form form, Result result, WarmState.@Nullable Memory memory, boolean settled) {
    Effect effect = result.effect();
    Effect.Conjecture conjecture = effect == null ? null : effect.conjecture();
    Outcome outcome = result.outcome();
    boolean owned = run.owns(result);
    CompletableFuture<Void> proved = Run.DONE;
    Runnable work =
        () -> {
          if (conjecture != null && !settled) {
            new Proving(run, unit, conjecture, form.sexp(), result).prove(standings);
          }
          unit.settle(outcome);
          if (memory != null && !settled && !run.halted.getAsBoolean()) {
            Outcome last = outcome.moved(memory.line - result.line());
            last.verdict = outcome.isOk() ? null : last.verdict;
            memory.settled = last;
          }
        };
    // Only a theorem can be assumed while its proof runs.
    boolean waits = conjecture == null || conjecture.statement() == null;
    if (waits || settled) {
      work.run();
    } else if (owned) {
      proved = run.later(work);
      unit.proofs.add(proved);
    } else if (settings.certify) {
      Judge.leave(requireNonNull(conjecture), requireNonNull(effect).theory(), outcome);
    }
    if (!waits) {
      standings.add(requireNonNull(effect).theory(), outcome, proved);
    }
    Effect kept = waits && !outcome.isOk() ? null : effect;
    allAdmitted &= kept != null;
    run.slots.add(
        new Slot.Row(unit, result.with(outcome, kept), theory, proved, owned, form.end()));
    return kept == null ? theory : kept.theory();
  }
}
