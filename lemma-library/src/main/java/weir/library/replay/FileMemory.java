package weir.library.replay;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.events.GroundZero;
import weir.logic.syntax.Reader;
import weir.logic.theory.Theory;

/** Which memories may serve a pass over an event file. */
final class FileMemory {
  final Passage passage;
  private final StoredPass.@Nullable Place place;

  /** Whether other files will name places in this one, which its theories must then have right. */
  private final boolean library;

  FileMemory(Passage passage, Unit unit) {
    this.passage = passage;
    this.place = unit.cache == null ? null : passage.place(null, GroundZero.of(Theory.Mode.NQTHM));
    this.library = unit.complete || !unit.shown;
    passage.storeAt(() -> place, 0);
  }

  private @Nullable Memory find(Theory before, int index, int line, Predicate<Memory> fits) {
    return passage.find(
        before,
        Memory.class,
        old ->
            (passage.repeated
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
    return outcome != null && (passage.repeated || outcome.isOk()) ? outcome : null;
  }
}
