package weir.waterfall.tactics;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.waterfall.destructors.DestructorElimination;
import weir.waterfall.destructors.Inversion;
import weir.waterfall.equality.Fertilisation;
import weir.waterfall.generalise.Generalisation;
import weir.waterfall.generalise.Restrictions;
import weir.waterfall.induction.Analyser;
import weir.waterfall.induction.Induction;
import weir.waterfall.induction.Structural;
import weir.waterfall.irrelevance.Irrelevance;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.ScriptStep;
import weir.waterfall.proof.SideProver;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.quantifiers.GivenWitnesses;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * Turns the simple tactics into steps. Most run a stage of the waterfall, so they are sound for its
 * reasons.
 */
final class Moves {
  private static final long PROVE_STEPS = 5_000_000;

  private final Workspace workspace;
  private final Theory theory;
  private final Strategy strategy;
  private final SideProver prover;
  private final List<Workspace> opened = new ArrayList<>();

  Moves(Workspace workspace, Strategy strategy, SideProver prover) {
    this.prover = prover;
    this.workspace = workspace;
    this.theory = workspace.theory();
    this.strategy = strategy;
    opened.add(workspace);
  }

  Set<Name> typeRulesUsed() {
    Set<Name> used = new LinkedHashSet<>();
    opened.forEach(each -> used.addAll(each.scope().typeRulesUsed()));
    return used;
  }

  /** A workspace in which, of the user's lemmas and definitions, only the named one is enabled. */
  Workspace only(@Nullable Name rule, List<Term> expand) {
    BitSet disabled = (BitSet) workspace.hints().disabled().clone();
    for (Name name : theory.names()) {
      if (name.event() > 0 && name.origin() != Name.Origin.ADD_SHELL) {
        disabled.set(name.id(), !name.equals(rule));
      }
    }
    if (rule != null) {
      disabled.clear(rule.id());
    }
    Workspace narrow = workspace.with(workspace.hints().expanding(expand).withDisabled(disabled));
    opened.add(narrow);
    return narrow;
  }

  /** The induction that the tactic asks for; null if it is no induction. */
  @Nullable InductionByCases byCases(ScriptStep tactic, Goal goal) {
    Workspace plain = workspace.with(workspace.hints().expanding(workspace.hints().expand()));
    opened.add(plain);
    if (tactic instanceof ScriptStep.InductOn induct) {
      return InductionByCases.of(induct.induction(), goal.clause(), plain);
    }
    return tactic == ScriptStep.Basic.INDUCT
        ? InductionByCases.of(suggested(goal), goal.clause(), plain)
        : null;
  }

  private Schema suggested(Goal goal) {
    List<Analysis.Rated> ranking =
        Analyser.of(List.of(goal.clause()), strategy.method(), workspace).ranking();
    require(!ranking.isEmpty(), "nothing in the goal suggests an induction");
    return ranking.get(0).schema();
  }

  /** The step; throws {@link Stop} with the reason if the tactic does not apply. */
  Step step(ScriptStep tactic, Goal goal) {
    List<Term> clause = goal.clause();
    if (tactic instanceof ScriptStep.Split split) {
      return Step.splitting(split.test(), clause);
    }
    if (tactic instanceof ScriptStep.Expand expand) {
      require(
          Lists.all(expand.calls(), call -> Terms.anyContains(clause, call)),
          "the goal has no such call");
      List<Hints.Instance> meanings = GivenWitnesses.definitions(expand.calls(), theory);
      if (!meanings.isEmpty()) {
        require(
            meanings.size() == expand.calls().size(),
            "expand a quantified formula in a step of its own");
        return Step.using(meanings, clause);
      }
      return applied(
          new Simplifier(only(null, expand.calls()), Focus.NONE),
          goal,
          "expanding changes nothing");
    }
    if (tactic instanceof ScriptStep.Rewrite rewrite) {
      String refusal = rewrite.rule() + " does not apply to this goal";
      Step step =
          applied(new Simplifier(only(rewrite.rule(), List.of()), Focus.NONE), goal, refusal);
      require(step.used().contains(rewrite.rule()), refusal);
      return step;
    }
    if (tactic instanceof ScriptStep.Use use) {
      return Step.using(use.instances(), clause);
    }
    if (tactic instanceof ScriptStep.Witness witness) {
      Step step = GivenWitnesses.step(clause, witness.chosen(), theory);
      require(step != null, "the goal asks for no such witness");
      return requireNonNull(step);
    }
    if (tactic instanceof ScriptStep.Substitute substitute) {
      return substitute(substitute.old(), clause);
    }
    if (tactic instanceof ScriptStep.Generalise generalise) {
      return generalise(generalise, clause);
    }
    if (tactic instanceof ScriptStep.InductOn induct) {
      Schema schema = schema(induct.induction().subject(), Literals.formula(clause), theory);
      return Induction.step(schema, clause, workspace);
    }
    return basic((ScriptStep.Basic) tactic, goal);
  }

  /**
   * Where the clause is false the two sides are equal, and dropping a literal loses no soundness.
   */
  private static Step substitute(Term old, List<Term> clause) {
    for (Term literal : Lists.filter(clause, each -> each.is(NOT) && each.arg(0).is(EQUAL))) {
      Term equation = literal.arg(0);
      int side = Arrays.asList(((App) equation).args()).indexOf(old);
      List<Term> others = Lists.filter(clause, other -> other != literal);
      if (side >= 0 && Terms.anyContains(others, old)) {
        Term replacement = equation.arg(1 - side);
        return new Step(
            List.of(Lists.map(others, other -> Terms.replace(other, old, replacement))),
            Set.of(),
            new Step.Substituted(equation, old, replacement, false, false));
      }
    }
    throw new Stop(
        StopReason.SCRIPT,
        "no hypothesis equates " + old + " with another term, or nothing else has it");
  }

  private Step basic(ScriptStep.Basic tactic, Goal goal) {
    Set<Var> reserved = Terms.variables(goal.clause());
    return switch (tactic) {
      case SIMPLIFY ->
          applied(new Simplifier(workspace, focus(goal)), goal, "the goal does not simplify");
      case ELIMINATE ->
          applied(
              new DestructorElimination(workspace, FreshVariables.forParts(reserved)),
              goal,
              "there is no destructor to eliminate");
      case INVERT ->
          applied(
              new Inversion(workspace, true),
              goal,
              "no hypothesis has a constructor that picks its rules");
      case FERTILISE ->
          applied(new Fertilisation(workspace, true), goal, "there is no equality to use");
      case GENERALISE ->
          applied(
              new Generalisation(workspace, FreshVariables.forTerms(reserved), clause -> true),
              goal,
              "there is no common subterm");
      case DROP_IRRELEVANT -> applied(new Irrelevance(workspace), goal, "no literal is irrelevant");
      case INDUCT -> Induction.step(suggested(goal), goal.clause(), workspace);
      case PROVE -> prove(goal.clause());
      case SKIP, ROTATE ->
          throw new Stop(StopReason.SCRIPT, "rotate cannot be part of another step");
    };
  }

  private static Focus focus(Goal goal) {
    List<Step> history = goal.history();
    return !history.isEmpty() && history.get(0).detail() instanceof Step.Inducted last
        ? Induction.focus(last.schema())
        : Focus.NONE;
  }

  private Step generalise(ScriptStep.Generalise tactic, List<Term> clause) {
    require(Terms.anyContains(clause, tactic.term()), "the goal does not contain " + tactic.term());
    // With an old variable the goal would not be an instance of the result.
    require(
        !Terms.anyContains(clause, tactic.variable()),
        "the goal already has the variable " + tactic.variable());
    return Restrictions.of(clause, Map.of(tactic.term(), tactic.variable()), workspace).step();
  }

  /** The induction on a variable's structure, or as a call recurs. */
  static Schema schema(Term subject, Term formula, Theory theory) {
    require(
        !(subject instanceof App call) || theory.info(call.fn()).recursion() != null,
        subject + " is no call of a recursive function");
    Schema schema =
        subject instanceof Var variable
            ? Structural.on(variable, new Sorts(theory, formula), formula, theory)
            : Induction.hinted((App) subject, theory);
    if (schema == null) {
      throw new Stop(
          StopReason.SCRIPT, "nothing in the goal says what kind of object " + subject + " is");
    }
    return schema;
  }

  private Step prove(List<Term> clause) {
    Workspace side = workspace.with(workspace.hints().expanding(workspace.hints().expand()));
    Strategy classic =
        Strategy.classic(strategy.oracles(), strategy.method(), strategy.deepest())
            .deciding(strategy.deciders());
    Proof proof =
        requireNonNull(
            workspace
                .budget()
                .within(PROVE_STEPS, () -> prover.prove(Literals.formula(clause), side, classic)));
    Stop stop = proof.stop();
    if (stop != null && stop.reason().isFinal()) {
      throw stop;
    }
    if (stop != null) {
      throw new Stop(
          StopReason.SCRIPT, "the waterfall does not prove the goal: " + stop.explanation());
    }
    return new Step(List.of(), proof.used(), new Step.Proved(proof));
  }

  private static Step applied(Stage stage, Goal goal, String otherwise) {
    Step step = stage.apply(goal);
    if (step == null) {
      throw new Stop(StopReason.SCRIPT, otherwise);
    }
    return step;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Stop(StopReason.SCRIPT, otherwise);
    }
  }
}
