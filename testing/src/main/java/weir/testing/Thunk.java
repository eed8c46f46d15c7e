package weir.testing;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A computation that has been put off, and its result for as long as that holds. */
final class Thunk {
  final LazyCode code;
  final Object[] frame;

  /** The decisions on which the result depends. */
  BitSet reasons = Choices.NOTHING;

  /** For a call, the frame of its body, which no decision affects. */
  Object @Nullable [] inner;

  private @Nullable Object result;
  private Choices.@Nullable Era era;

  Thunk(LazyCode code, Object[] frame) {
    this.code = code;
    this.frame = frame;
  }

  /** The result; null if there has been none, or a decision before it has been taken back. */
  @Nullable Object standing() {
    return era == null || era.over ? null : result;
  }

  /** Keeps a result that has just been computed. */
  void settle(Object computed, Choices choices) {
    result = computed;
    reasons = choices.reasons;
    era = choices.era();
  }
}
