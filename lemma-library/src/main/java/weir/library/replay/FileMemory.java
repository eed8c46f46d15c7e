package weir.library.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Reader;
import weir.logic.theory.Theory;

/** Which memories may serve one pass over a file, and whether that pass is stored in its turn. */
final class FileMemory {
  private final Run run;
  private final String key;
  private final Recall recall;
  private final StoredPass.@Nullable Place place;

  /**
   * Whether this pass is one of a series, as in an editor. It then remembers failures, and forms
   * that have moved. Any other pass must report what a run with no memory would.
   */
  private final boolean repeated;

  /**
   * Whether other files will name places in this one, which its theories then have to get right.
   */
  private final boolean library;

  private final List<CompletableFuture<?>> proofs = new ArrayList<>();
  private double admitting;
  private boolean ended;

  FileMemory(Run run, WarmState state, Unit unit) {
    this.run = run;
    this.key = run.keyOf(unit.file.identity() + "\0" + unit.file.label());
    this.recall = state.open(key);
    this.place =
        unit.cache == null || run.store == null
            ? null
            : new StoredPass.Place(run.store, key, run.meanings);
    this.repeated = run.settings.warm != null && !recall.first;
    this.library = unit.complete || !unit.shown;
  }

  private @Nullable Memory find(Theory before, int index, int line, Predicate<Memory> fits) {
    return recall.find(
        before,
        old ->
            (repeated
                    || (old.effect != null
                        && old.index == index
                        && (!library || old.admitted.line() == line)))
                && fits.test(old),
        place);
  }

  /** The memory of the form at which the reader stands, unless that names a library. */
  @Nullable Memory at(Reader reader, Theory before, int index) {
    return find(
        before,
        index,
        reader.line(),
        old ->
            old.loan == null
                && old.admitted.column() == reader.column()
                && reader.isAt(old.admitted.source()));
  }

  /**
   * The memory of a form that names the library. Unproved theorems are traced by identity, so a
   * copy of the library's theory will do only if it has none.
   */
  @Nullable Memory noting(Result form, Unit lent, Theory before, int index) {
    return find(
        before,
        index,
        form.line(),
        old ->
            old.loan != null
                && old.admitted.column() == form.column()
                && old.admitted.source().equals(form.source())
                && ((lent.theory != null && old.loan.theory() == lent.theory)
                    || (!lent.lineage.isEmpty()
                        && old.loan.lineage().equals(lent.lineage)
                        && lent.holds())));
  }

  /** The memory of the same lemma with other hints, which had no part in its effect either. */
  @Nullable Memory twin(Result lemma, String claim, Theory before, int index) {
    return find(before, index, lemma.line(), old -> old.mark.claim().equals(claim));
  }

  /** The form's final outcome, if it has one that may be given again. */
  @Nullable Outcome settled(Memory memory) {
    Outcome outcome = memory.settled;
    return outcome != null && (repeated || outcome.isOk()) ? outcome : null;
  }

  /** Notes the next form, which took that long to admit. */
  synchronized void add(Memory memory, double seconds) {
    recall.add(memory);
    admitting += seconds;
  }

  void await(CompletableFuture<?> proof) {
    if (place != null && !proof.isDone()) {
      proofs.add(proof.thenAccept(outcome -> {}));
    }
  }

  /** Every form has been looked at. */
  void reachedEnd(boolean allAdmitted) {
    recall.end(allAdmitted);
  }

  /** Completes when the proofs of the pass have ended. */
  CompletableFuture<Void> proved() {
    return CompletableFuture.allOf(proofs.toArray(new CompletableFuture<?>[0]));
  }

  /** Stores the pass as it stands, once, if that spares a later run more than it costs this one. */
  synchronized void end() {
    List<Memory> pass = ended || repeated ? List.of() : recall.taken();
    ended = true;
    if (place != null
        && !pass.isEmpty()
        && run.settings.isWorthStoring(admitting, pass.get(pass.size() - 1).after())) {
      place.store(pass);
    }
    run.release(key);
  }
}
