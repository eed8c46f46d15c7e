package weir.search.hints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.conjecture.Laboratory;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.StopReason;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/** Tries {@link Guesses} at hints, each with a share of steps, and then with a larger one. */
public final class HintSearch {
  /** A hinted proof that nests more inductions than this is not the one that the hint was for. */
  private static final int DEEPEST = 2;

  /** A proof, and the hints with which the first rung gives it. */
  public record Found(Proof proof, Advice advice) {}

  private final Theory theory;
  private final Term goal;
  private final Hints hints;
  private final AnalysisMethod method;
  private final Budget budget;

  /** The guesses that have not been tried, or only ran out of steps. */
  private final List<Guesses.Guess> open;

  /**
   * Makes the guesses.
   *
   * @param stuck the literals of the goals at which simplification of the conjecture got stuck
   */
  public HintSearch(Laboratory laboratory, Hints hints, AnalysisMethod method, List<Term> stuck) {
    this.theory = laboratory.theory();
    this.goal = laboratory.goal();
    this.hints = hints;
    this.method = method;
    this.budget = laboratory.budget();
    this.open = new ArrayList<>(Guesses.of(laboratory, stuck, hints));
  }

  /** Gives each open guess that many steps, while the budget lasts; null if none succeeds. */
  public @Nullable Found next(long steps) {
    for (Guesses.Guess guess : List.copyOf(open)) {
      Proof proof = attempt(guess.advice(), guess.inducts(), steps);
      if (proof.proved()) {
        return trimmed(new Found(proof, guess.advice()), guess.inducts());
      }
      if (budget.remaining() <= 0) {
        break;
      }
      if (!proof.stoppedBy(StopReason.STEPS)) {
        open.remove(guess);
      }
    }
    return null;
  }

  /** Tries the instances that the connection prover finds within the steps; null if they fail. */
  public @Nullable Found connected(Laboratory laboratory, long steps) {
    List<Hints.Instance> uses = new ArrayList<>();
    budget.attempt(steps, () -> uses.addAll(Connections.of(laboratory)));
    Advice given = Advice.NONE.using(uses);
    for (Advice advice : uses.isEmpty() ? List.<Advice>of() : List.of(given.bared(), given)) {
      Proof proof = attempt(advice, false, steps);
      if (proof.proved()) {
        return trimmed(new Found(proof, advice), false);
      }
    }
    return null;
  }

  /** Drops the instances that the proof can do without, and the names that it did not use. */
  private Found trimmed(Found whole, boolean inducts) {
    Found found = whole;
    long steps = whole.proof.steps();
    for (Hints.Instance use : Lists.reversed(whole.advice.uses())) {
      if (found.advice.uses().size() > 1) {
        Advice fewer = found.advice.using(Lists.filter(found.advice.uses(), each -> each != use));
        Proof proof = attempt(fewer, inducts, steps);
        found = proof.proved() ? new Found(proof, fewer) : found;
      }
    }
    Advice fewer =
        found.advice.enabling(Lists.filter(found.advice.enable(), found.proof.used()::contains));
    Proof proof = fewer.equals(found.advice) ? found.proof : attempt(fewer, inducts, steps);
    return proof.proved() ? new Found(proof, fewer) : found;
  }

  private Proof attempt(Advice advice, boolean inducts, long steps) {
    Hints guessed = advice.addedTo(hints, theory);
    Budget own = new Budget(steps, budget.clock());
    Proof proof =
        Waterfall.prove(
            goal,
            new Workspace(theory, inducts ? guessed : guessed.with(Hints.Flag.DO_NOT_INDUCT), own),
            Strategy.classic(Plausibility::new, method, DEEPEST));
    budget.clock().check();
    // A proof is kept even if it took the last of the steps.
    budget.attempt(budget.remaining(), () -> budget.spend(own.spent()));
    return proof;
  }
}
