package weir.haskell.core;

import java.util.Set;
import java.util.function.Supplier;

/**
 * One of the library's lemmas, as it is written. Most are never needed, so it is checked on demand.
 *
 * @param names those that its body mentions
 * @param typeClass the class that its signature asks for, or ""
 */
public record StatedLemma(
    String name, Set<String> names, String typeClass, Supplier<Global> global) {
  /** What the names of the lemmas' modules start with. */
  public static final String MODULES = "Weir.Lemmas.";
}
