package weir.logic.theory;

import org.jspecify.annotations.Nullable;

/**
 * An event in a theory's history.
 *
 * @param kind the command, such as DEFN
 * @param source the event as it was written
 * @param before the theory to which undoing the event returns
 */
public record Entry(Name name, String kind, String source, Theory before) {
  /** Each event that is begun is another entry, whatever its parts. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
