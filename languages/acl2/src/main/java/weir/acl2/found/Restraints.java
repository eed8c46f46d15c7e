package weir.acl2.found;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import weir.acl2.syntax.Data;
import weir.acl2.translate.TermForms;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Lemma;

/** States a lemma of the search's as a rule that ACL2 can use as the search did. */
final class Restraints {
  private Restraints() {}

  static String ruleClass(Lemma lemma) {
    return Lists.any(lemma.after().rulesOf(lemma.name()), Rule.Linear.class::isInstance)
        ? ":LINEAR"
        : ":REWRITE";
  }

  /**
   * The formula, with its variables renamed. A rule that takes an argument to a constant would go
   * on for ever there, so it gets a SYNTAXP.
   */
  static Term formula(Lemma lemma, Bindings renaming, TermForms forms) {
    List<Term> clause = renaming.apply(Conjectures.clause(lemma.formula()));
    for (Rule made : lemma.after().rulesOf(lemma.name())) {
      if (made instanceof RewriteRule rule && rule.fixesArgument()) {
        for (App part : Terms.apps(rule.right(), each -> each.is(rule.left().fn()))) {
          List<Term> fixed = fixed(rule.left(), part, renaming, forms);
          if (!fixed.isEmpty()) {
            Value question = Data.call("SYNTAXP", forms.tested(NOT.of(Terms.nest(AND, fixed, T))));
            clause = Lists.concat(List.of(NOT.of(Lisp.ADVICE.of(question))), clause);
          }
        }
      }
    }
    return Literals.formula(clause);
  }

  /** That the variables of the left side have the constants that the part has in their places. */
  private static List<Term> fixed(App left, App part, Bindings renaming, TermForms forms) {
    Bindings match = Matcher.match(left, part, Bindings.NONE);
    List<Term> fixed = new ArrayList<>();
    for (Var variable : Terms.variables(left)) {
      if (match != null && match.apply(variable) instanceof Value constant) {
        fixed.add(EQUAL.of(renaming.apply(variable), forms.quoted(constant)));
      }
    }
    return fixed;
  }
}
