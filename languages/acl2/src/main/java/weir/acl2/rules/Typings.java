package weir.acl2.rules;

import static weir.logic.term.Core.IFF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.acl2.proof.Draft;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.shells.types.Facts;
import weir.shells.types.IfNormaliser;
import weir.shells.types.Types;
import weir.waterfall.rules.Implication;

/**
 * Finds what a theorem says about types. Each set comes from trying the theorem's parts on one
 * shell at a time, with the prover's own reasoning about types, which errs only toward "may be".
 */
final class Typings {
  /** No book can write this variable. */
  private static final Var VALUE = Var.of("THE VALUE");

  private static final int SHELLS = Core.shells().size() + Lisp.shells().size();

  /** Each shell, and then all the others together. */
  private static final List<TypeSet> KINDS =
      Lists.concat(
          IntStream.range(0, SHELLS).mapToObj(TypeSet::ofShell).toList(),
          List.of(TypeSet.ofFirst(SHELLS).complement()));

  private final Draft draft;
  private final Name name;

  Typings(Draft draft, Name name) {
    this.draft = draft;
    this.name = name;
  }

  /** The types of the variable for which the formula may have the truth value. */
  private TypeSet allowing(Term formula, boolean truth, Var variable, Facts facts) {
    Scope scope = new Scope(draft.world.theory());
    Types types = new Types(scope);
    Term expanded = IfNormaliser.expandPrimitives(formula, scope.theory(), Deadline::poll);
    TypeSet wanted = truth ? TypeSet.NOT_FALSE : TypeSet.FALSE;
    TypeSet set =
        TypeSet.union(
            Lists.filter(
                KINDS, kind -> types.of(expanded, facts.with(variable, kind)).meets(wanted)));
    draft.used.addAll(scope.typeRulesUsed());
    return set;
  }

  private void add(Rule.Mapping rule) {
    draft.update(theory -> theory.withRule(rule).update(rule.fn(), info -> info.with(rule)));
  }

  /**
   * Stores the type that the implication gives a call on distinct variables, if it gives one. True
   * if that is all that the implication says.
   */
  boolean prescribe(Implication implication) {
    List<App> calls = Terms.apps(implication.conclusion(), this::isTypable);
    if (calls.isEmpty()) {
      return false;
    }
    App call = calls.get(calls.size() - 1);
    List<TypeSet> domain = new ArrayList<>(Collections.nCopies(call.args().length, TypeSet.ANY));
    boolean exact = true;
    for (Term hypothesis : implication.hypotheses()) {
      Set<Var> variables = Terms.variables(hypothesis);
      int place =
          variables.size() == 1 ? List.of(call.args()).indexOf(variables.iterator().next()) : -1;
      if (place < 0) {
        return false;
      }
      Var variable = (Var) call.arg(place);
      TypeSet sure = allowing(hypothesis, false, variable, Facts.NONE).complement();
      exact &= sure == allowing(hypothesis, true, variable, Facts.NONE);
      domain.set(place, domain.get(place).and(sure));
    }
    Term claim = Terms.replace(implication.conclusion(), call, VALUE);
    TypeSet range = allowing(claim, true, VALUE, Facts.NONE);
    if (range == TypeSet.ANY || range.isEmpty() || domain.contains(TypeSet.EMPTY)) {
      return false;
    }
    Rule.Type old = draft.world.theory().info(call.fn()).type();
    if (implication.hypotheses().isEmpty() && old.arguments() == 0 && old.set().meets(range)) {
      Rule.Type rule = new Rule.Type(name, call.fn(), old.set().and(range), 0);
      draft.used.add(old.name());
      draft.update(theory -> theory.withRule(rule).update(call.fn(), info -> info.with(rule)));
    } else if (!domain.isEmpty()) {
      add(new Rule.Mapping(name, call.fn(), domain, range));
    }
    return exact && range.disjoint(allowing(claim, false, VALUE, Facts.NONE));
  }

  private boolean isTypable(App call) {
    return (call.fn().op() == Op.OTHER || (call.fn().op() == Op.LISP && !call.is(Lisp.LESS)))
        && !call.is(IFF)
        && Terms.distinctVariables(call.args());
  }

  /** Stores what the formula says of the argument of a predicate, for each of its truth values. */
  void recognise(Term formula) {
    List<App> calls = Terms.apps(formula, call -> isTypable(call) && call.args().length == 1);
    if (calls.isEmpty()) {
      return;
    }
    App call = calls.get(0);
    FnInfo info = draft.world.theory().info(call.fn());
    TypeSet values = info.type().arguments() == 0 ? info.type().set() : TypeSet.ANY;
    draft.used.add(info.type().name());
    for (boolean truth : List.of(true, false)) {
      TypeSet answer = truth ? TypeSet.NOT_FALSE : TypeSet.FALSE;
      Facts facts = Facts.NONE.with(VALUE, values.and(answer));
      TypeSet set =
          values.disjoint(answer)
              ? TypeSet.ANY
              : allowing(Terms.replace(formula, call, VALUE), true, (Var) call.arg(0), facts);
      Rule.Recognizer old = info.recognizer(truth);
      if (set != TypeSet.ANY && !set.isEmpty() && (old == null || !old.set().within(set))) {
        Rule.Recognizer rule = new Rule.Recognizer(name, call.fn(), truth, set);
        draft.update(theory -> theory.withRule(rule).update(call.fn(), known -> known.with(rule)));
        add(new Rule.Mapping(name, call.fn(), List.of(set.complement()), answer.complement()));
      }
    }
  }
}
