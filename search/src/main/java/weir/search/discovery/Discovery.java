package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.QUOTIENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.search.algebra.ByAlgebra;
import weir.search.conjecture.Bridges;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Impasse;
import weir.search.conjecture.Laboratory;
import weir.search.conjecture.LemmaSource;
import weir.search.conjecture.Monotonicity;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Strategy;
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

  /** A rebalancing helper has dozens of cases, which the plain waterfall splits in these steps. */
  private static final long BRIDGE_CASES = 1_200_000;

  /** Under an agenda, the goal gets the steps of a lemma with this depth: it has more cases. */
  private static final int GOAL_DEPTH = 2;

  /** A plan's law of more symbols than this has several hypotheses, and so many cases. */
  private static final int LARGE_LAW = 22;

  private final Laboratory laboratory;
  private final Hints hints;
  private final AnalysisMethod method;
  private final Style style;
  private final Observer observer;
  private final Budget budget;
  private final Lemmas lemmas;
  private final StuckGoals stuck;
  private final FreshGoals fresh;

  /** The conjectures whose proofs are under way, as clauses. */
  private final Deque<List<Term>> open = new ArrayDeque<>();

  private Level level = Level.ALL.get(0);
  private boolean adopted;
  private @Nullable Agenda agenda;

  /**
   * The item of the agenda whose proof is under way; null while lemmas are proved as they arise.
   */
  private Agenda.@Nullable Item current;

  public Discovery(
      Laboratory laboratory, Hints hints, AnalysisMethod method, Style style, Observer observer) {
    this.laboratory = laboratory;

    Hints multiplying = hints.with(Hints.Flag.MULTIPLY_OUT);
    // A function that halves its argument needs division whole; one that takes remainders may not.
    boolean divides =
        Conjectures.reached(laboratory.goal(), laboratory.theory()).contains(QUOTIENT);
    this.hints =
        divides || style == Style.GOAL_FIRST
            ? ByAlgebra.withoutDivision(laboratory.goal(), multiplying, laboratory.theory())
            : multiplying;
    this.method = method;
    this.style = style;
    this.observer = observer;
    this.budget = laboratory.budget();
    Set<Fn> closed =
        style == Style.HELPERS_CLOSED
            ? Helpers.of(laboratory.goal(), laboratory.theory())
            : Set.of();
    this.lemmas =
        new Lemmas(laboratory.theory(), this.hints.expanding(hints.expand()), closed, budget);
    Prover prover = new Whole();
    Direct direct = new Direct(lemmas);
    this.stuck = new StuckGoals(prover, direct, style.remedies(), observer);
    this.fresh = new FreshGoals(prover, direct, stuck, method, style);
  }

  /**
   * A proof at that level, with each lemma proved as soon as it is guessed; or null. What is learnt
   * on the way is kept for the next call.
   */
  public @Nullable Proof nested(Level effort) {
    return prepare(effort) ? goal(hints, level.depth(), budget.remaining()) : null;
  }

  /**
   * A proof with the lemmas taken from an {@link Agenda}, or null. It goes on where it left off.
   */
  public @Nullable Proof cheapestFirst() {
    if (!prepare(Level.ALL.get(1))) {
      return null;
    }
    Agenda queue = agenda != null ? agenda : new Agenda(laboratory.goal(), budget);
    agenda = queue;
    try {
      for (Agenda.Item item = queue.next(); item != null; item = queue.next()) {
        Agenda.Pass pass = queue.begin(item);
        current = item;
        level = pass.level();
        Proof proof = queue.isGoal(item) ? goal(hints, 1, level.lemmaSteps(GOAL_DEPTH)) : null;
        if (proof != null) {
          return proof;
        }
        if (!queue.isGoal(item) && prove(item.conjecture, pass.depth()) != null) {
          queue.proved(item);
        }
      }
      return null;
    } finally {
      current = null;
    }
  }

  /**
   * A proof that starts from what the plan proves, and from the instances that it gives; or null.
   */
  public @Nullable Proof planned(Function<Groundwork, List<Hints.Instance>> plan) {
    prepare(Level.ALL.get(1));
    Ground ground = new Ground();
    List<Hints.Instance> instances = plan.apply(ground);
    // With a law of the plan unproved, the goal seldom follows, however long it is tried.
    long steps = ground.whole ? budget.remaining() : level.lemmaSteps(GOAL_DEPTH);
    return goal(hints.using(instances), 1, steps);
  }

  /** A proof that starts by proving those conjectures, in order; or null. */
  public @Nullable Proof startingFrom(List<Conjecture> conjectures) {
    Proof proof = null;
    // The second round lets each have the help of those after it, and of deeper lemmas.
    for (int depth = 1; depth <= 2 && proof == null; depth++) {
      prepare(Level.ALL.get(depth).patient());
      for (Conjecture conjecture : conjectures) {
        lemma(conjecture, depth);
      }
      proof = nested(Level.ALL.get(depth - 1).patient());
    }
    return proof;
  }

  /** A proof in which each clause is an instance of what the source guesses for it; or null. */
  public @Nullable Proof from(LemmaSource source, int depth) {
    begin(Level.ALL.get(depth));
    Remedy remedy = new Speculation(source);
    return attempt(
        laboratory.goal(),
        lemmas.workspace(),
        budget.remaining(),
        each -> remedy.apply(each, Reach.fresh(depth + 1), new Whole()) == Remedy.Outcome.CLOSED);
  }

  private void begin(Level effort) {
    level = effort;
    if (!adopted) {
      adopted = true;
      EarlierTheorems.adopt(laboratory, lemmas);
    }
  }

  /** Proves the bridges; false if this style has nothing to add to the others. */
  private boolean prepare(Level effort) {
    if (style == Style.HELPERS_CLOSED && lemmas.closed().isEmpty()) {
      return false;
    }
    begin(effort);
    if (style == Style.HELPERS_CLOSED) {
      Monotonicity.ofPredicates(laboratory).forEachOrdered(law -> lemma(law, 0));
      Bridges.across(lemmas.closed(), laboratory)
          .forEachOrdered(
              bridge -> {
                if (!lemmas.opening(() -> lemmas.addByCases(bridge.formula(), BRIDGE_CASES))) {
                  lemma(bridge, BRIDGE_DEPTH);
                }
              });
    }
    if (style != Style.GOAL_FIRST) {
      Bridges.guess(laboratory)
          .forEachOrdered(bridge -> lemma(bridge, Math.min(level.depth(), BRIDGE_DEPTH)));
    }
    return true;
  }

  private @Nullable Proof goal(Hints given, int depth, long steps) {
    Workspace workspace = lemmas.workspace();
    return attempt(
        laboratory.goal(),
        workspace.with(given.withDisabled(workspace.hints().disabled())),
        steps,
        each ->
            hints.induct() != null
                ? stuck.close(each, Focus.NONE, Reach.fresh(depth))
                : fresh.prove(each, depth, true));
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
        || undoesKnown(clause)
        || Lists.any(open, pending -> ClauseSets.subsumes(pending, clause, budget))
        || !lemmas.claim(formula, level, depth)) {
      return known;
    }
    return prove(conjecture, depth);
  }

  /** Tries a lemma whose proof is likely to have many cases. */
  private void patiently(Conjecture conjecture, int depth) {
    Level usual = level;
    level = level.patient();
    try {
      lemma(conjecture, depth);
    } finally {
      level = usual;
    }
  }

  /** Whether the clause is a proved equation the other way round, with which it would loop. */
  private boolean undoesKnown(List<Term> clause) {
    Term last = clause.get(clause.size() - 1);
    return last.is(EQUAL)
        && lemmas.find(
                Literals.implication(
                    Literals.negate(Lists.without(clause, clause.size() - 1)),
                    EQUAL.of(last.arg(1), last.arg(0))))
            != null;
  }

  private @Nullable Lemma prove(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    observer.trying(formula);
    Supplier<Optional<Proof>> work = () -> Optional.ofNullable(proofOf(conjecture, depth));
    Proof proof = (lemmas.hasClosedCall(formula) ? lemmas.opening(work) : work.get()).orElse(null);
    observer.tried(formula, proof != null);
    Lemma known = lemmas.find(formula);
    return proof == null || known != null ? known : lemmas.add(conjecture, proof);
  }

  private @Nullable Proof proofOf(Conjecture conjecture, int depth) {
    Term formula = conjecture.formula();
    Workspace workspace = lemmas.workspace();
    long steps = level.lemmaSteps(depth);
    App induction = conjecture.induction();
    if (induction == null) {
      return attempt(formula, workspace, steps, each -> fresh.prove(each, depth, false));
    }
    Workspace hinted = workspace.with(workspace.hints().inducting(induction));
    Strategy once = new Strategy(Plausibility::new, method, 0, 1, steps, laboratory.tests());
    Proof proof = ByAlgebra.inductively(formula, hinted, once, steps);
    return proof != null
        ? proof
        : attempt(
            formula, hinted, steps, each -> stuck.close(each, Focus.NONE, Reach.fresh(depth)));
  }

  private final class Ground implements Groundwork {
    /** Whether every rule so far has been proved. */
    boolean whole = true;

    @Override
    public void rule(Term formula) {
      Conjecture law = new Conjecture(formula, true, null);
      if (Conjectures.size(formula) > LARGE_LAW) {
        patiently(law, 1);
      } else {
        lemma(law, 1);
      }
      whole &= lemmas.find(formula) != null;
    }

    @Override
    public List<Hints.Instance> instance(Term formula, Bindings values) {
      Lemma lemma = lemma(new Conjecture(formula, false, null), 1);
      return lemma == null
          ? List.of()
          : List.of(new Hints.Instance(lemma.name(), values, values.apply(formula)));
    }

    @Override
    public void close(Fn fn) {
      lemmas.disable(laboratory.theory().info(fn).name());
    }
  }

  private final class Whole implements Prover {
    @Override
    public @Nullable Lemma establish(Conjecture conjecture, int depth) {
      return lemma(conjecture, depth);
    }

    @Override
    public @Nullable Lemma request(Conjecture conjecture, int depth) {
      if (agenda == null || current == null) {
        return lemma(conjecture, depth);
      }
      Lemma known = lemmas.find(conjecture.formula());
      if (known == null) {
        agenda.ask(conjecture, current);
      }
      return known;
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
