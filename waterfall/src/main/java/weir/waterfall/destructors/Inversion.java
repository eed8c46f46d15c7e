package weir.waterfall.destructors;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.InductivePredicate;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * The stage that takes apart a hypothesis about an inductive predicate: it holds only if one of the
 * rules gives it, so there is a subgoal for each rule that could. That is an instance of the
 * predicate's theorem, with new variables for the rules' own.
 *
 * <p>It acts only where an argument's constructor picks the rules, and their premises are about
 * parts of that argument. So it cannot go on for ever.
 */
public final class Inversion implements Stage {
  private final Workspace workspace;
  private final boolean naming;

  /**
   * The stage.
   *
   * @param naming whether the rules' variables become new ones, or stay as calls that give them
   */
  public Inversion(Workspace workspace, boolean naming) {
    this.workspace = workspace;
    this.naming = naming;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    Theory theory = workspace.theory();
    for (Term literal :
        theory.declarations().inductives().isEmpty() ? List.<Term>of() : goal.clause()) {
      if (literal.is(NOT) && literal.arg(0) instanceof App call) {
        InductivePredicate predicate =
            theory.declarations().inductives().getOrElse(call.fn(), null);
        if (predicate != null
            && !workspace.hints().handsOff().contains(call.fn())
            && IntStream.range(0, call.fn().arity()).anyMatch(i -> decides(predicate, call, i))) {
          return step(predicate, call, goal.clause());
        }
      }
    }
    return null;
  }

  private boolean decides(InductivePredicate predicate, App call, int position) {
    Term theorem = requireNonNull(workspace.theory().formula(predicate.cases()));
    Term formal = theorem.arg(0).arg(position);
    Term actual = call.arg(position);
    if (!isBuilt(actual)) {
      return false;
    }
    for (Term rule : Terms.operands(OR, theorem.arg(1))) {
      List<Term> parts = Terms.operands(AND, rule);
      List<Term> equations = Lists.filter(parts, part -> part.is(EQUAL) && part.arg(0) == formal);
      Term pattern = equations.isEmpty() ? formal : equations.get(0).arg(1);
      boolean clashes = isBuilt(pattern) && Terms.head(pattern) != Terms.head(actual);
      if (!clashes
          && !Lists.all(
              parts, part -> !part.is(call.fn()) || isWithin(part.arg(position), pattern))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBuilt(Term term) {
    return term instanceof Value || (term instanceof App app && app.fn().op() == Op.CONSTRUCTOR);
  }

  /** Whether the part lies under one or more constructors of the pattern. */
  private static boolean isWithin(Term part, Term pattern) {
    return pattern instanceof App app
        && isBuilt(app)
        && Lists.any(Terms.parts(app), arg -> arg.equals(part) || isWithin(part, arg));
  }

  private Step step(InductivePredicate predicate, App call, List<Term> clause) {
    Hints.Instance cases = instance(predicate.cases(), call, workspace.theory());
    List<Term> rest = Lists.filter(clause, literal -> !literal.equals(NOT.of(call)));
    List<List<Term>> subgoals = new ArrayList<>();
    Refutation reason = Refutation.EXHAUST;
    for (Term rule : Terms.operands(OR, cases.formula().arg(1))) {
      List<Term> whole = Lists.concat(Literals.negate(Terms.operands(AND, rule)), rest);
      if (workspace.types().deny(whole, Facts.NONE) != null) {
        Map<Term, Var> names =
            naming ? names(predicate, call, rule, Terms.variables(clause)) : Map.of();
        List<Term> subgoal = Lists.map(whole, literal -> Terms.replace(literal, names));
        subgoals.add(subgoal);
        reason =
            Refutation.subgoal(
                subgoal,
                Bindings.of(List.copyOf(names.values()), List.copyOf(names.keySet())),
                reason);
      }
    }
    return new Step(
        subgoals,
        Set.of(cases.name()),
        new Step.Simplified(false, List.of()),
        Step.citing(List.of(cases), reason));
  }

  /** The instance for the call of a theorem whose hypothesis is the predicate on its formals. */
  public static Hints.Instance instance(Name name, App call, Theory theory) {
    Term theorem = requireNonNull(theory.formula(name));
    Bindings actuals = requireNonNull(Matcher.match(theorem.arg(0), call, Bindings.NONE));
    return new Hints.Instance(name, actuals, actuals.apply(theorem));
  }

  /** A variable that is not taken for each of the rule's own, by the call that gives it. */
  public static Map<Term, Var> names(
      InductivePredicate predicate, App call, Term rule, Set<Var> taken) {
    Map<Term, Var> names = new LinkedHashMap<>();
    for (App witness : Terms.apps(rule, app -> Arrays.equals(app.args(), call.args()))) {
      Var own = predicate.witnesses().get(witness.fn());
      if (own != null) {
        names.computeIfAbsent(witness, key -> Var.fresh(own.name(), v -> !taken.add(v)));
      }
    }
    return names;
  }
}
