package weir.haskell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A lemma that was found for a proof, as a property that compiles in the module.
 *
 * @param variables its arguments, with spaces between them
 * @param type its signature; empty if the module cannot write that
 */
public record Lemma(String name, String variables, String type, String body) {
  private static final int FIELDS = 4;

  /** The lines of its declaration. */
  public List<String> lines() {
    String equation = (name + " " + variables).strip() + " = " + body;
    return type.isEmpty() ? List.of(equation) : List.of(name + " :: " + type, equation);
  }

  Lemma named(String other) {
    return new Lemma(other, variables, type, body);
  }

  /** The lemmas as a cache keeps them. */
  public static List<String> written(List<Lemma> lemmas) {
    return lemmas.stream()
        .flatMap(lemma -> Stream.of(lemma.name, lemma.variables, lemma.type, lemma.body))
        .toList();
  }

  static List<Lemma> read(List<String> stored) {
    List<Lemma> lemmas = new ArrayList<>();
    for (int i = 0; i + FIELDS <= stored.size(); i += FIELDS) {
      lemmas.add(new Lemma(stored.get(i), stored.get(i + 1), stored.get(i + 2), stored.get(i + 3)));
    }
    return lemmas;
  }
}
