package weir.search.graph;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;

/**
 * What a proof takes from libraries that the user did not load. All of it has been proved anew.
 *
 * @param libraries those that a file would load in order to have it
 * @param loaded the conjecture's theory as it would then be; null if nothing is borrowed
 * @param theorems the libraries' own
 * @param bridges that the user's functions are the libraries'
 * @param restated the libraries' theorems, of the user's functions
 */
public record Borrowing(
    List<String> libraries,
    @Nullable Theory loaded,
    List<Auxiliary> definitions,
    List<Lemma> theorems,
    List<Lemma> bridges,
    List<Lemma> restated) {
  public static final Borrowing NONE =
      new Borrowing(List.of(), null, List.of(), List.of(), List.of(), List.of());

  /** The lemmas that a file would need once it had loaded the libraries. */
  public List<Lemma> beyondLibraries() {
    Set<String> own = Set.copyOf(Lists.map(theorems, lemma -> lemma.name().text()));
    return Lists.concat(
        bridges, Lists.filter(restated, lemma -> !own.contains(lemma.name().text())));
  }

  /** Each comes after those that it needs. */
  public List<Lemma> lemmas() {
    return Lists.concat(Lists.concat(theorems, bridges), restated);
  }
}
