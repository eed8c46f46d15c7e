package weir.waterfall.tactics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.ScriptStep;
import weir.waterfall.proof.SideProver;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Preprocessor;

/** A stack of open goals, changed by tactics. Every change is a {@link Step} in the goals' tree. */
public final class Editor {
  /** What goals the steps make. */
  public enum Style {
    /** An induction gives a goal for each constructor, and calls open eagerly. */
    BY_CASES,
    /** As in the first release: an induction gives clauses, with accessors. */
    BY_CLAUSES
  }

  private static final int MOST_REPEATS = 200;

  private final Workspace workspace;
  private final Style style;
  private final Moves moves;
  private final Step opening;
  private final List<Goal> roots;
  private final Deque<List<Goal>> earlier = new ArrayDeque<>();
  private List<Goal> open;

  /** Starts on the formula, taken apart by its connectives alone. */
  public Editor(Term formula, Workspace given, Strategy strategy, SideProver prover, Style style) {
    this.style = style;
    this.workspace =
        given.with(
            style == Style.BY_CASES ? given.hints().with(Hints.Flag.OPEN_EAGERLY) : given.hints());
    this.moves = new Moves(workspace, strategy, prover);
    this.opening = Preprocessor.clauses(formula, moves.only(null, List.of()));
    this.roots = Lists.map(opening.subgoals(), Goal::new);
    this.open = roots;
  }

  /** The step that took the formula apart. */
  public Step opening() {
    return opening;
  }

  public List<Goal> roots() {
    return roots;
  }

  /** The goals still to prove, the current one first. */
  public List<Goal> open() {
    return open;
  }

  /** What the steps so far rest on. */
  public Set<Name> used() {
    Set<Name> used = new LinkedHashSet<>(opening.used());
    for (Goal root : roots) {
      root.forEach(
          goal -> {
            Step step = goal.step();
            used.addAll(step == null ? Set.of() : step.used());
          });
    }
    used.addAll(moves.typeRulesUsed());
    return used;
  }

  /** Applies the tactic to the current goal. If it throws {@link Stop}, nothing has changed. */
  public void apply(ScriptStep tactic) {
    if (open.isEmpty()) {
      throw new Stop(StopReason.SCRIPT, "no goal is left for the step to work on");
    }
    Goal current = open.get(0);
    List<Goal> rest = open.subList(1, open.size());
    List<Goal> next =
        tactic == ScriptStep.Basic.ROTATE
            ? Lists.concat(rest, List.of(current))
            : Lists.concat(run(tactic, current), rest);
    earlier.push(open);
    open = next;
  }

  /** Takes back the last tactic; false if there is none. */
  public boolean undo() {
    if (earlier.isEmpty()) {
      return false;
    }
    open = earlier.pop();
    open.forEach(Goal::reopen);
    return true;
  }

  private List<Goal> run(ScriptStep tactic, Goal goal) {
    workspace.budget().step();
    try {
      if (tactic instanceof ScriptStep.Then then) {
        List<Goal> goals = List.of(goal);
        for (ScriptStep next : then.tactics()) {
          goals = goals.stream().flatMap(each -> run(next, each).stream()).toList();
        }
        return goals;
      }
      if (tactic instanceof ScriptStep.OrElse choice) {
        return first(choice.tactics(), goal);
      }
      if (tactic instanceof ScriptStep.Repeat repeat) {
        return repeat(repeat.tactic(), goal, 0);
      }
      if (tactic == ScriptStep.Basic.SKIP) {
        return List.of(goal);
      }
      InductionByCases induction = style == Style.BY_CASES ? moves.byCases(tactic, goal) : null;
      if (induction != null) {
        return Lists.map(induction.apply(goal), InductionByCases.Shaped::goal);
      }
      goal.take(moves.step(tactic, goal));
      return goal.children();
    } catch (Stop failure) {
      goal.reopen();
      throw failure;
    }
  }

  private List<Goal> first(List<ScriptStep> tactics, Goal goal) {
    for (ScriptStep tactic : tactics) {
      List<Goal> left = attempt(tactic, goal);
      if (left != null) {
        return left;
      }
    }
    throw new Stop(StopReason.SCRIPT, "none of the alternatives applies");
  }

  private List<Goal> repeat(ScriptStep tactic, Goal goal, int depth) {
    if (depth > MOST_REPEATS) {
      throw new Stop(StopReason.LOOP, "repeat is still going after " + MOST_REPEATS + " rounds");
    }
    List<Goal> left = attempt(tactic, goal);
    if (left == null || left.contains(goal)) {
      return List.of(goal);
    }
    return left.stream().flatMap(each -> repeat(tactic, each, depth + 1).stream()).toList();
  }

  private @Nullable List<Goal> attempt(ScriptStep tactic, Goal goal) {
    try {
      return run(tactic, goal);
    } catch (Stop failure) {
      if (failure.reason() != StopReason.SCRIPT) {
        throw failure;
      }
      return null;
    }
  }
}
