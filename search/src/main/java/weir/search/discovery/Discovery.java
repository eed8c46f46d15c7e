package weir.search.discovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.search.conjecture.Bridges;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Impasse;
import weir.search.conjecture.Laboratory;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;

/**
 * The ladder's top rung: a backtracking waterfall that conjectures, tests and proves the lemmas
 * that its stuck goals need. Tests only choose what to try. Every step is one of the ordinary
 * stages', or adds an instance of a fact already proved.
 *
 * <p>{@link FreshGoals} chooses inductions, {@link StuckGoals} applies each {@link Remedy} to their
 * cases, and a remedy comes back here for the proof of each lemma.
 */
public final class Discovery {
  /** A bridge is about one small function, so its own lemmas nest no deeper than this. */
  private static final int BRIDGE_DEPTH = 2;

  private final Laboratory laboratory;
  private final Hints hints;
  private final Style style;
  private final Observer observer;
  private final Budget budget;
  private final Lemmas lemmas;
  private final StuckGoals stuck;
  private final FreshGoals fresh;

  /** The conjectures whose proofs are under way, as clauses. */
  private final Deque<List<Term>> open = new ArrayDeque<>();

  private Level level = Level.ALL.get(0);

  public Discovery(
      Laboratory laboratory, Hints hints, Analysis.Method method, Style style, Observer observer) {
    this.laboratory = laboratory;
    this.hints = hints.with(Hints.Flag.MULTIPLY_OUT);
    this.style = style;
    this.observer = observer;
    this.budget = laboratory.budget();
    this.lemmas = new Lemmas(laboratory.theory(), this.hints.expanding(hints.expand()), budget);
    Prover prover = new Whole();
    Direct direct = new Direct(lemmas);
    this.stuck = new StuckGoals(prover, direct, style.remedies(), observer);
    this.fresh = new FreshGoals(prover, direct, stuck, method, style);
  }

  /** A proof at that level, or null. What is learnt on the way is kept for the next call. */
  public @Nullable Proof prove(Term goal, Level effort) {
    level = effort;
    if (style == Style.THEORY_FIRST) {
      Bridges.guess(laboratory)
          .forEachOrdered(bridge -> lemma(bridge, Math.min(level.depth(), BRIDGE_DEPTH)));
    }
    Workspace workspace = lemmas.workspace();
    return attempt(
        goal,
        workspace.with(hints.withDisabled(workspace.hints().disabled())),
        budget.remaining(),
        each ->
            hints.induct() != null
                ? stuck.close(each, Focus.NONE, Reach.fresh(level.depth()))
                : fresh.prove(each, level.depth(), true));
  }

  /** The lemmas on which the proof rests, in the order in which they were proved. */
  public List<Lemma> neededBy(Proof proof) {
    return lemmas.neededBy(proof);
  }

  private @Nullable Proof attempt(
      Term formula, Workspace workspace, long steps, Predicate<Goal> closes) {
    Waterfall.Closer closer =
        goals -> {
          if (!Lists.all(goals, closes)) {
            throw new Stop(StopReason.NO_INDUCTION, "no lemma helps");
          }
          return lemmas.typeRules();
        };
    List<Proof> result = new ArrayList<>();
    open.push(Conjectures.clause(formula));
    try {
      budget.attempt(steps, () -> result.add(Waterfall.prove(formula, workspace, closer)));
    } finally {
      open.pop();
    }
    budget.clock().check();
    return result.get(0).proved() ? result.get(0) : null;
  }

  private @Nullable Lemma lemma(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    Lemma known = lemmas.find(formula);
    List<Term> clause = Conjectures.clause(formula);
    if (known != null
        || Lists.any(open, pending -> ClauseSets.subsumes(pending, clause, budget))
        || !lemmas.claim(formula, level, depth)) {
      return known;
    }
    observer.trying(formula);
    Proof proof =
        attempt(
            formula,
            lemmas.workspace(),
            level.lemmaSteps(depth),
            each -> fresh.prove(each, depth, false));
    observer.tried(formula, proof != null);
    known = lemmas.find(formula);
    return proof == null || known != null ? known : lemmas.add(formula, proof, conjecture.rule());
  }

  private final class Whole implements Prover {
    @Override
    public @Nullable Lemma establish(Conjecture conjecture, int depth) {
      return lemma(conjecture, depth);
    }

    @Override
    public boolean close(Goal goal, Focus focus, Reach reach) {
      return stuck.close(goal, focus, reach);
    }

    @Override
    public Lemmas lemmas() {
      return lemmas;
    }

    @Override
    public Level level() {
      return level;
    }

    @Override
    public Impasse impasse(Goal goal) {
      return new Impasse(goal, lemmas.workspace(), laboratory, level.scale());
    }
  }
}
