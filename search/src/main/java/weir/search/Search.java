package weir.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.algebra.Algebra;
import weir.search.algebra.ByAlgebra;
import weir.search.conjecture.Components;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Invariants;
import weir.search.conjecture.Laboratory;
import weir.search.contents.Auxiliary;
import weir.search.contents.ByContents;
import weir.search.discovery.Discovery;
import weir.search.discovery.Lemma;
import weir.search.discovery.Level;
import weir.search.discovery.Observer;
import weir.search.discovery.Style;
import weir.search.hints.Advice;
import weir.search.hints.HintSearch;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/** The ladder's upper rungs on one conjecture: other inductions, and lemma discovery. */
public final class Search {
  /** Another induction that needs more nesting than this needs a lemma. */
  private static final int DEEPEST = 3;

  /** The simplification before an induction may take this many times the induction's share. */
  private static final int SHARES_IN_ALL = 20;

  /** Each recalled lemma is proved again, so only the latest are taken. */
  private static final int MOST_RECALLED = 16;

  /** A proof, and the definitions, lemmas and guessed hints that it needs. */
  public record Success(
      Proof proof, List<Auxiliary> definitions, List<Lemma> lemmas, Advice advice) {
    Success(Proof proof, List<Lemma> lemmas) {
      this(proof, List.of(), lemmas, Advice.NONE);
    }
  }

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final Effort effort;
  private final AnalysisMethod method;
  private final Budget budget;
  private final Observer observer;
  private final Laboratory laboratory;

  /** Each style keeps its own lemmas from one level to the next. */
  private final Map<Style, Discovery> discoveries = new EnumMap<>(Style.class);

  private @Nullable HintSearch hintSearch;

  /** The literals of the goals at which simplification of the conjecture got stuck. */
  List<Term> stuck = List.of();

  Search(Theory theory, Term goal, Hints hints, Effort effort, Budget budget, Observer observer) {
    this.theory = theory;
    this.goal = goal;
    this.hints = hints;
    this.effort = effort;
    this.method = effort.methodIn(theory);
    this.budget = budget;
    this.observer = observer;
    this.laboratory = new Laboratory(theory, goal, effort.avoided(), budget);
  }

  /** The search for a definition's obligation; null if it finds no proof. */
  static @Nullable Success proveObligation(Theory theory, Term goal, Effort effort, Clock clock) {
    Budget budget = new Budget(Schedule.ALL_STEPS, clock);
    Search search = new Search(theory, goal, Hints.none(theory), effort, budget, Observer.NONE);
    Success found = null;
    for (int i = 0; i < Schedule.OBLIGATIONS.size() && found == null; i++) {
      found = search.run(Schedule.OBLIGATIONS.get(i));
    }
    return found;
  }

  long spent() {
    return budget.spent();
  }

  /** The proof that the row finds; null if it finds none, or is not a row of these rungs. */
  @Nullable Success run(Schedule.Row row) {
    List<@Nullable Success> found = new ArrayList<>();
    Waterfall.guarded(() -> found.add(isWorthwhile() ? attempt(row) : null));
    Success success = found.isEmpty() ? null : found.get(0);
    if (success == null) {
      budget.clock().check();
    }
    return success;
  }

  private boolean isWorthwhile() {
    return budget.remaining() > 0
        && !hints.has(Hints.Flag.DO_NOT_INDUCT)
        && laboratory.tests().test(goal) != Oracle.Finding.REFUTED;
  }

  private @Nullable Success attempt(Schedule.Row row) {
    if (row.method() instanceof Schedule.Algebraic algebraic) {
      Workspace workspace = new Workspace(theory, hints, budget);
      Strategy once =
          new Strategy(Plausibility::new, method, 0, 1, row.share(), laboratory.tests());
      Proof proof =
          algebraic.inducts()
              ? ByAlgebra.inductively(goal, workspace, once, row.share())
              : ByAlgebra.directly(goal, workspace, row.share());
      return proof == null ? null : new Success(proof, List.of());
    }
    if (row.method() instanceof Schedule.Hinted hinted) {
      return guessHints(row.share(), () -> hintSearch().next(hinted.each()));
    }
    if (row.method() instanceof Schedule.Connected) {
      // The prover may spend half, and the waterfall the rest.
      return guessHints(row.share(), () -> hintSearch().connected(laboratory, row.share() / 2));
    }
    if (row.method() instanceof Schedule.OtherInduction other) {
      return induct(other.choice(), row.share());
    }
    if (hints.has(Hints.Flag.DO_NOT_GENERALIZE)) {
      return null;
    }
    if (row.method() instanceof Schedule.Contents) {
      return effort.defining() ? byContents(row.share()) : null;
    }
    if (row.method() instanceof Schedule.Recalled) {
      return startFrom(recalled(), row.share());
    }
    if (row.method() instanceof Schedule.Agreements) {
      return startFrom(Components.guess(laboratory), row.share());
    }
    if (row.method() instanceof Schedule.Invariant invariant) {
      return Invariants.bearOn(goal, theory)
          ? apart(Style.THEORY_FIRST, row.share(), d -> d.from(new Invariants(), invariant.depth()))
          : null;
    }
    if (row.method() instanceof Schedule.Nested nested) {
      return discover(nested.style(), row.share(), d -> d.nested(Level.ALL.get(nested.level())));
    }
    return row.method() instanceof Schedule.CheapestFirst agenda
        ? discover(agenda.style(), row.share(), Discovery::cheapestFirst)
        : null;
  }

  /** What the work gives; null if it is stopped, or takes more than the share. */
  private <T> @Nullable T within(long share, Supplier<@Nullable T> work) {
    List<@Nullable T> made = new ArrayList<>();
    budget.attempt(share, () -> made.add(work.get()));
    return made.isEmpty() ? null : made.get(0);
  }

  private HintSearch hintSearch() {
    if (hintSearch == null) {
      hintSearch = new HintSearch(laboratory, hints, method, stuck);
    }
    return hintSearch;
  }

  private @Nullable Success guessHints(long share, Supplier<HintSearch.@Nullable Found> work) {
    HintSearch.Found found = within(share, work);
    return found == null ? null : new Success(found.proof(), List.of(), List.of(), found.advice());
  }

  private @Nullable Success byContents(long share) {
    ObligationProver prover = new ObligationProver(Effort.FIRST_RUNG, budget.clock());
    ByContents.Found found =
        within(share, () -> ByContents.prove(laboratory, hints, method, prover, observer));
    return found == null
        ? null
        : new Success(found.proof(), found.definitions(), found.lemmas(), Advice.NONE);
  }

  private List<Conjecture> recalled() {
    Set<Fn> reached = Conjectures.reached(goal, theory);
    List<Conjecture> bearing =
        Lists.filter(
            new LinkedHashSet<>(effort.earlier().in(theory, budget.clock())),
            lemma ->
                !Terms.anyApp(
                    lemma.formula(),
                    app -> Conjectures.isUsers(app) && !reached.contains(app.fn())));
    return bearing.subList(Math.max(0, bearing.size() - MOST_RECALLED), bearing.size());
  }

  private @Nullable Success startFrom(List<Conjecture> guesses, long share) {
    return guesses.isEmpty()
        ? null
        : apart(Style.THEORY_FIRST, share, d -> d.startingFrom(guesses));
  }

  /** A discovery of its own, whose lemmas cannot spoil what a later row would find. */
  private @Nullable Success apart(
      Style style, long share, Function<Discovery, @Nullable Proof> work) {
    return run(new Discovery(laboratory, hints, method, style, observer), share, work);
  }

  private @Nullable Success run(
      Discovery discovery, long share, Function<Discovery, @Nullable Proof> work) {
    Proof proof = within(share, () -> work.apply(discovery));
    return proof == null
        ? null
        : new Success(
            proof, List.of(), discovery.neededBy(proof), Advice.replaying(proof, goal, null));
  }

  private @Nullable Success induct(int choice, long share) {
    Strategy strategy =
        new Strategy(Plausibility::new, method, choice, DEEPEST, share, laboratory.tests())
            .deciding(Algebra::asStages);
    Workspace workspace = new Workspace(theory, hints, budget);
    List<Proof> made = new ArrayList<>();
    budget.attempt(
        SHARES_IN_ALL * share, () -> made.add(Waterfall.prove(goal, workspace, strategy)));
    return made.get(0).proved() ? new Success(made.get(0), List.of()) : null;
  }

  private @Nullable Success discover(
      Style style, long share, Function<Discovery, @Nullable Proof> work) {
    Discovery discovery =
        discoveries.computeIfAbsent(
            style, unused -> new Discovery(laboratory, hints, method, style, observer));
    return run(discovery, share, work);
  }
}
