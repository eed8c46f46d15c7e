package weir.logic.term;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

/**
 * The total order that orients equations, stops permutative rules and sorts linear variables:
 * values first, then by variable occurrences, then by weight, then as the printed forms sort.
 */
public final class TermOrder {
  private TermOrder() {}

  public static int compare(Term a, Term b) {
    if (a == b) {
      return 0;
    }
    if (a instanceof Value != b instanceof Value) {
      return a instanceof Value ? -1 : 1;
    }
    int order = Integer.compare(a.variableCount(), b.variableCount());
    if (order == 0) {
      order = Long.compare(a.weight, b.weight);
    }
    return order != 0 ? order : spelling(a, b);
  }

  private static int spelling(Term a, Term b) {
    if (a instanceof Var x) {
      return b instanceof Var y ? x.name().compareTo(y.name()) : -1;
    }
    if (b instanceof Var) {
      return 1;
    }
    if (a instanceof Value x && b instanceof Value y) {
      return quoted(x, y);
    }
    if (a instanceof App x && b instanceof App y && x.fn() == y.fn()) {
      for (int i = 0; i < x.args().length; i++) {
        if (!x.args()[i].equals(y.args()[i])) {
          return spelling(x.args()[i], y.args()[i]);
        }
      }
      return 0;
    }
    return head(a).compareTo(head(b));
  }

  private static String head(Term term) {
    return term instanceof App app ? app.fn().name() : "QUOTE";
  }

  /** Numbers, then words, then shell objects, then pairs. */
  private static int quoted(Value first, Value second) {
    Value a = first;
    Value b = second;
    while (a instanceof Cons && b instanceof Cons && a.car().equals(b.car())) {
      a = a.cdr();
      b = b.cdr();
    }
    int order = Integer.compare(rank(a), rank(b));
    if (order != 0) {
      return order;
    }
    if (a instanceof Num x && b instanceof Num y) {
      return x.compareTo(y);
    }
    if (a instanceof Sym x && b instanceof Sym y) {
      return x.name().compareTo(y.name());
    }
    order = a.maker().name().compareTo(b.maker().name());
    for (int i = 0; order == 0 && i < a.maker().arity(); i++) {
      order = quoted(a.part(i), b.part(i));
    }
    return order;
  }

  private static int rank(Value value) {
    if (value instanceof Obj) {
      return value == T || value == F ? 1 : 3;
    }
    return value instanceof Num ? 0 : value instanceof Sym ? 2 : 4;
  }
}
