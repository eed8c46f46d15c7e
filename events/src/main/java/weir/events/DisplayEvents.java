package weir.events;

import java.util.List;
import weir.logic.syntax.Infix;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.shells.NewNames;

/** The events that change how terms are shown. */
final class DisplayEvents {
  private DisplayEvents() {}

  static Effect abbreviate(Event event) {
    List<Sexp> items = event.items(3, 3, "(abbreviate name (variables) term)");
    String name = new NewNames(event.theory()).claim(items.get(1));
    List<Var> formals = Translator.formals(items.get(2));
    Term body = event.translator(event.theory()).term(items.get(3));
    FunctionEvents.checkClosed(body, formals, items.get(3), "this abbreviation");
    if (body instanceof Var || !Terms.variables(body).containsAll(formals)) {
      throw items
          .get(3)
          .error("an abbreviation stands for a call or a constant that uses all its variables");
    }
    Notation notation =
        Notation.of(event.theory())
            .with(new Notation.Abbreviation(new Fn(name, formals.size(), -1), formals, body));
    return Effect.of(
        event.begin(name, Name.Origin.OTHER).with(notation),
        Effect.namesIn(List.of(body), event.theory()));
  }

  static Effect setDisplay(Event event) {
    Sexp style = event.items(1, 1, "(set-display infix) or (set-display prefix)").get(1);
    if (!style.is("INFIX") && !style.is("PREFIX")) {
      throw style.unexpected("infix or prefix");
    }
    return Effect.of(event.theory().with(Notation.of(event.theory()).withInfix(style.is("INFIX"))));
  }

  static Effect setInfix(Event event) {
    List<Sexp> items =
        event.items(3, 4, "(set-infix function \"symbol\" precedence) with optional left or right");
    Fn fn = new Translator(event.theory()).function(items.get(1));
    if (fn.arity() != 2) {
      throw items.get(1).unexpected("a function of two arguments");
    }
    if (!(items.get(2) instanceof Sexp.Text symbol) || symbol.text().isBlank()) {
      throw items.get(2).unexpected("a symbol in double quotes");
    }
    if (!(items.get(3) instanceof Sexp.Numeral level)
        || level.value().signum() <= 0
        || level.value().saturated() > 99) {
      throw items.get(3).unexpected("a precedence from 1 to 99");
    }
    if (items.size() > 4 && !items.get(4).is("LEFT") && !items.get(4).is("RIGHT")) {
      throw items.get(4).unexpected("left or right");
    }
    Infix.Grouping grouping =
        items.size() > 4 ? Infix.Grouping.valueOf(items.get(4).word("")) : Infix.Grouping.NONE;
    Infix.Operator operator =
        new Infix.Operator(symbol.text(), (int) level.value().saturated(), grouping);
    return Effect.of(event.theory().with(Notation.of(event.theory()).with(fn, operator)));
  }
}
