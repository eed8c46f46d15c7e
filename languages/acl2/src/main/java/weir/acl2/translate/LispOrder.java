package weir.acl2.translate;

import weir.acl2.syntax.Data;
import weir.acl2.syntax.Names;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * ACL2's order on terms, on which the normal forms of its libraries depend: by the number of
 * variables, then of calls, then by the size of the constants, and last as the forms would sort.
 */
record LispOrder(World world) {
  /** The table from a function to the unary ones that are not seen in its arguments. */
  private static final String INVISIBLE = "INVISIBLE-FNS-TABLE";

  /** As arguments of the function. */
  int compare(Term first, Term second, Fn within) {
    int order = compare(visible(first, within), visible(second, within));
    return order != 0 ? order : compare(first, second);
  }

  private Term visible(Term term, Fn within) {
    return term instanceof App call
            && call.args().length == 1
            && Lisp.elements(world.get(INVISIBLE, symbol(within))).contains(symbol(call.fn()))
        ? visible(call.arg(0), within)
        : term;
  }

  private Value symbol(Fn fn) {
    return Data.symbol(world.word(fn));
  }

  private int compare(Term a, Term b) {
    int order = Integer.compare(a.variableCount(), b.variableCount());
    order = order != 0 ? order : Integer.compare(calls(a), calls(b));
    order = order != 0 ? order : Long.compare(a.weight(), b.weight());
    return order != 0 ? order : spelling(a, b);
  }

  private static int calls(Term term) {
    int count = 0;
    if (term instanceof App call) {
      count++;
      for (Term arg : call.args()) {
        count += calls(arg);
      }
    }
    return count;
  }

  private int spelling(Term a, Term b) {
    if (a.equals(b) || (a instanceof Value && b instanceof Value)) {
      return TermOrder.compare(a, b);
    }
    int order = Boolean.compare(b instanceof Var, a instanceof Var);
    order = order != 0 ? order : Text.name(head(a)).compareTo(Text.name(head(b)));
    order = order != 0 ? order : Text.home(head(a)).compareTo(Text.home(head(b)));
    if (order != 0 || !(a instanceof App call) || !b.is(call.fn())) {
      return order != 0 ? order : TermOrder.compare(a, b);
    }
    for (int i = 0; order == 0; i++) {
      order = spelling(a.arg(i), b.arg(i));
    }
    return order;
  }

  private Value head(Term term) {
    return term instanceof App call
        ? symbol(call.fn())
        : Data.symbol(term instanceof Var variable ? Names.word(variable) : "QUOTE");
  }
}
