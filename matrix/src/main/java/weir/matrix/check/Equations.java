package weir.matrix.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** Congruence closure at its plainest, to check one clause about equality. */
public final class Equations {
  private final Map<Term, Term> parents = new HashMap<>();

  private Equations() {}

  /** Whether the laws of equality forbid some ground atoms to be true while others are false. */
  public static boolean contradict(List<Term> assumed, List<Term> denied, Meter meter) {
    Equations classes = new Equations();
    Set<Term> terms = new LinkedHashSet<>();
    denied.forEach(atom -> atom.forEach(terms::add));
    Term truth = new Symbol("true").of();
    for (Term atom : assumed) {
      atom.forEach(terms::add);
      classes.merge(atom, truth);
      if (atom.symbol() == Symbol.EQUALS) {
        classes.merge(atom.arg(0), atom.arg(1));
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      meter.spend(terms.size());
      Map<Term, Term> calls = new HashMap<>();
      for (Term term : terms) {
        changed |=
            classes.merge(term, calls.computeIfAbsent(term.mapArgs(classes::find), k -> term));
      }
    }
    for (Term atom : denied) {
      if (atom.symbol() == Symbol.EQUALS
          ? classes.find(atom.arg(0)).equals(classes.find(atom.arg(1)))
          : classes.find(atom).equals(classes.find(truth))) {
        return true;
      }
    }
    return false;
  }

  private Term find(Term term) {
    Term parent = parents.get(term);
    return parent == null ? term : find(parent);
  }

  private boolean merge(Term left, Term right) {
    boolean apart = !find(left).equals(find(right));
    if (apart) {
      parents.put(find(left), find(right));
    }
    return apart;
  }
}
