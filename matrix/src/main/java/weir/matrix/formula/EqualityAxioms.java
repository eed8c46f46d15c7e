package weir.matrix.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The axioms that make {@code =} a congruence for the symbols of a formula. */
public final class EqualityAxioms {
  private EqualityAxioms() {}

  /** Reflexivity first; none at all if the atoms have no equation. */
  public static List<Formula> of(List<Term> atoms, Meter meter) {
    Map<Symbol, Integer> predicates = new LinkedHashMap<>();
    Map<Symbol, Integer> functions = new LinkedHashMap<>();
    for (Term atom : atoms) {
      predicates.put(atom.symbol(), atom.arity());
      atom.args().forEach(arg -> arg.forEach(term -> functions.put(term.symbol(), term.arity())));
    }
    if (predicates.remove(Symbol.EQUALS) == null) {
      return List.of();
    }
    Term x = Term.variable(0);
    Term y = Term.variable(1);
    Term z = Term.variable(2);
    List<Formula> axioms = new ArrayList<>();
    axioms.add(equal(x, x));
    axioms.add(equal(x, y).implies(equal(y, x)));
    axioms.add(Formula.and(List.of(equal(x, y), equal(y, z))).implies(equal(x, z)));
    functions.forEach(
        (function, arity) -> {
          for (int i = 0; i < arity; i++) {
            meter.spend((long) arity * arity);
            axioms.add(
                equal(x, y)
                    .implies(equal(call(function, arity, i, x), call(function, arity, i, y))));
          }
        });
    predicates.forEach(
        (predicate, arity) -> {
          for (int i = 0; i < arity; i++) {
            meter.spend((long) arity * arity);
            Formula before = Formula.atom(call(predicate, arity, i, x));
            Formula after = Formula.atom(call(predicate, arity, i, y));
            axioms.add(Formula.and(List.of(equal(x, y), before)).implies(after));
          }
        });
    axioms.replaceAll(Formula::closed);
    return axioms;
  }

  public static Formula equal(Term left, Term right) {
    return Formula.atom(Symbol.EQUALS.of(left, right));
  }

  private static Term call(Symbol symbol, int arity, int place, Term there) {
    Term[] args = new Term[arity];
    Arrays.setAll(args, i -> i == place ? there : Term.variable(i < place ? i + 2 : i + 1));
    return symbol.of(args);
  }
}
