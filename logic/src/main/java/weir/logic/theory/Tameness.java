package weir.logic.theory;

import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.V_AND_C;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Quotation;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;

/**
 * Which terms the interpreter is known to agree with. EVAL$ of a tame term's quotation is the term;
 * the rules for EVAL$, FOR and metafunctions all rest on that.
 */
public final class Tameness {
  private Tameness() {}

  public static boolean isTame(Term term, Theory theory) {
    return isTame(term, theory, List.of());
  }

  /** Whether the term is tame, if the functions being defined are taken to be total. */
  public static boolean isTame(Term term, Theory theory, List<Fn> beingDefined) {
    return !Terms.anyApp(term, app -> !beingDefined.contains(app.fn()) && !isTameCall(app, theory));
  }

  private static boolean isTameCall(App call, Theory theory) {
    if (theory.info(call.fn()).total()) {
      return true;
    }
    if (theory.mode() == Theory.Mode.THM) {
      return false;
    }
    if (call.fn() == FOR) {
      return tameQuotation(call.arg(2), theory) != null
          && tameQuotation(call.arg(4), theory) != null;
    }
    if ((call.fn() != EVAL && call.fn() != V_AND_C) || !(call.arg(0) instanceof Value)) {
      return false;
    }
    if (call.arg(0) != Sym.LIST) {
      return tameQuotation(call.arg(1), theory) != null;
    }
    return call.arg(1) instanceof Value forms
        && forms.end() == NIL
        && forms.elements().stream().allMatch(form -> tameQuotation(form, theory) != null);
  }

  /** The tame term that the argument quotes; null if it is not such a quotation. */
  public static @Nullable Term tameQuotation(Term quoted, Theory theory) {
    Term term = quoted instanceof Value value ? Quotation.read(value, theory) : null;
    return term != null && isTame(term, theory) ? term : null;
  }

  /** Whether the term rests on a function that is only declared or constrained. */
  public static boolean isErratic(Term term, Theory theory, List<Fn> beingDefined) {
    return Terms.anyApp(
        term, app -> !beingDefined.contains(app.fn()) && theory.info(app.fn()).erratic());
  }
}
