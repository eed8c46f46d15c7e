package weir.search.discovery;

import static weir.logic.term.Core.QUOTIENT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.search.algebra.ByAlgebra;
import weir.search.conjecture.Bridges;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.conjecture.Loosenings;
import weir.search.conjecture.Ranges;
import weir.search.conjecture.Sizes;
import weir.search.conjecture.StuckGoal;
import weir.search.conjecture.Template;
import weir.search.conjecture.Transparency;
import weir.search.graph.Advice;
import weir.search.graph.Context;
import weir.search.graph.Lemma;
import weir.search.graph.LemmaSet;
import weir.search.graph.Settlement;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;

/**
 * One attempt of a backtracking waterfall that conjectures, tests and proves the lemmas that its
 * stuck goals need. Tests only choose what to try. Every step is one of the ordinary stages', or
 * adds an instance of a fact already proved.
 *
 * <p>{@link FreshGoals} chooses inductions, {@link InductionCases} applies each {@link Critic} to
 * their cases, and a critic comes back here for the proof of each lemma.
 */
public final class Discovery implements LemmaProver {
  /** A bridge is about one small function, so its own lemmas nest no deeper than this. */
  private static final int BRIDGE_DEPTH = 2;

  /** A goal gets the steps of a lemma with this depth: it has more cases. */
  static final int GOAL_DEPTH = 2;

  /** Of the small lemmas that the classic waterfall proves at all, most take no more than this. */
  private static final long CLASSIC_STEPS = 8_000;

  private static final int CLASSIC_DEPTH = 3;

  private final Context context;
  private final Laboratory laboratory;
  private final Hints hints;
  private final Style style;
  private final Budget budget;
  private final Lemmas lemmas;
  private final InductionCases cases;
  private final FreshGoals fresh;

  /** The conjectures whose proofs are under way. */
  private final Deque<Term> open = new ArrayDeque<>();

  private int refutations;

  private Level level;

  /** Whether a lemma is left to the graph of goals, and not proved as soon as it is guessed. */
  private boolean deferring;

  /** An attempt that starts from the store's set of that name, and adds to it. */
  Discovery(Context context, String set, Style style, Level level) {
    this(context, context.laboratory(), context.lemmas(set), style, level);
  }

  Discovery(Context context, Laboratory laboratory, LemmaSet set, Style style, Level level) {
    Theory theory = laboratory.theory();
    Term goal = laboratory.goal();
    Hints multiplying = context.problem().hints().with(Hints.Flag.MULTIPLY_OUT);
    // A function that halves its argument needs division whole; one that takes remainders may not.
    boolean divides = Conjectures.reached(goal, theory).contains(QUOTIENT);
    this.hints =
        divides || style == Style.GOAL_FIRST
            ? ByAlgebra.withoutDivision(goal, multiplying, theory)
            : multiplying;
    this.context = context;
    this.laboratory = laboratory;
    this.style = style;
    this.level = level;
    this.budget = context.budget();
    Set<Fn> closed = style == Style.HELPERS_CLOSED ? Helpers.of(goal, theory) : Set.of();
    this.lemmas = new Lemmas(set, hints.expanding(hints.expand()), closed, context);
    Direct direct = new Direct(lemmas);
    this.cases = new InductionCases(this, direct, style.critics());
    this.fresh = new FreshGoals(this, direct, cases, context.problem().method(), style);
    EarlierTheorems.adopt(laboratory, lemmas);
  }

  /** From now on, lemmas are asked of the graph of goals. */
  Discovery deferring() {
    deferring = true;
    return this;
  }

  /** Proves the lemmas that are worth having before any goal is stuck. */
  Discovery proveBridges() {
    return proveBridges(Math.min(level.depth(), BRIDGE_DEPTH));
  }

  Discovery proveBridges(int depth) {
    if (style == Style.HELPERS_CLOSED) {
      proveAll(new Loosenings(), law -> establish(law, 0));
      proveAll(
          new Transparency(lemmas.closed()),
          bridge -> {
            if (!lemmas.claim(bridge.formula(), Level.of(0), 0)
                || new Unfolding(lemmas, level).lemma(bridge, Unfolding.HELPER_STEPS) == null) {
              establish(bridge, BRIDGE_DEPTH);
            }
          });
    }
    proveAll(new Ranges(), law -> establish(law, 1));
    proveAll(new Sizes(), law -> establish(law, 0));
    if (style != Style.GOAL_FIRST) {
      proveAll(new Bridges(), bridge -> establish(bridge, depth));
    }
    return this;
  }

  @Override
  public void proveAll(Template template, Consumer<Conjecture> prover) {
    StuckGoal whole = stuckAt(new Goal(Conjectures.clause(laboratory.goal())));
    context.using(
        template,
        whole,
        () -> {
          template.guess(whole).forEachOrdered(prover);
          return whole;
        });
  }

  /** Tries the conjecture within the steps, with its lemmas nested that deep. */
  @Nullable Settlement proveGoal(int depth, long steps) {
    return settlement(proofOfGoal(List.of(), depth, steps));
  }

  /**
   * Tries to show each clause of the conjecture an instance of what the template guesses for it.
   */
  @Nullable Settlement proveGoalBy(Template template) {
    Critic critic = new Speculation(template);
    return proveClauses(
        each -> critic.apply(each, Allowance.fresh(level.depth()), this) == Critic.Outcome.CLOSED);
  }

  /** Tries to close each clause of the conjecture in that way. */
  @Nullable Settlement proveClauses(Predicate<Goal> closes) {
    return settlement(attempt(laboratory.goal(), withUsers(hints), budget.remaining(), closes));
  }

  private @Nullable Settlement settlement(@Nullable Proof proof) {
    return proof == null
        ? null
        : new Settlement.Proved(
            proof,
            List.of(),
            lemmas.citedBy(proof),
            Advice.replaying(proof, laboratory.goal(), null));
  }

  /** The lemmas so far, with the hints that are for the conjecture alone. */
  private Workspace withUsers(Hints given) {
    Workspace workspace = lemmas.workspace();
    return workspace.with(given.withDisabled(workspace.hints().disabled()));
  }

  @Nullable Proof proofOfGoal(List<Hints.Instance> instances, int depth, long steps) {
    return attempt(
        laboratory.goal(),
        withUsers(hints.using(instances)),
        steps,
        each ->
            hints.induct() != null
                ? cases.close(each, Focus.NONE, Allowance.fresh(depth))
                : fresh.prove(each, depth, true));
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
    open.push(formula);
    try {
      Proof proof =
          cases
              .unless(
                  () -> false,
                  () ->
                      Optional.ofNullable(
                          budget.within(
                              steps,
                              () -> Flow.prove(formula, laboratory.goal(), workspace, closer))))
              .orElse(null);
      budget.clock().check();
      return proof != null && proof.proved() ? proof : null;
    } finally {
      open.pop();
    }
  }

  @Override
  public @Nullable Lemma establish(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    List<Term> clause = Conjectures.clause(formula);
    Lemma known = lemmas.find(formula);
    if (known != null || isNeedless(conjecture)) {
      return known;
    }
    known = lemmas.fetch(formula);
    if (known != null
        || Lists.any(
            open, pending -> ClauseSets.subsumes(Conjectures.clause(pending), clause, budget))
        // A try that is starved of steps does not count as one.
        || (budget.remaining() >= level.inductionSteps() && !lemmas.claim(formula, level, depth))) {
      return known;
    }
    return prove(conjecture, depth);
  }

  /** The same, at another level than the attempt's own. */
  @Nullable Lemma establish(Conjecture conjecture, int depth, Level other) {
    Level usual = level;
    level = other;
    try {
      return establish(conjecture, depth);
    } finally {
      level = usual;
    }
  }

  @Override
  public @Nullable Lemma request(Conjecture conjecture, int depth) {
    if (!deferring) {
      return establish(conjecture, depth);
    }
    Lemma known = lemmas.find(conjecture.formula());
    if (known == null && !isNeedless(conjecture)) {
      known = lemmas.fetch(conjecture.formula());
      if (known == null) {
        context.ask(conjecture);
      }
    }
    return known;
  }

  /** Whether it is false, or is a rule that a proved one covers, or would loop with. */
  private boolean isNeedless(Conjecture conjecture) {
    List<Term> clause = Conjectures.clause(conjecture.formula());
    return laboratory.tests().isRefuted(conjecture.formula())
        || lemmas.areUndoneBy(clause)
        || (conjecture.instance() == null && conjecture.rule() && lemmas.cover(clause));
  }

  /** The lemma, if it can be proved with its own lemmas nested that deep. */
  @Nullable Lemma prove(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    Supplier<Optional<Proof>> work = () -> Optional.ofNullable(proofOf(conjecture, depth));
    Proof proof = (lemmas.hasClosedCall(formula) ? lemmas.opening(work) : work.get()).orElse(null);
    Lemma known = lemmas.find(formula);
    return proof == null || known != null ? known : lemmas.add(conjecture, proof);
  }

  private @Nullable Proof proofOf(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    Workspace workspace = lemmas.workspace();
    long steps = level.lemmaSteps(depth);
    App induction = conjecture.induction();
    if (induction == null) {
      long start = budget.spent();
      Proof classic = classically(formula, CLASSIC_STEPS);
      boolean starved = budget.spent() - start >= CLASSIC_STEPS;
      if (classic == null && !laboratory.tests().withstands(formula)) {
        refutations++;
        return null;
      }
      classic =
          classic == null && starved && depth > 0
              ? classically(formula, level.inductionSteps())
              : classic;
      return classic != null
          ? classic
          : attempt(formula, lemmas.workspace(), steps, each -> fresh.prove(each, depth, false));
    }
    Workspace hinted = workspace.with(workspace.hints().inducting(induction));
    Strategy once =
        new Strategy(
            Plausibility::new, context.problem().method(), 0, 1, steps, laboratory.tests());
    Proof proof = ByAlgebra.inductively(formula, hinted, once, steps);
    return proof != null
        ? proof
        : attempt(
            formula, hinted, steps, each -> cases.close(each, Focus.NONE, Allowance.fresh(depth)));
  }

  /** The conjecture as a lemma, if the classic waterfall proves it at once. */
  @Nullable Lemma atOnce(Conjecture conjecture) {
    Lemma known = lemmas.find(conjecture.formula());
    Proof proof = known != null ? null : classically(conjecture.formula(), CLASSIC_STEPS);
    return proof == null ? known : lemmas.add(conjecture, proof);
  }

  /** The classic waterfall nests inductions for next to nothing, where discovery needs lemmas. */
  private @Nullable Proof classically(Term formula, long steps) {
    Workspace workspace = lemmas.workspace();
    Strategy strategy =
        Strategy.classic(Oracle.UNTESTED, context.problem().method(), CLASSIC_DEPTH);
    Proof proof = budget.within(steps, () -> Waterfall.prove(formula, workspace, strategy));
    return proof != null && proof.proved() ? proof : null;
  }

  @Override
  public boolean close(Goal goal, Focus focus, Allowance allowance) {
    return cases.close(goal, focus, allowance);
  }

  @Override
  public void refute() {
    if (!open.element().equals(laboratory.goal())) {
      laboratory.tests().refute(open.element());
      refutations++;
    }
  }

  @Override
  public boolean isDeferring() {
    return deferring;
  }

  @Override
  public boolean isRefuted() {
    return laboratory.tests().isRefuted(open.element());
  }

  @Override
  public int progress() {
    return lemmas.version() + refutations;
  }

  @Override
  public Context context() {
    return context;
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
  public StuckGoal stuckAt(Goal goal) {
    return new StuckGoal(goal, lemmas.workspace(), laboratory, level.scale());
  }
}
