package weir.waterfall;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.shells.types.Connectives;
import weir.waterfall.induction.Analyser;
import weir.waterfall.induction.Induction;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Preprocessor;
import weir.waterfall.tactics.Editor;
import weir.waterfall.tactics.InductionByCases;
import weir.waterfall.tactics.Script;

/**
 * The loop that joins the stages: each goal falls until one acts, and what reaches the pool is
 * inducted on.
 */
public final class Waterfall {
  /**
   * Nested inductions that succeed are short, so a failure need not take long. The budget grows
   * with the work before them.
   */
  private static final long SECOND_INDUCTION_STEPS = 10_000_000;

  private static final long DEEPER_INDUCTION_STEPS = 2_000_000;

  private final Workspace workspace;
  private final Hints hints;
  private final Strategy strategy;
  private final Pool pool;
  private final List<Round> rounds = new ArrayList<>();
  private final Set<Name> used = new LinkedHashSet<>();
  private Term cases;
  private Term formula;
  private boolean splits = true;

  private Waterfall(Term conjecture, Workspace workspace, Strategy strategy) {
    this.workspace = workspace;
    this.hints = workspace.hints();
    this.strategy = strategy;
    this.pool = new Pool(workspace.budget());
    this.formula = conjecture;
    this.cases = conjecture;
  }

  /** One attempt at the conjecture. It is a pure function of its arguments, but for the clock. */
  public static Proof prove(Term conjecture, Workspace workspace, Strategy strategy) {
    return new Waterfall(conjecture, workspace, strategy).attempt(conjecture, null);
  }

  /** An attempt in which the closer, and not the stages, deals with the conjecture's clauses. */
  public static Proof prove(Term conjecture, Workspace workspace, Closer closer) {
    return new Waterfall(
            conjecture, workspace, Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 0))
        .attempt(conjecture, closer);
  }

  /** The same, with the whole conjecture as the one literal of one goal. */
  public static Proof proveUnsplit(Term conjecture, Workspace workspace, Closer closer) {
    Waterfall waterfall =
        new Waterfall(
            conjecture, workspace, Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 0));
    waterfall.splits = false;
    return waterfall.attempt(conjecture, closer);
  }

  /** Another way to work on goals. */
  public interface Closer {
    /**
     * Takes steps until the goals are closed, and returns the type rules that it read; or throws
     * {@link Stop}.
     */
    Set<Name> close(List<Goal> goals);
  }

  private Proof attempt(Term conjecture, @Nullable Closer closer) {
    Stop stop = guarded(() -> run(closer));
    used.addAll(workspace.scope().typeRulesUsed());
    List<Fn> consulted = Lists.map(workspace.scope().consulted(), view -> view.info().fn());
    return new Proof(conjecture, rounds, stop, used, consulted, workspace.budget().spent());
  }

  /** Runs the work, and returns why it was stopped, if it was. */
  public static @Nullable Stop guarded(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Stop stop) {
      return stop;
    } catch (StackOverflowError tooDeep) {
      return new Stop(StopReason.DEPTH, "a term is nested too deeply");
    } catch (OutOfMemoryError full) {
      return new Stop(StopReason.MEMORY, "memory ran out");
    }
  }

  private void run(@Nullable Closer closer) {
    Round input = new Round("", List.of(List.of(formula)), null);
    rounds.add(input);
    Hints.Induct induct = hints.induct();
    if (induct != null && induct.byCases()) {
      input.opened(new Round.Opening(formula, List.of(), formula, unsplit()));
      input.start(null, List.of(List.of(formula)));
      Goal root = input.goals().get(0);
      List<Goal> left = InductionByCases.of(induct, root.clause(), workspace).applyAsHinted(root);
      root.forEach(
          goal -> used.addAll(goal.step() == null ? Set.of() : requireNonNull(goal.step()).used()));
      finish(input, left, closer);
      return;
    }
    if (induct != null && closer == null && inductsOnConjecture()) {
      inductAsHinted(input, induct.subject());
      return;
    }
    Schema hinted = applyHints();
    if (!hints.script().isEmpty()) {
      runScript(input, hinted);
      return;
    }
    Step preprocessed = splits ? Preprocessor.clauses(formula, workspace) : unsplit();
    used.addAll(preprocessed.used());
    input.opened(new Round.Opening(cases, hints.uses(), formula, preprocessed));
    input.start(hinted, preprocessed.subgoals());
    finish(input, input.goals().stream().flatMap(goal -> byCases(goal).stream()).toList(), closer);
  }

  /** A goal for each of the hint's cases in turn, and one for none of them. */
  private List<Goal> byCases(Goal whole) {
    List<Goal> goals = new ArrayList<>();
    Goal rest = whole;
    for (Term test : hints.steering().cases()) {
      rest.direct(Step.splitting(Literals.atom(test), rest.clause()));
      goals.add(rest.children().get(test.is(NOT) ? 1 : 0));
      rest = rest.children().get(test.is(NOT) ? 0 : 1);
    }
    return Lists.concat(goals, List.of(rest));
  }

  private boolean inductsOnConjecture() {
    return workspace.scope().conventions().inductsOnConjecture() && hints.script().isEmpty();
  }

  /** Sends the conjecture straight to the pool, to be inducted on as the term suggests. */
  private void inductAsHinted(Round input, Term term) {
    addUses();
    input.opened(new Round.Opening(cases, hints.uses(), formula, unsplit()));
    input.start(null, List.of(List.of(formula)));
    input.goals().get(0).direct(new Step(List.of(), Set.of(), new Step.Reverted()));
    Round first = new Round("*1", ClauseSets.withHypotheses(formula, workspace.budget()), input);
    rounds.add(first);
    induct(first, term instanceof App ? term : null);
    finish(input, List.of(), null);
  }

  private Step unsplit() {
    List<Term> clause = List.of(formula);
    return new Step(List.of(clause), Set.of(), new Step.Settled(), Refutation.subgoal(clause));
  }

  /** Proves the input's open goals, and all that they put in the pool. */
  private void finish(Round input, List<Goal> open, @Nullable Closer closer) {
    if (closer != null) {
      used.addAll(closer.close(open));
      input.goals().forEach(root -> root.forEach(this::noteStep));
      return;
    }
    pour(input, open, Focus.NONE);
    for (Round round = pool.next(); round != null; round = pool.next()) {
      rounds.add(round);
      if (round.subsumer() == null) {
        induct(round, null);
      }
    }
  }

  /**
   * A goal with no step would make a proof of something unproved, so that is checked here and not
   * left to the closer.
   */
  private void noteStep(Goal goal) {
    Step step = goal.step();
    if (step == null) {
      throw new Stop(StopReason.SCRIPT, "a goal is left open");
    }
    used.addAll(step.used());
  }

  private void runScript(Round input, @Nullable Schema hinted) {
    Script.run(
        hints.script(),
        style -> {
          Editor editor = new Editor(formula, workspace, strategy, Waterfall::prove, style);
          input.start(hinted, List.of());
          input.adopt(editor.roots());
          input.opened(new Round.Opening(cases, hints.uses(), formula, editor.opening()));
          return editor;
        },
        used);
  }

  /** The cases of the hinted induction imply the conjecture, and each USE instance is a theorem. */
  private @Nullable Schema applyHints() {
    Connectives connectives = new Connectives(workspace.types());
    Hints.Induct induct = hints.induct();
    Schema schema = induct == null ? null : hinted(induct.subject());
    if (schema != null) {
      noteInduction(schema);
      formula =
          connectives.and(
              Lists.map(
                  Induction.cases(schema.cases(), List.of(List.of(formula)), workspace),
                  connectives::or));
    }
    addUses();
    return schema;
  }

  private @Nullable Schema hinted(Term subject) {
    if (!workspace.scope().conventions().inductsOnConjecture()) {
      return Induction.hinted((App) subject, workspace.theory());
    }
    List<Analysis.Rated> ranking = Analyser.ofHint(subject, workspace).ranking();
    return ranking.isEmpty() ? null : ranking.get(0).schema();
  }

  private void addUses() {
    Connectives connectives = new Connectives(workspace.types());
    cases = formula;
    hints.uses().forEach(instance -> used.add(instance.name()));
    Term known = connectives.and(Lists.map(hints.uses(), Hints.Instance::formula));
    formula = known == T ? formula : known == F ? T : IF.of(known, formula, T);
  }

  private void noteInduction(Schema schema) {
    schema.terms().forEach(term -> used.add(workspace.theory().info(term.fn()).name()));
  }

  private void induct(Round round, @Nullable Term hint) {
    if (round.depth() > strategy.deepest()) {
      throw new Stop(
          StopReason.DEPTH, "inductions are nested more than " + strategy.deepest() + " deep");
    }
    workspace.budget().allowOnly(strategy.inductionSteps());
    if (round.depth() > 1) {
      long share = round.depth() == 2 ? SECOND_INDUCTION_STEPS : DEEPER_INDUCTION_STEPS;
      workspace.budget().allowOnly(share + 2 * workspace.budget().spent());
    }
    Analysis analysis = hint == null ? null : Analyser.ofHint(hint, workspace);
    if (analysis == null || analysis.ranking().isEmpty()) {
      analysis = Analyser.of(round.clauses(), strategy.method(), workspace);
    }
    int choice = round.depth() == 1 ? strategy.firstChoice() : 0;
    if (strategy.tests() != null && choice >= analysis.ranking().size()) {
      analysis = Analyser.withNonDual(analysis, round.clauses(), workspace);
    }
    round.analysed(analysis);
    if (choice >= analysis.ranking().size()) {
      round.clauses().forEach(workspace::blameUncomputed);
      throw new Stop(
          StopReason.NO_INDUCTION, "nothing in goal " + round.label() + " suggests an induction");
    }
    Schema schema = analysis.ranking().get(choice).schema();
    noteInduction(schema);
    round.start(schema, Induction.cases(schema.cases(), round.clauses(), workspace));
    pour(round, round.goals(), Induction.focus(schema));
  }

  private void pour(Round round, List<Goal> goals, Focus focus) {
    List<Stage> stages = Stages.of(round, goals, focus, workspace, strategy);
    Deque<Goal> pending = new ArrayDeque<>(goals);
    while (!pending.isEmpty()) {
      Goal goal = pending.pop();
      Step step = firstStep(goal, stages);
      if (step != null) {
        goal.take(step);
        used.addAll(step.used());
        Lists.reversed(goal.children()).forEach(pending::push);
      } else if (!store(goal, round)) {
        return;
      }
    }
  }

  private @Nullable Step firstStep(Goal goal, List<Stage> stages) {
    Goal parent = goal.parent();
    if (parent != null && requireNonNull(parent.step()).detail() instanceof Step.Dropped) {
      return null;
    }
    for (Stage stage : stages) {
      Step step = stage.apply(goal);
      if (step != null && !hints.steering().avoided().contains(step.detail().getClass())) {
        return step;
      }
    }
    return null;
  }

  /** Puts the goal in the pool, or else the original conjecture; false if it was the latter. */
  private boolean store(Goal goal, Round round) {
    if (goal.clause().isEmpty()) {
      throw new Stop(StopReason.FALSE_GOAL, "a goal reduces to false");
    }
    if (hints.has(Hints.Flag.DO_NOT_INDUCT)) {
      throw new Stop(
          StopReason.INDUCTION_FORBIDDEN, "a goal needs induction, which the hints forbid");
    }
    boolean revert =
        round.depth() == 0
            && !hints.has(Hints.Flag.KEEP_SUBGOALS)
            && hints.induct() == null
            && (!pool.isEmpty() || !onlySimplified(goal));
    if (revert) {
      pool.clear();
    }
    Round child =
        revert ? new Round("*1", takenBack(), round) : round.child(List.of(goal.clause()));
    pool.add(child);
    goal.take(
        new Step(
            List.of(), Set.of(), revert ? new Step.Reverted() : new Step.Pooled(child.label())));
    return !revert;
  }

  /** The conjecture without its hints' instances implies the one with them. */
  private List<List<Term>> takenBack() {
    return inductsOnConjecture()
        ? ClauseSets.withHypotheses(cases, workspace.budget())
        : ClauseSets.of(formula, workspace.budget());
  }

  private static boolean onlySimplified(Goal goal) {
    return Lists.all(
        goal.history(),
        step -> step.detail() instanceof Step.Simplified || step.detail() instanceof Step.Settled);
  }
}
