package weir.events;

import java.util.List;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.NewNames;

/** The forms that add no facts: starting, undoing, settings, and those meant for Nqthm's Lisp. */
public final class Directives {
  private Directives() {}

  static Effect bootStrap(Event event) {
    List<Sexp> items = event.items(0, 1, "(boot-strap nqthm) or (boot-strap thm)");
    if (items.size() == 1 || items.get(1).is("THM") || items.get(1).is("NIL")) {
      return Effect.of(GroundZero.of(Theory.Mode.THM));
    }
    if (!items.get(1).is("NQTHM")) {
      throw items.get(1).unexpected("nqthm or thm");
    }
    return Effect.of(GroundZero.of(Theory.Mode.NQTHM));
  }

  static Effect undo(Event event) {
    List<Sexp> items = event.items(0, 1, "(ubt name) or (ubt number)");
    List<Entry> history = event.theory().history();
    Sexp which = items.size() == 1 ? event.form() : items.get(1);
    long index = history.size() - 1L;
    if (which instanceof Sexp.Numeral count) {
      index = count.value().signum() < 0 ? -1 : index - count.value().saturated();
    } else if (items.size() > 1 && !which.is("NIL")) {
      Name name = event.name(which);
      index = name.event();
      if (history.get(name.event()).name() != name && index > 0) {
        throw which.error(
            name + " is not an event; it belongs to " + history.get(name.event()).name());
      }
    }
    if (index < 1) {
      throw which.error(
          "ubt can undo only the "
              + Printer.count(history.size() - 1, "event")
              + " since ground zero");
    }
    return Effect.of(history.get((int) index).before());
  }

  /** A library is its event file, so there is nothing to write. */
  static Effect makeLib(Event event) {
    libraryName(event.items(1, 2, "(make-lib \"name\")").get(1));
    return Effect.of(event.theory());
  }

  /** The name of a library, as NOTE-LIB and MAKE-LIB give it. */
  public static String libraryName(Sexp sexp) {
    if (sexp instanceof Sexp.Text text && !text.text().isBlank()) {
      return text.text();
    }
    throw sexp.unexpected("the name of a library, in double quotes");
  }

  /** Functions are compiled when they are first called. */
  static Effect compile(Event event) {
    event.items(1, 1, "(compile-uncompiled-defns \"tmp\")");
    return Effect.of(event.theory());
  }

  /**
   * The evaluator has limits of its own, and always compiles, so both settings are only checked.
   */
  static Effect setq(Event event) {
    List<Sexp> items = event.items(2, 2, "(setq variable value)");
    boolean clock = items.get(1).is("REDUCE-TERM-CLOCK") && items.get(2) instanceof Sexp.Numeral;
    boolean compile =
        items.get(1).is("*COMPILE-FUNCTIONS-FLG*")
            && (items.get(2).is("T") || items.get(2).is("NIL"));
    if (!clock && !compile) {
      throw event
          .form()
          .unexpected(
              "(setq reduce-term-clock integer) or (setq *compile-functions-flg* t-or-nil)");
    }
    return Effect.of(event.theory());
  }

  static Effect setAnalysis(Event event) {
    Sexp which = event.items(1, 1, "(set-analysis stevens) or (set-analysis boyer-moore)").get(1);
    if (!which.is("STEVENS") && !which.is("BOYER-MOORE")) {
      throw which.unexpected("stevens or boyer-moore");
    }
    Theory begun =
        event.begin(new NewNames(event.theory()).fresh("SET-ANALYSIS", "-"), Name.Origin.OTHER);
    return Effect.of(
        begun.with(which.is("STEVENS") ? AnalysisMethod.STEVENS : AnalysisMethod.BOYER_MOORE));
  }
}
