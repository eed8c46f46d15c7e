package weir.waterfall.tactics;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.definitions.CaseTree;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.waterfall.destructors.ByConstructor;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * An induction as a textbook writes it: one goal for each constructor or rule, in terms of its
 * parts, with each induction hypothesis whole. Every step is an ordinary one, with its evidence.
 */
public final class InductionByCases {
  /**
   * One of the goals.
   *
   * @param patterns what the old goal's variables are in this case
   * @param parts the term of the old goal that each new variable stands for
   */
  record Shaped(Goal goal, Bindings patterns, Map<Term, Var> parts) {
    /** A term of the old goal, as this case writes it. */
    Term forward(Term term) {
      return patterns.apply(Terms.replace(term, parts));
    }

    Term backward(Term term) {
      return Bindings.of(List.copyOf(parts.values()), List.copyOf(parts.keySet())).apply(term);
    }
  }

  private final Workspace workspace;
  private final Term formula;
  private final Schema schema;
  private final @Nullable RuleInduction rules;

  private InductionByCases(
      Term formula, Schema schema, @Nullable RuleInduction rules, Workspace workspace) {
    this.formula = formula;
    this.schema = schema;
    this.rules = rules;
    this.workspace = workspace;
  }

  /** The induction that the user asks for. It throws {@link Stop} if the goal has none such. */
  public static InductionByCases of(Hints.Induct asked, List<Term> clause, Workspace workspace) {
    Term formula = Literals.formula(clause);
    RuleInduction rules = RuleInduction.of(asked.subject(), formula, workspace.theory());
    InductionByCases plain =
        new InductionByCases(formula, schema(asked, formula, workspace.theory()), rules, workspace);
    return asked.arbitrary().isEmpty() ? plain : plain.varying(asked.arbitrary());
  }

  /** Its schema, before any values are chosen. It throws as {@link #of} does. */
  public static Schema schema(Hints.Induct asked, Term formula, Theory theory) {
    RuleInduction rules = RuleInduction.of(asked.subject(), formula, theory);
    Schema schema = rules != null ? rules.schema() : Moves.schema(asked.subject(), formula, theory);
    for (Var variable : asked.arbitrary()) {
      // A hypothesis may give any value to a variable that the measure does not look at.
      if (schema.measure().variables().contains(variable)) {
        throw new Stop(
            StopReason.SCRIPT, variable + " cannot be arbitrary, since the induction is on it");
      }
    }
    return schema;
  }

  static InductionByCases of(Schema schema, List<Term> clause, Workspace workspace) {
    return new InductionByCases(Literals.formula(clause), schema, null, workspace);
  }

  /** The same, with those instances of each hypothesis that its case turns out to need. */
  private InductionByCases varying(List<Var> arbitrary) {
    List<Schema.Case> cases = new ArrayList<>();
    for (Schema.Case plain : schema.cases()) {
      Schema.Case bare = new Schema.Case(plain.tests(), List.of());
      Shaped shaped = plain.substitutions().isEmpty() ? null : shaped(new Goal(clause(bare)), bare);
      cases.add(
          shaped == null
              ? plain
              : new Schema.Case(
                  plain.tests(),
                  new ArbitraryValues(formula, arbitrary, shaped, workspace)
                      .substitutions(plain.substitutions(), opened(shaped))));
    }
    return new InductionByCases(formula, schema.withCases(cases), rules, workspace);
  }

  /** Applies the induction to the goal, and gives the cases that are left to prove. */
  List<Shaped> apply(Goal goal) {
    Goal whole = goal.clause().size() == 1 ? goal : restate(goal, List.of(formula));
    whole.direct(
        new Step(
            Lists.map(schema.cases(), this::clause),
            new LinkedHashSet<>(
                Lists.map(schema.terms(), term -> workspace.theory().info(term.fn()).name())),
            new Step.Inducted(schema)));
    List<Shaped> cases = new ArrayList<>();
    for (int i = 0; i < schema.cases().size(); i++) {
      Shaped shaped = shaped(whole.children().get(i), schema.cases().get(i));
      if (shaped != null) {
        cases.add(shaped);
      }
    }
    return cases;
  }

  /** As a hint does it: each case also gets the instances to use, and has its calls opened. */
  public List<Goal> applyAsHinted(Goal goal) {
    return apply(goal).stream().flatMap(each -> opened(each).stream()).toList();
  }

  private List<Goal> opened(Shaped shaped) {
    Goal goal = shaped.goal;
    List<Hints.Instance> uses = Lists.map(workspace.hints().uses(), use -> under(shaped, use));
    if (!uses.isEmpty()) {
      goal.direct(Step.using(uses, goal.clause()));
      goal = goal.children().get(0);
    }
    List<Term> calls = Lists.concat(workspace.hints().expand(), Terms.apps(formula, this::recurs));
    Focus focus = new Focus(Lists.map(calls, shaped.patterns::apply), List.of());
    Step step = new Simplifier(workspace, focus).apply(goal);
    if (step == null) {
      return List.of(goal);
    }
    goal.take(step);
    return goal.children();
  }

  private Hints.Instance under(Shaped shaped, Hints.Instance use) {
    Term fact = requireNonNull(workspace.theory().formula(use.name()));
    List<Var> variables = List.copyOf(Terms.variables(fact));
    Bindings values =
        Bindings.of(variables, shaped.patterns.apply(use.bindings().apply(variables)));
    return new Hints.Instance(use.name(), values, values.apply(fact));
  }

  /** Whether the call recurs on variables of the induction, so that each case should open it. */
  private boolean recurs(App call) {
    Definition definition = workspace.scope().of(call.fn()).definition();
    Recursion recursion = definition == null ? null : definition.recursion();
    if (recursion == null || rules != null) {
      return false;
    }
    List<Term> args = Arrays.asList(call.args());
    return Arrays.stream(recursion.controllers())
        .anyMatch(
            measured ->
                IntStream.range(0, args.size())
                    .filter(i -> (measured >> i & 1) != 0)
                    .allMatch(i -> schema.controllers().contains(args.get(i))));
  }

  private List<Term> clause(Schema.Case step) {
    List<Term> assumed =
        Lists.concat(
            step.tests(), Lists.map(step.substitutions(), s -> Bindings.of(s).apply(formula)));
    return Lists.concat(Literals.negate(assumed), List.of(formula));
  }

  /** The case with its variables written as patterns; null if that shows it to be impossible. */
  private @Nullable Shaped shaped(Goal raw, Schema.Case step) {
    List<Term> tests = CaseTree.conjuncts(step.tests());
    List<Term> assumed = Lists.concat(hypotheses(formula), tests);
    for (Map<Var, Term> substitution : step.substitutions()) {
      assumed.add(discharged(Bindings.of(substitution).apply(formula), tests));
    }
    List<Term> clause = Lists.concat(Literals.negate(assumed), List.of(conclusion(formula)));
    Goal goal = restate(raw, List.copyOf(new LinkedHashSet<>(clause)));
    if (workspace.types().deny(clause, Facts.NONE) == null) {
      goal.direct(new Step(List.of(), Set.of(), new Step.Restated(), Refutation.CLOSE));
      return null;
    }
    if (rules != null) {
      return rules.shaped(goal, step);
    }
    Bindings patterns = Bindings.NONE;
    Map<Term, Var> parts = new LinkedHashMap<>();
    for (Var variable : Lists.filter(Terms.variables(tests), schema.changeables()::contains)) {
      Step written = ByConstructor.step(goal.clause(), variable, workspace);
      if (written != null) {
        Term built = ((Step.Eliminated) written.detail()).constructions().get(0);
        patterns = patterns.with(variable, built);
        List<Term> accesses =
            built instanceof App made ? made.fn().shell().accesses(variable) : List.of();
        accesses.forEach(access -> parts.put(access, (Var) built.arg(accesses.indexOf(access))));
        goal.direct(written);
        goal = goal.children().get(0);
      }
    }
    return new Shaped(goal, patterns, parts);
  }

  /** An induction hypothesis, less those conditions of its own that the case plainly meets. */
  private Term discharged(Term hypothesis, List<Term> tests) {
    return Literals.implication(
        Lists.filter(
            hypotheses(hypothesis),
            each -> !tests.contains(each) && workspace.types().settle(each, Facts.NONE) != T),
        conclusion(hypothesis));
  }

  /** Replaces the goal by one that says the same, by the connectives and types alone. */
  private static Goal restate(Goal goal, List<Term> clause) {
    goal.direct(
        new Step(
            List.of(clause),
            Set.of(),
            new Step.Restated(),
            Refutation.subgoal(clause, Bindings.NONE, Refutation.EXHAUST)));
    return goal.children().get(0);
  }

  static List<Term> hypotheses(Term formula) {
    return formula.is(IMPLIES)
        ? Lists.concat(Terms.operands(AND, formula.arg(0)), hypotheses(formula.arg(1)))
        : List.of();
  }

  static Term conclusion(Term formula) {
    return formula.is(IMPLIES) ? conclusion(formula.arg(1)) : formula;
  }
}
