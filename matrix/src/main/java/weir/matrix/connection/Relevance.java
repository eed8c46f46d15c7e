package weir.matrix.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** Hoder and Voronkov's selection of axioms: each is reached through its rarest symbols. */
final class Relevance {
  /** A symbol reaches an axiom if it is at most this much commoner than the axiom's rarest. */
  private static final double TOLERANCE = 1.5;

  private Relevance() {}

  /** The axioms that the goal reaches in so many steps, the nearest first. */
  static List<Formula> near(Formula goal, List<Formula> axioms, int steps, Meter meter) {
    Map<Formula, Set<Symbol>> symbols = new LinkedHashMap<>();
    Map<Symbol, Integer> counts = new HashMap<>();
    axioms.forEach(axiom -> symbols.put(axiom, symbols(axiom, meter)));
    symbols.values().forEach(own -> own.forEach(symbol -> counts.merge(symbol, 1, Integer::sum)));
    Map<Symbol, List<Formula>> reaches = new HashMap<>();
    Set<Formula> chosen = new LinkedHashSet<>();
    symbols.forEach(
        (axiom, own) -> {
          int rarest = own.stream().mapToInt(s -> counts.getOrDefault(s, 0)).min().orElse(0);
          for (Symbol symbol : own) {
            if (counts.getOrDefault(symbol, 0) <= TOLERANCE * rarest) {
              reaches.computeIfAbsent(symbol, key -> new ArrayList<>()).add(axiom);
            }
          }
        });
    Set<Symbol> frontier = symbols(goal, meter);
    for (int step = 0; step < steps; step++) {
      Set<Symbol> next = new LinkedHashSet<>();
      for (Symbol symbol : frontier) {
        for (Formula axiom : reaches.getOrDefault(symbol, List.of())) {
          if (chosen.add(axiom)) {
            next.addAll(requireNonNull(symbols.get(axiom)));
          }
        }
      }
      frontier = next;
    }
    return List.copyOf(chosen);
  }

  private static Set<Symbol> symbols(Formula formula, Meter meter) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Term atom : formula.atoms()) {
      meter.spend((long) Meter.TABLE_ENTRY * atom.size());
      atom.forEach(term -> symbols.add(term.symbol()));
    }
    symbols.remove(Symbol.ONE);
    return symbols;
  }
}
