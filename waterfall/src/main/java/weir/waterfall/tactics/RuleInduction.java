package weir.waterfall.tactics;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.InductivePredicate;
import weir.logic.theory.Measure;
import weir.logic.theory.Theory;
import weir.waterfall.destructors.Inversion;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;

/**
 * Induction on the rules of an {@link InductivePredicate} that a goal assumes.
 *
 * <p>The schema is sound whatever the predicate is. Its last case is that no other holds, so the
 * cases cover all values; and each induction hypothesis comes from a test of its case which says
 * that the depth falls. The inversion theorem is needed only to close that last case.
 */
final class RuleInduction {
  private final InductivePredicate predicate;
  private final App call;
  private final Hints.Instance inversion;
  private final Term depth;

  /** For each rule, the formula that says that it gives the call. */
  private final List<Term> rules;

  private RuleInduction(InductivePredicate predicate, App call, Theory theory) {
    this.predicate = predicate;
    this.call = call;
    this.inversion = Inversion.instance(predicate.inversion(), call, theory);
    this.depth = predicate.depth().of(call.args());
    this.rules = Terms.operands(OR, inversion.formula().arg(1));
  }

  /** The induction for a call on distinct variables; null if it is of no such predicate. */
  static @Nullable RuleInduction of(Term subject, Term formula, Theory theory) {
    InductivePredicate predicate =
        subject instanceof App app
            ? theory.declarations().inductives().getOrElse(app.fn(), null)
            : null;
    if (predicate == null) {
      return null;
    }
    if (!InductionByCases.hypotheses(formula).contains(subject)
        && !InductionByCases.conclusion(formula).equals(NOT.of(subject))) {
      throw new Stop(
          StopReason.SCRIPT, "induction on the rules needs " + subject + " as a hypothesis");
    }
    return new RuleInduction(predicate, (App) subject, theory);
  }

  Schema schema() {
    List<Var> variables = List.copyOf(Terms.variables(call));
    List<Schema.Case> cases = new ArrayList<>();
    for (Term rule : rules) {
      List<Map<Var, Term>> substitutions = new ArrayList<>();
      for (Term fall : Lists.filter(Terms.operands(AND, rule), this::falls)) {
        Map<Var, Term> smaller = new LinkedHashMap<>();
        variables.forEach(variable -> smaller.put(variable, fall.arg(0).arg(smaller.size())));
        substitutions.add(smaller);
      }
      cases.add(new Schema.Case(List.of(rule), substitutions));
    }
    cases.add(new Schema.Case(Lists.map(rules, NOT::of), List.of()));
    Set<Var> all = new LinkedHashSet<>(variables);
    return new Schema(cases, Measure.of(depth), all, Set.of(), all, List.of(), 0);
  }

  private boolean falls(Term test) {
    return test.is(LESSP) && test.arg(0).is(predicate.depth()) && test.arg(1).equals(depth);
  }

  /** The case in the rule's own variables; null for the last, which it closes. */
  InductionByCases.@Nullable Shaped shaped(Goal goal, Schema.Case step) {
    if (step.tests().equals(Lists.map(rules, NOT::of))) {
      goal.direct(
          new Step(
              List.of(),
              Set.of(inversion.name()),
              new Step.Restated(),
              Step.citing(List.of(inversion), Refutation.EXHAUST)));
      return null;
    }
    Map<Term, Var> parts =
        Inversion.names(predicate, call, step.tests().get(0), Terms.variables(goal.clause()));
    // Literals are dropped, terms become new variables, and equals are put for equals.
    List<Term> clause =
        Lists.map(
            Lists.filter(
                goal.clause(), l -> !(l.is(NOT) && (falls(l.arg(0)) || l.arg(0).equals(call)))),
            literal -> Terms.replace(literal, parts));
    Map<Var, Term> patterns = new LinkedHashMap<>();
    for (Term test : Terms.operands(AND, Terms.replace(step.tests().get(0), parts))) {
      Term equation = Bindings.of(patterns).apply(test);
      if (equation.is(EQUAL)
          && test.arg(0) instanceof Var variable
          && equation.arg(0) == variable
          && Terms.contains(call, variable)
          && !Terms.contains(equation.arg(1), variable)) {
        Bindings solved = Bindings.of(variable, equation.arg(1));
        clause = solved.apply(Lists.filter(clause, literal -> !literal.equals(NOT.of(equation))));
        patterns.replaceAll((other, pattern) -> solved.apply(pattern));
        patterns.put(variable, equation.arg(1));
      }
    }
    Bindings meanings = Bindings.of(List.copyOf(parts.values()), List.copyOf(parts.keySet()));
    goal.direct(
        new Step(
            List.of(clause),
            Set.of(),
            new Step.Restated(),
            Refutation.subgoal(clause, meanings, Refutation.CLOSE)));
    return new InductionByCases.Shaped(goal.children().get(0), Bindings.of(patterns), parts);
  }
}
