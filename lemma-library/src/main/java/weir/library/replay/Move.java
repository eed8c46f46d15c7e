package weir.library.replay;

import org.jspecify.annotations.Nullable;
import weir.logic.theory.Theory;

/** What one form of a file did: it led from one immutable state to another. */
interface Move {
  Object before();

  Object after();

  /** The theory of the state after it. */
  Theory theory();

  /** What the cache may hold of it; null if nothing. */
  @Nullable Move lasting();
}
