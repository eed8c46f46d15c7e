package weir.library.replay;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
import weir.search.Effort;
import weir.waterfall.limits.Clock;

/** Admits the forms of one file in order, and has their conjectures proved. */
final class FileAdmitter {

  private final Run run;
  private final Settings settings;
  private final Admitter libraries;
  private final Unit unit;
  private final @Nullable RecordDiff diff;
  private final @Nullable FileMemory recall;

  /** Whether the file has been reported already, and only its theory is wanted. */
  private final boolean silent;

  /** Whether every claim and library so far is as the record has it. */
  private boolean following;

  /** Whether some earlier proof is not the record's, and so might fail. */
  private boolean departed;

  private final TheoremOutcomes theorems = new TheoremOutcomes();
  private final RefusedNames refused = new RefusedNames();

  private Theory theory;
  private int index;

  /** Whether a search for this form was kept from a theorem, which a later run may find proved. */
  private boolean hindered;

  FileAdmitter(Run run, Admitter libraries, Unit unit, @Nullable RecordDiff diff, Theory start) {
    this.run = run;
    this.settings = run.settings;
    this.libraries = libraries;
    this.unit = unit;
    this.diff = diff;
    this.recall = memory(run, unit);
    this.silent = unit.complete;
    this.following = diff != null;
    this.theory = start;
  }

  private static @Nullable FileMemory memory(Run run, Unit unit) {
    Passage passage = run.passOver(unit);
    return passage == null ? null : new FileMemory(passage, unit);
  }

  /** Goes through the file. The unit gets its theory, unless the record finishes the work. */
  void admitAll() {
    admitForms();
    if (recall != null) {
      run.storeLater(recall.passage);
    }
  }

  private void admitForms() {
    Reader reader = Forms.reader(unit.file.text());
    Set<Name> axioms = new LinkedHashSet<>();
    for (; reader.hasNext() && !run.halted.getAsBoolean(); index++) {
      if (departed
          && rejoins()
          && unit.shown
          && libraries.vouch(unit, requireNonNull(diff), index)) {
        return;
      }
      int known = Axioms.of(theory).size();
      theory = take(reader);
      // An axiom that is undone later may have been used by then.
      List<Name> now = Axioms.of(theory);
      axioms.addAll(now.subList(Math.min(known, now.size()), now.size()));
    }
    unit.theory = theory;
    if (!reader.hasNext() && recall != null) {
      recall.passage.reachedEnd(unit.allAdmitted);
    }
    if (!silent) {
      unit.complete = !reader.hasNext() && settings.shards == 1;
      unit.axioms = Lists.map(axioms, Name::toString);
    }
  }

  /** Whether the changed hints are all behind, and their proofs have gone through. */
  private boolean rejoins() {
    if (following && requireNonNull(diff).agreesFrom(index)) {
      following = unit.provedSoFar();
      departed = !following;
    }
    return !departed;
  }

  /** Deals with the form at which the reader stands, and gives the next theory. */
  private Theory take(Reader reader) {
    int line = reader.line();
    Memory known = recall == null ? null : recall.at(reader, theory, index);
    if (known != null && !restsOnDoubt(known)) {
      reader.skip(known.admitted.source());
      return remember(known, line, null, reader.offset());
    }
    Form form = requireNonNull(reader.next());
    String source = unit.file.text().substring(form.start(), form.end());
    Result bare = Result.of(unit.file.label(), form.sexp(), source, Outcome.OK, null);
    Unit library;
    try {
      library = form.error() == null ? library(form.sexp()) : null;
    } catch (InputError fault) {
      // It is not remembered, as it may have causes outside the form.
      Result result = bare.with(Outcome.of(Fault.of(fault), List.of()), null);
      Memory failure = new Memory(theory, index, result, null, Mark.NONE, null);
      return settle(failure, result, null, false, form::sexp, form.end());
    }
    known = library == null ? null : noting(bare, library);
    return known != null ? remember(known, line, library, form.end()) : take(form, bare, library);
  }

  /** Whether a definition used a theorem that is now doubtful, which a search would pass over. */
  private boolean restsOnDoubt(Memory memory) {
    Effect effect = memory.effect;
    return avoidsDoubt()
        && effect != null
        && effect.conjecture() == null
        && !theorems.doubtful(effect.used(), theory).isEmpty();
  }

  /** Shards know only their own proofs, and must all admit the same definitions. */
  private boolean avoidsDoubt() {
    return settings.keepGoing && settings.shards == 1;
  }

  /** The library that the form names, with its results on their way; null if it names none. */
  private @Nullable Unit library(Sexp form) {
    if (!form.head().equals(Events.NOTE_LIB)) {
      return null;
    }
    Sexp name = form.list(2, 3, "(note-lib \"name\")").get(1);
    return libraries.library(Directives.libraryName(name), unit, name);
  }

  /** The memory of this NOTE-LIB. If there is none, the library has its theory. */
  private @Nullable Memory noting(Result form, Unit library) {
    Memory known = recall == null ? null : recall.noting(form, library, theory, index);
    if (known != null || library.theory != null) {
      return known;
    }
    new FileAdmitter(run, libraries, library, null, GroundZero.of(Theory.Mode.NQTHM)).admitAll();
    return noting(form, library);
  }

  private Theory take(Form form, Result bare, @Nullable Unit library) {
    Mark mark = unit.cache == null && recall == null ? Mark.NONE : Forms.mark(form, bare.source());
    hindered = false;
    Result result = admit(form, bare, mark, library);
    Effect effect = result.effect();
    if (!Admission.isPlain(form.sexp(), theory, effect)) {
      mark = mark == Mark.NONE ? mark : mark.fused();
    } else if (recall != null) {
      // A lemma that has only new hints leads where it did, so the forms after it are remembered.
      Memory twin = recall.twin(bare, mark.claim(), theory, index);
      effect = twin == null ? effect : Admission.leading(requireNonNull(effect), twin.after());
    }
    Memory.Loan loan = null;
    if (library != null) {
      mark = mark.naming(Directives.libraryName(form.sexp().list("").get(1)), library.contents);
      loan = new Memory.Loan(library.theory, library.lineage);
    }
    Memory memory = new Memory(theory, index, result, effect, mark, loan);
    // An error in reading is cheap, and may have causes outside the form.
    if (recall != null
        && !run.halted.getAsBoolean()
        && (effect != null || (result.outcome().status() != Status.ERROR && !hindered))) {
      recall.passage.add(memory, result.outcome().seconds());
    }
    return settle(memory, result, library, false, form::sexp, form.end());
  }

  private Theory remember(Memory memory, int line, @Nullable Unit library, int end) {
    requireNonNull(recall).passage.add(memory, 0);
    Result old = memory.admitted;
    Outcome settled = recall.settled(memory);
    Outcome outcome =
        (settled != null ? settled : old.outcome()).again(line - old.line(), settled != null);
    Result result = old.at(line).with(outcome, old.effect());
    return settle(memory, result, library, settled != null, () -> Reader.one(old.source()), end);
  }

  /**
   * Reports an admitted form, from the record if that vouches for it, and gives the next theory.
   */
  private Theory settle(
      Memory memory,
      Result result,
      @Nullable Unit library,
      boolean settled,
      Supplier<Sexp> form,
      int end) {
    if (silent && result.outcome().isOk()) {
      return memory.after();
    }
    Mark mark =
        library == null ? memory.mark : memory.mark.naming(memory.mark.library(), library.contents);
    unit.marks.add(mark);
    FileRecord.Row row = vouching(result, mark, library);
    if (row == null || settled) {
      return report(memory, result, settled, form, end);
    }
    Effect.Conjecture conjecture = requireNonNull(result.effect()).conjecture();
    Outcome outcome = Outcome.recorded(row, conjecture == null ? null : conjecture.theory());
    outcome = outcome.taking(result.outcome().seconds());
    return report(memory, result.with(outcome, result.effect()), true, form, end);
  }

  private Result admit(Form form, Result bare, Mark mark, @Nullable Unit library) {
    Audience audience = new Audience(settings.width);
    Result result =
        run.attend(
            bare,
            silent || library != null ? 0 : settings.timeLimit,
            clock -> {
              Result made;
              try {
                made = apply(form, bare, mark, library, clock, audience);
              } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                Throwable told =
                    fault instanceof InputError error
                        ? Objects.requireNonNullElseGet(
                            refused.explained(error, form.sexp()),
                            () ->
                                Libraries.advised(error, form.sexp(), theory, unit.file.identity()))
                        : fault;
                made = bare.with(Outcome.thrown(told, theory, settings.width), null);
              }
              return made.with(
                  made.outcome().taking(clock.elapsed()).warning(audience.warnings()),
                  made.effect());
            });
    Outcome outcome = result.outcome();
    if (settings.strict && outcome.isOk() && !outcome.warnings().isEmpty()) {
      Fault fault = Fault.of(outcome.warnings().get(0).asError());
      return bare.with(outcome.then(Outcome.of(fault, List.of())), null);
    }
    return result;
  }

  private Result apply(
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
      Effect effect =
          Admission.of(form.sexp(), source, theory, run, effort(clock), clock, audience);
      return bare.with(Outcome.of(Fault.NONE, effect.output()), effect);
    }
    return theory.history().size() == 1
        ? bare.with(Outcome.OK, Admission.giving(library.exported()))
        : new Composition(run, theory, bare, form.sexp().list("").get(1)).add(library.exported());
  }

  /** The effort for a definition's obligations, whose search passes over doubtful theorems. */
  private Effort effort(Clock clock) {
    if (!avoidsDoubt()) {
      return settings.effort;
    }
    return settings.effort.avoiding(
        name -> {
          Set<Name> doubtful = new HashSet<>();
          clock.excluding(() -> doubtful.addAll(theorems.doubtful(Set.of(name), theory)));
          hindered |= !doubtful.isEmpty();
          return !doubtful.isEmpty();
        });
  }

  /** The row of the record that stands for the form's proof; null if none does. */
  private FileRecord.@Nullable Row vouching(Result result, Mark mark, @Nullable Unit library) {
    List<FileRecord.Row> old = diff == null ? List.of() : diff.record.rows();
    following &=
        index < old.size()
            && result.outcome().isOk()
            && old.get(index).mark().claim().equals(mark.claim())
            && old.get(index).mark().contents().equals(mark.contents())
            && (library == null || library.holds());
    FileRecord.Row row = following ? requireNonNull(diff).row(index) : null;
    departed |= row == null;
    // The record does not say what each proof used, so it serves only while nothing is unproved.
    return departed ? null : row;
  }

  /** Queues the result, with its proof under way unless it is settled; gives the next theory. */
  private Theory report(
      Memory memory, Result result, boolean settled, Supplier<Sexp> form, int end) {
    Effect effect = memory.effect;
    Effect.Conjecture conjecture = effect == null ? null : effect.conjecture();
    boolean owned = run.owns(result);
    Supplier<Outcome> work =
        () -> {
          Outcome outcome =
              conjecture == null
                  ? result.outcome()
                  : new Proving(run, unit, conjecture, form.get(), result).prove(theorems);
          if (recall != null && !run.halted.getAsBoolean()) {
            memory.settled = outcome.again(memory.admitted.line() - result.line(), true);
          }
          return outcome;
        };
    // Only a theorem can be assumed while its proof runs.
    boolean waits = conjecture == null || conjecture.statement() == null;
    CompletableFuture<Outcome> outcome;
    if (settled || waits) {
      outcome = completedFuture(settled ? result.outcome() : work.get());
    } else {
      outcome = owned ? run.later(work) : completedFuture(leftToAnother(result));
    }
    unit.proofs.add(outcome.thenApply(Outcome::isOk));
    if (recall != null) {
      recall.passage.await(outcome);
    }
    if (!waits) {
      theorems.add(requireNonNull(effect).theory(), outcome);
    }
    Effect kept = waits && !outcome.join().isOk() ? null : effect;
    unit.allAdmitted &= kept != null;
    if (kept == null) {
      refused.add(form.get(), result);
    }
    run.slots.add(
        new Slot.Row(unit, outcome.thenApply(last -> result.with(last, kept)), theory, owned, end));
    return kept == null ? theory : kept.theory();
  }

  private Outcome leftToAnother(Result theorem) {
    Effect effect = requireNonNull(theorem.effect());
    return settings.certify
        ? theorem
            .outcome()
            .with(
                null,
                ConjectureProver.uncertified(
                    requireNonNull(effect.conjecture()),
                    effect.theory(),
                    ConjectureProver.ANOTHER_SHARDS))
        : theorem.outcome();
  }
}
