package weir.events;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.NewNames;
import weir.waterfall.proof.Hints;

/** The events that state theorems and axioms. */
final class TheoremEvents {
  private TheoremEvents() {}

  /** PROVE-LEMMA; or LEMMA, which starts with only ground zero enabled. */
  static Effect proveLemma(Event written, boolean sparing) {
    List<Sexp> items =
        written.items(
            3,
            4,
            "("
                + Printer.name(written.form().head())
                + " name (rule-classes) formula) with optional hints");
    String name = new NewNames(written.theory()).claim(items.get(1));
    Expansion expansion = new Expansion(written);
    Term formula = QuantifierEvents.statement(items.get(3), name, expansion);
    Event event = expansion.event();
    Set<Name> used = new LinkedHashSet<>();
    Theory theory =
        RuleClasses.store(
            event.begin(new NewNames(event.theory()).claim(items.get(1)), Name.Origin.PROVE_LEMMA),
            formula,
            items.get(2),
            event,
            used);
    if (event.isHeard()) {
      Vacuity.check(formula, items.get(3), event);
    }
    Hints hints = HintReader.read(event, formula, items.size() > 4 ? items.get(4) : null, sparing);
    return expansion.finish(
        new Effect(
            theory,
            used,
            new Effect.Conjecture(event.theory(), formula, hints, formula),
            List.of()));
  }

  static Effect axiom(Event written, int mostArguments) {
    List<Sexp> items =
        written.items(
            3,
            mostArguments,
            "(" + Printer.name(written.form().head()) + " name (rule-classes) formula)");
    Expansion expansion = new Expansion(written);
    Term formula =
        QuantifierEvents.statement(
            items.get(3), new NewNames(written.theory()).claim(items.get(1)), expansion);
    Event event = expansion.event();
    String name = new NewNames(event.theory()).claim(items.get(1));
    Set<Name> used = new LinkedHashSet<>();
    Theory theory =
        RuleClasses.store(
            event.begin(name, Name.Origin.ADD_AXIOM), formula, items.get(2), event, used);
    return expansion.finish(Effect.of(Axioms.with(theory, theory.name(name)), used));
  }
}
