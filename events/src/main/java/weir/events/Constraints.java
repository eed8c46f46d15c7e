package weir.events;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;
import weir.shells.NewNames;
import weir.waterfall.proof.Hints;

/** CONSTRAIN and FUNCTIONALLY-INSTANTIATE. */
final class Constraints {

  private static final String PAIR = "(function replacement)";

  private Constraints() {}

  /**
   * The axiom is consistent because the witnesses, which are old and closed, are proved to meet it.
   */
  static Effect constrain(Event event) {
    List<Sexp> items =
        event.items(
            4,
            5,
            "(constrain name (rule-classes) formula ((function witness) ...)) with optional hints");
    NewNames names = new NewNames(event.theory());
    Theory theory = event.begin(names.claim(items.get(1)), Name.Origin.CONSTRAIN);
    Map<Fn, FunctionalSubstitution.Lambda> witnesses = new LinkedHashMap<>();
    for (Sexp pair : items.get(4).list("a list of (function witness) pairs")) {
      List<Sexp> parts = pair.list(2, 2, "(function witness)");
      FunctionalSubstitution.Lambda witness =
          FunctionalSubstitution.Lambda.read(parts.get(1), event.theory());
      FunctionEvents.checkClosed(witness.body(), witness.formals(), parts.get(1), "this witness");
      Fn fn = new Fn(names.claim(parts.get(0)), witness.formals().size(), theory.functionCount());
      theory = theory.declare(fn, Name.Origin.CONSTRAIN);
      witnesses.put(fn, witness);
    }
    for (Map.Entry<Fn, FunctionalSubstitution.Lambda> pair : witnesses.entrySet()) {
      theory =
          Witnesses.with(theory, pair.getKey(), pair.getValue().formals(), pair.getValue().body());
    }
    Term formula = event.translator(theory).term(items.get(3));
    Set<Name> used = new LinkedHashSet<>();
    theory = RuleClasses.store(theory, formula, items.get(2), event, used);
    Hints hints = HintReader.read(event, formula, items.size() > 5 ? items.get(5) : null, false);
    Term goal = new FunctionalSubstitution(witnesses).apply(formula);
    return new Effect(
        theory, used, new Effect.Conjecture(event.theory(), goal, hints, null), List.of());
  }

  static Effect instantiate(Event event) {
    List<Sexp> items =
        event.items(
            5,
            6,
            "(functionally-instantiate name (rule-classes) formula old-name ((function replacement) ...)) with optional hints");
    Theory before = event.theory();
    String name = new NewNames(before).claim(items.get(1));
    List<Sexp> cited =
        items.get(4) instanceof Sexp.Group ? items.get(4).list("a name") : List.of(items.get(4));
    List<Name> references = Lists.map(cited, event::name);
    Term theorem = before.formula(references.get(0));
    if (theorem == null) {
      throw cited.get(0).error(references.get(0) + " is not a theorem, an axiom or a definition");
    }
    FunctionalSubstitution substitution = substitution(items.get(5), before);
    Term formula = substitution.apply(theorem);
    if (!items.get(3).is("*AUTO*")
        && !Syntax.translator(before).term(items.get(3)).equals(formula)) {
      throw items.get(3).error("the formula must be *auto* or exactly the instance, " + formula);
    }
    Set<Name> used = new LinkedHashSet<>(references);
    Theory theory =
        RuleClasses.store(
            event.begin(name, Name.Origin.FUNCTIONALLY_INSTANTIATE),
            formula,
            items.get(2),
            event,
            used);
    Hints hints = HintReader.read(event, formula, items.size() > 6 ? items.get(6) : null, false);
    return FunctionalInstance.of(theory, references.get(0), substitution, hints, used);
  }

  private static FunctionalSubstitution substitution(Sexp pairs, Theory theory) {
    Map<Fn, FunctionalSubstitution.Lambda> replacements = new LinkedHashMap<>();
    for (Sexp pair : pairs.list("a list of " + PAIR + " pairs")) {
      List<Sexp> parts = pair.list(2, 2, PAIR);
      Fn fn = new Translator(theory).function(parts.get(0));
      // Their axioms are built into the prover, and so could not all be made obligations.
      if (fn.op() != Op.OTHER || theory.info(fn).name().event() == 0) {
        throw parts
            .get(0)
            .error(fn + " belongs to ground zero or to a shell, and cannot be replaced");
      }
      FunctionalSubstitution.Lambda lambda =
          FunctionalSubstitution.Lambda.read(parts.get(1), theory);
      if (lambda.formals().size() != fn.arity()) {
        throw parts
            .get(1)
            .error(
                fn
                    + " takes "
                    + Printer.count(fn.arity(), "argument")
                    + ", but this takes "
                    + lambda.formals().size());
      }
      if (replacements.put(fn, lambda) != null) {
        throw pair.error(fn + " is replaced twice");
      }
    }
    return new FunctionalSubstitution(replacements);
  }
}
