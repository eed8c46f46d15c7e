package weir.events;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IMPLIES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * One rule of a DEFPRED, as read.
 *
 * @param conditions what it asks of the predicate's formals and of its own variables, but for the
 *     premises that call the predicate
 * @param premises those calls, in the same terms
 * @param variables its own variables: the ones that are not just an argument of its conclusion
 * @param written the rule as the user wrote it, with the types of the variables in its conclusion's
 *     fields
 * @param renaming for each formal or variable, the term that it is there
 */
record PredicateRule(
    String name,
    List<Term> conditions,
    List<App> premises,
    List<Var> variables,
    Term written,
    Bindings renaming) {

  /** Reads the rule. The predicate may occur only where the rule stays monotone in it. */
  static PredicateRule of(
      String name, Term given, Fn predicate, List<Var> formals, Theory theory, Sexp place) {
    List<Term> hypotheses = new ArrayList<>();
    Term conclusion = given;
    for (; conclusion.is(IMPLIES); conclusion = conclusion.arg(1)) {
      hypotheses.addAll(Terms.operands(AND, conclusion.arg(0)));
    }
    if (!conclusion.is(predicate)) {
      throw place.error("a rule must conclude a call of " + predicate);
    }
    for (Term part : Lists.concat(hypotheses, List.of(conclusion))) {
      if (Terms.apps(part, app -> app.is(predicate)).size() > (part.is(predicate) ? 1 : 0)) {
        throw place.error(
            predicate
                + " may stand in a rule only as a whole premise or as the conclusion, and not inside "
                + part
                + "; for a choice of premises, write two rules");
      }
    }
    List<Term> types = fieldTypes(conclusion, theory);
    types.removeAll(hypotheses);
    Term written =
        types.isEmpty() ? given : Literals.implication(Lists.concat(hypotheses, types), conclusion);
    hypotheses.addAll(types);
    List<Term> args = List.of(((App) conclusion).args());
    Set<Var> taken = new HashSet<>(formals);
    Map<Var, Var> names = new LinkedHashMap<>();
    List<Var> variables = new ArrayList<>();
    Bindings renaming = Bindings.of(formals, args);
    for (Var variable : Terms.variables(written)) {
      int position = args.indexOf(variable);
      Var own =
          position >= 0 ? formals.get(position) : Var.fresh(variable.name(), v -> !taken.add(v));
      names.put(variable, own);
      if (position < 0) {
        variables.add(own);
        renaming = renaming.with(own, variable);
      }
    }
    Bindings named = Bindings.of(names);
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      if (named.apply(args.get(i)) != formals.get(i)) {
        conditions.add(EQUAL.of(formals.get(i), named.apply(args.get(i))));
      }
    }
    List<Term> assumed = named.apply(hypotheses);
    conditions.addAll(Lists.filter(assumed, each -> !each.is(predicate)));
    List<App> premises = Lists.map(Lists.filter(assumed, h -> h.is(predicate)), App.class::cast);
    return new PredicateRule(name, conditions, premises, variables, written, renaming);
  }

  /**
   * A variable that fills a typed field has the field's type, as it does in a pattern. Otherwise a
   * rule would also hold for each object that the field replaces by its default.
   */
  private static List<Term> fieldTypes(Term conclusion, Theory theory) {
    Set<Term> types = new LinkedHashSet<>();
    for (App built : Terms.apps(conclusion, app -> app.fn().op() == Op.CONSTRUCTOR)) {
      for (int i = 0; i < built.fn().arity(); i++) {
        Fn recognizer = theory.recognizerOf(built.fn().shell().field(i).allowed());
        if (recognizer != null && built.arg(i) instanceof Var variable) {
          types.add(recognizer.of(variable));
        }
      }
    }
    return new ArrayList<>(types);
  }
}
