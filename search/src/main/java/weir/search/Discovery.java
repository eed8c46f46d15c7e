package weir.search;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.induction.Induction;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * The ladder's top rung: a backtracking waterfall that conjectures, tests and proves the lemmas
 * that its stuck goals need. Tests only choose what to try. Every step is one of the ordinary
 * stages', or adds an instance of a fact already proved.
 */
final class Discovery {
  private static final long LEMMA_STEPS = 30_000;
  private static final long DIRECT_STEPS = 4_000;
  private static final int DEEPEST = 5;
  private static final int MOST_SCHEMATA = 5;
  private static final int MOVES = 2;

  /** Which source of lemmas comes first. */
  enum Style {
    /**
     * Equations that simplify the goal's terms, beginning with those that turn functions into
     * built-in arithmetic.
     */
    THEORY_FIRST,
    /** Generalisations of the stuck goal. */
    GOAL_FIRST
  }

  private final Theory theory;
  private final Hints hints;
  private final Analysis.Method method;
  private final Style style;
  private final Budget budget;
  private final Lemmas lemmas;
  private final Plausibility tests;
  private final Orientation orientation;

  /** The conjectures whose proofs are under way, as clauses. */
  private final Deque<List<Term>> open = new ArrayDeque<>();

  /** The attempts of {@link #direct} that have failed. */
  private final Set<List<?>> hopeless = new HashSet<>();

  private @Nullable Exploration exploration;
  private int level;

  Discovery(Theory theory, Hints hints, Analysis.Method method, Style style, Budget budget) {
    this.theory = theory;
    this.hints = hints.with(Hints.Flag.MULTIPLY_OUT);
    this.method = method;
    this.style = style;
    this.budget = budget;
    this.lemmas = new Lemmas(theory, this.hints.expanding(hints.expand()), budget);
    this.tests = new Plausibility(theory, budget);
    this.orientation = new Orientation(theory);
  }

  /**
   * Deepens until there is a proof; throws {@link Stop} when the budget ends, or the effort can
   * grow no more.
   */
  Search.Success prove(Term goal) {
    Exploration explorer = new Exploration(theory, goal, tests, orientation, budget);
    exploration = explorer;
    for (level = 0; level < 12; level++) {
      int depth = Math.min(level + 1, DEEPEST);
      if (style == Style.THEORY_FIRST) {
        explorer
            .bridges()
            .forEach(
                options ->
                    Lists.any(
                        options.get(), bridge -> lemma(bridge, Math.min(depth, 2), true) != null));
      }
      Proof proof = attempt(goal, hints, depth, true, 2 * allowance(depth));
      if (proof != null) {
        return new Search.Success(proof, lemmas.neededBy(proof));
      }
      budget.step();
    }
    throw new Stop(StopReason.DEPTH, "no lemma helps");
  }

  private long allowance(int depth) {
    return (long) (LEMMA_STEPS * Math.pow(3, depth) * Math.pow(1.5, level));
  }

  private Workspace workspace() {
    return lemmas.workspace();
  }

  private @Nullable Proof attempt(Term formula, Hints given, int depth, boolean main, long steps) {
    List<Proof> result = new ArrayList<>();
    open.push(Conjectures.clause(formula));
    try {
      budget.attempt(
          steps,
          () ->
              result.add(
                  Waterfall.prove(
                      formula,
                      main
                          ? workspace().with(given.withDisabled(workspace().hints().disabled()))
                          : workspace(),
                      goals -> {
                        if (!Lists.all(
                            goals,
                            goal ->
                                (main && given.induct() != null)
                                    ? close(goal, Focus.NONE, depth, MOVES)
                                    : conjecture(goal, depth, main))) {
                          throw new Stop(StopReason.NO_INDUCTION, "no lemma helps");
                        }
                        return lemmas.typeRules();
                      })));
    } finally {
      open.pop();
    }
    budget.clock().check();
    return result.get(0).proved() ? result.get(0) : null;
  }

  /** The lemma, if it is or can now be proved. */
  private @Nullable Lemma lemma(Term formula, int depth, boolean asRule) {
    Lemma known = lemmas.find(formula);
    List<Term> clause = Conjectures.clause(formula);
    if (known != null
        || Lists.any(open, pending -> ClauseSets.subsumes(pending, clause, budget))
        || !lemmas.claim(formula, level * (DEEPEST + 1) + depth)) {
      return known;
    }
    Proof proof = attempt(formula, hints, depth, false, allowance(depth));
    known = lemmas.find(formula);
    return proof == null || known != null ? known : lemmas.add(formula, proof, asRule);
  }

  /** Proves a goal that no induction has touched. */
  private boolean conjecture(Goal goal, int depth, boolean main) {
    goal.reopen();
    List<Goal> left = lemmas.flow(goal, Focus.NONE, false);
    if (left == null || left.isEmpty()) {
      goal.reopen();
      return left == null ? induct(goal, depth) : lemmas.flow(goal, Focus.NONE, false) != null;
    }
    if (Lists.all(left, each -> direct(each, 1))) {
      return true;
    }
    left.forEach(Goal::reopen);
    if (main && style == Style.THEORY_FIRST && Lists.any(left, each -> speculate(each, depth))) {
      return conjecture(goal, depth, true);
    }
    if (left.size() > 1) {
      Step simplification = requireNonNull(goal.step());
      List<Goal> children = goal.children();
      if (induct(goal, depth)) {
        return true;
      }
      goal.restore(simplification, children);
    }
    return Lists.all(
        left,
        each ->
            main
                ? generalise(each, depth, true) || induct(each, depth) || stuck(each, depth, MOVES)
                : induct(each, depth));
  }

  /** Tries each schema with no further lemma, and then the most promising with them. */
  private boolean induct(Goal goal, int depth) {
    List<Schema> schemata =
        Inductions.of(goal.clause(), method, workspace()).stream().limit(MOST_SCHEMATA).toList();
    for (int allowed : depth == 0 ? List.of(0) : List.of(0, depth)) {
      for (Schema schema : schemata) {
        long share =
            allowed == 0
                ? allowance(0)
                : schemata.size() == 1 ? budget.remaining() : budget.remaining() * 2 / 3;
        if (tentatively(
            goal,
            () -> Induction.step(schema, goal.clause(), workspace()),
            share,
            child -> close(child, Induction.focus(schema), allowed, MOVES))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes the step and closes its subgoals within the steps, or else leaves the goal open. */
  private boolean tentatively(
      Goal goal, Supplier<@Nullable Step> move, long steps, Predicate<Goal> closes) {
    boolean[] closed = {false};
    budget.attempt(
        steps,
        () -> {
          Step step = move.get();
          if (step != null) {
            goal.take(step);
            closed[0] = Lists.all(goal.children(), closes);
          }
        });
    if (!closed[0]) {
      goal.reopen();
      budget.step();
    }
    return closed[0];
  }

  private boolean close(Goal goal, Focus focus, int depth, int moves) {
    List<Goal> left = lemmas.flow(goal, focus, true);
    int version = lemmas.version();
    return left != null
        && Lists.all(
            left,
            each ->
                version == lemmas.version()
                    ? stuck(each, depth, moves)
                    : close(each, Focus.NONE, depth, moves));
  }

  /** Closes the goal by a few moves that need no lemma. */
  private boolean direct(Goal goal, int moves) {
    long steps = (long) (DIRECT_STEPS * Math.pow(1.6, level) * (moves + 1) / 3);
    List<?> attempt = List.of(goal.clause(), moves, level / 2, lemmas.version());
    return moves > 0
        && !hopeless.contains(attempt)
        && (Lists.any(
                Manoeuvres.all(goal, lemmas),
                move ->
                    tentatively(
                        goal,
                        move,
                        steps,
                        child -> {
                          List<Goal> left = lemmas.flow(child, Focus.NONE, true);
                          return left != null && Lists.all(left, each -> direct(each, moves - 1));
                        }))
            || giveUp(attempt));
  }

  private boolean giveUp(List<?> attempt) {
    hopeless.add(attempt);
    return false;
  }

  private boolean stuck(Goal goal, int depth, int moves) {
    if (direct(goal, moves == MOVES ? Math.min(3, (level + 3) / 2) : 1)) {
      return true;
    }
    if (depth == 0 || !tests.holds(goal.clause())) {
      return false;
    }
    int version = lemmas.version();
    boolean theoryFirst = style == Style.THEORY_FIRST;
    if (theoryFirst && speculate(goal, depth)) {
      return close(goal, Focus.NONE, depth, moves);
    }
    for (Step use : moves == 0 ? List.<Step>of() : Manoeuvres.fertilisations(goal.clause())) {
      if (tests.holds(use.subgoals().get(0))
          && tentatively(
              goal,
              () -> use,
              budget.remaining() / 2,
              child -> close(child, Focus.NONE, depth, moves - 1))) {
        return true;
      }
    }
    if (generalise(goal, depth, false)) {
      return true;
    }
    if ((!theoryFirst && speculate(goal, depth))
        || (version != lemmas.version() && simplifies(goal))) {
      return close(goal, Focus.NONE, depth, moves);
    }
    return moves == MOVES
        && Lists.any(
            Manoeuvres.expansions(goal, workspace()).stream().limit(2).toList(),
            move ->
                tentatively(
                    goal,
                    move,
                    budget.remaining() / 2,
                    child -> close(child, Focus.NONE, depth, moves - 1)));
  }

  private boolean simplifies(Goal goal) {
    return new Simplifier(workspace(), Focus.NONE).apply(goal) != null;
  }

  /** Proves an equation that simplifies some part of the goal, if one can be found. */
  private boolean speculate(Goal goal, int depth) {
    int version = lemmas.version();
    for (boolean conditional : List.of(false, true)) {
      for (Supplier<List<Term>> options :
          requireNonNull(exploration).equationsFor(withBlockers(goal), level, workspace())) {
        if (Lists.any(
                options.get(),
                rule ->
                    Exploration.isConditional(rule) == conditional
                        && lemmas.find(rule) == null
                        && (!conditional || mayApply(rule, goal))
                        && lemma(rule, depth - 1, true) != null)
            && simplifies(goal)) {
          return true;
        }
      }
      if (version != lemmas.version()) {
        return speculate(goal, depth);
      }
    }
    return false;
  }

  /** The goal's literals, and the hypotheses that kept discovered rules from applying to it. */
  private List<Term> withBlockers(Goal goal) {
    Set<Term> blockers = new LinkedHashSet<>();
    Workspace workspace = workspace();
    workspace.watch(
        (rule, target, hypothesis, steps) -> {
          if (rule.event() >= theory.history().size()
              && Terms.anyContains(goal.clause(), target)
              && Terms.variables(goal.clause()).containsAll(Terms.variables(hypothesis))) {
            blockers.add(hypothesis);
          }
        });
    try {
      simplifies(goal);
    } finally {
      workspace.watch(null);
    }
    return Lists.concat(goal.clause(), List.copyOf(blockers));
  }

  /**
   * Whether the tests say that the rule's conditions hold at some place where it matches the goal.
   */
  private boolean mayApply(Term rule, Goal goal) {
    Term left = rule.arg(1).is(EQUAL) ? rule.arg(1).arg(0) : Literals.atom(rule.arg(1));
    List<Term> context = Lists.without(goal.clause(), goal.clause().size() - 1);
    return Lists.any(
        goal.clause(),
        literal ->
            Terms.anyApp(
                literal,
                app -> {
                  Bindings match = Matcher.match(left, app, Bindings.NONE);
                  return match != null
                      && tests.holds(
                          Lists.concat(
                              Lists.filter(context, other -> other != literal),
                              List.of(match.apply(rule.arg(0)))));
                }));
  }

  /** Proves a lemma of which the goal is more or less an instance. */
  private boolean generalise(Goal goal, int depth, boolean properly) {
    List<Generaliser.Candidate> candidates =
        new Generaliser(goal.clause(), workspace(), tests).candidates();
    for (Generaliser.Candidate candidate :
        properly ? candidates.subList(0, candidates.size() - 1) : candidates) {
      Term rule = orientation.asRule(candidate.formula());
      Lemma lemma =
          lemma(
              rule != null ? rule : candidate.formula(),
              properly ? depth : depth - 1,
              rule != null);
      if (lemma != null
          && tentatively(
              goal,
              () ->
                  Step.using(
                      List.of(
                          new Hints.Instance(
                              lemma.name(),
                              candidate.instance(),
                              candidate.instance().apply(lemma.formula()))),
                      goal.clause()),
              budget.remaining(),
              child -> closesWithout(child, lemma))) {
        return true;
      }
    }
    return false;
  }

  /** The lemma's own rule would rewrite its instance away. */
  private boolean closesWithout(Goal goal, Lemma lemma) {
    Workspace narrow = workspace().with(workspace().hints().without(lemma.name()));
    List<Goal> left = Flow.run(goal, Focus.NONE, false, narrow);
    lemmas.typeRules().addAll(narrow.scope().typeRulesUsed());
    return left != null && Lists.all(left, each -> close(each, Focus.NONE, 0, MOVES));
  }
}
