package weir.library.replay;

import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.library.cache.Mark;
import weir.logic.theory.Theory;

/** What became of one form in one theory. */
final class Memory implements Move {
  /**
   * The library that a form named.
   *
   * @param theory its theory, if this process has had it
   * @param lineage stands for all that made that theory
   */
  record Loan(@Nullable Theory theory, String lineage) {}

  /** The theory that it met. */
  private final Theory before;

  /** Its place among its file's forms. */
  final int index;

  /** Its result before any proof. */
  final Result admitted;

  /** Its effect, or the same leading to the theory that the lemma made with other hints. */
  final @Nullable Effect effect;

  /** Its hints are apart from its claim only if they had no part in its effect. */
  final Mark mark;

  final @Nullable Loan loan;

  /** The final outcome; null until there is one that no interruption cut short. */
  volatile @Nullable Outcome settled;

  Memory(
      Theory before,
      int index,
      Result admitted,
      @Nullable Effect effect,
      Mark mark,
      @Nullable Loan loan) {
    this.before = before;
    this.index = index;
    this.admitted = admitted;
    this.effect = effect;
    this.mark = mark;
    this.loan = loan;
  }

  @Override
  public Theory before() {
    return before;
  }

  @Override
  public Theory theory() {
    return after();
  }

  /** The theory that the next form meets, if this one succeeds. */
  @Override
  public Theory after() {
    return effect == null ? before : effect.theory();
  }

  /** No failure, and of a library only what it added. */
  @Override
  public @Nullable Memory lasting() {
    if (effect == null) {
      return null;
    }
    Memory copy =
        new Memory(
            before,
            index,
            admitted,
            effect,
            mark,
            loan == null ? null : new Loan(null, loan.lineage));
    Outcome outcome = settled;
    copy.settled = outcome != null && outcome.isOk() ? outcome : null;
    return copy;
  }
}
