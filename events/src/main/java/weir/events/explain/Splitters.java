package weir.events.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.waterfall.proof.Proof;

/** Finds the function whose opening made an attempt split into too many cases. */
final class Splitters {
  private Splitters() {}

  /**
   * Of the user's functions that the attempt opened and that do not recur, the one that brings in
   * most tests. One that the conjecture is about comes last, since it has to be opened.
   */
  static @Nullable Fn worst(Proof proof, Theory theory) {
    Map<Fn, Double> tests = new HashMap<>();
    List<Fn> opened =
        Lists.filter(
            Conjectures.reached(proof.conjecture(), theory),
            fn -> proof.used().contains(theory.info(fn).name()) && tests(fn, theory, tests) > 0);
    return opened.stream()
        .filter(fn -> theory.info(fn).name().event() > 0)
        .max(
            Comparator.comparing((Fn fn) -> !Terms.calls(proof.conjecture(), fn))
                .thenComparingDouble(fn -> tests(fn, theory, tests) * calls(fn, proof, theory)))
        .orElse(null);
  }

  /** The tests in the function's body, with all that it calls opened in turn. */
  private static double tests(Fn fn, Theory theory, Map<Fn, Double> known) {
    Definition definition = theory.info(fn).definition();
    if (definition == null || definition.recursion() != null) {
      return 0;
    }
    Double count = known.get(fn);
    if (count == null) {
      count = (double) definition.normalBody().ifCount();
      for (App call : Terms.apps(definition.normalBody(), app -> true)) {
        count += tests(call.fn(), theory, known);
      }
      known.put(fn, count);
    }
    return count;
  }

  private static int calls(Fn fn, Proof proof, Theory theory) {
    int calls = 1;
    for (Fn caller : Conjectures.reached(proof.conjecture(), theory)) {
      Definition definition = theory.info(caller).definition();
      calls += definition == null ? 0 : Terms.apps(definition.body(), app -> app.is(fn)).size();
    }
    return calls;
  }
}
