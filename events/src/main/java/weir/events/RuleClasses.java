package weir.events;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.rules.UnsuitableRule;

/** Stores a formula under a name, as the rules that a list of rule classes asks for. */
final class RuleClasses {
  private static final String EXPECTED =
      "a rule class: rewrite, elim, generalize, induction, equivalence, congruence, refinement or (meta function ...)";

  private RuleClasses() {}

  /** The theory with the formula and its rules. What they rest on is added to {@code used}. */
  static Theory store(Theory begun, Term formula, Sexp classes, Event event, Set<Name> used) {
    Name name = begun.lastEvent().name();
    Theory theory = begun.withFormula(name, formula);
    RuleMaker maker = new RuleMaker(theory, name, event.budget());
    Set<String> seen = new HashSet<>();
    for (Sexp ruleClass : classes.list("a list of rule classes, such as (rewrite) or ()")) {
      try {
        theory =
            seen.add(Printer.doc(ruleClass).line())
                ? make(maker, formula, ruleClass, theory)
                : theory;
      } catch (UnsuitableRule unsuitable) {
        throw ruleClass.error(unsuitable.reason());
      }
    }
    if (event.isHeard()) {
      RuleLoops.check(theory, event.form(), event);
    }
    used.addAll(Effect.namesIn(List.of(formula), theory));
    used.addAll(maker.used());
    return theory;
  }

  private static Theory make(RuleMaker maker, Term formula, Sexp ruleClass, Theory theory) {
    List<Sexp> items =
        ruleClass instanceof Sexp.Group ? ruleClass.list(EXPECTED) : List.of(ruleClass);
    String word = items.get(0).word(EXPECTED);
    return switch (word) {
      case "REWRITE" -> maker.rewrite(formula);
      case "ELIM" -> maker.elim(formula);
      case "GENERALIZE" -> maker.generalize(formula);
      case "INDUCTION" -> maker.induction(formula);
      case "EQUIVALENCE" -> maker.equivalence(formula);
      case "CONGRUENCE" -> maker.congruence(formula);
      case "REFINEMENT" -> maker.refinement(formula);
      case "META" -> {
        if (!(ruleClass instanceof Sexp.Group)) {
          throw ruleClass.unexpected("(meta function ...)");
        }
        yield maker.meta(
            formula, Lists.map(items.subList(1, items.size()), new Translator(theory)::function));
      }
      default ->
          throw ruleClass.error(
              "expected "
                  + EXPECTED
                  + ", but found "
                  + Printer.name(word)
                  + Spelling.suggestion(
                      word,
                      List.of(
                          "REWRITE",
                          "ELIM",
                          "GENERALIZE",
                          "INDUCTION",
                          "EQUIVALENCE",
                          "CONGRUENCE",
                          "REFINEMENT",
                          "META")));
    };
  }
}
