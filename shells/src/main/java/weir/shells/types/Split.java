package weir.shells.types;

import org.jspecify.annotations.Nullable;

/**
 * The result of assuming a test each way.
 *
 * @param ifTrue the facts when the test holds; null if it cannot
 * @param ifFalse the facts when it is F; null if it cannot be. At most one of the two is null
 */
public record Split(@Nullable Facts ifTrue, @Nullable Facts ifFalse) {
  /** The split on a test that is known to have the truth value. */
  public static Split known(boolean truth, Facts facts) {
    return truth ? new Split(facts, null) : new Split(null, facts);
  }

  Split negated() {
    return new Split(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
  }
}
