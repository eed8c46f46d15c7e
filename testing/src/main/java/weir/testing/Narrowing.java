package weir.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.waterfall.proof.Clock;

/**
 * Lazy narrowing: evaluates a formula on unknowns, settling each only as far as evaluation asks,
 * and backtracks over those decisions. One run covers every assignment that agrees with it, so
 * small values are searched exhaustively.
 */
final class Narrowing {
  private static final int UNLIMITED = 100_000;
  private static final int DEEP = 100;

  private final Term formula;
  private final Trials trials;
  private final LazyEvaluator evaluator;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The exhaustive search, which goes on from where it left off. */
  private Choices bySize = new Choices(0, UNLIMITED, null);

  /**
   * Depth-first searches, which suit a formula that allows few values but large ones. One has a
   * depth that grows.
   */
  private Choices byDepth = new Choices(UNLIMITED, 3, null);

  private final Choices deep = new Choices(UNLIMITED, DEEP, null);

  Narrowing(Term formula, Trials trials, boolean inModel, Clock clock) {
    this.formula = formula;
    this.trials = trials;
    this.evaluator = new LazyEvaluator(trials.sorts, inModel, clock);
  }

  /** Values that refute the formula, or null if none are found in about that many steps. */
  Value @Nullable [] search(long steps) {
    long start = evaluator.spent();
    Value[] found = null;
    while (found == null && evaluator.spent() < start + steps / 3 && bySize.mostSize < UNLIMITED) {
      found = explore(bySize, start + steps / 3);
      if (bySize.exhausted) {
        bySize =
            new Choices(
                bySize.cutShort ? bySize.mostSize + 1 + bySize.mostSize / 12 : UNLIMITED,
                UNLIMITED,
                null);
      }
    }
    boolean complete = bySize.mostSize >= UNLIMITED;
    for (long end = evaluator.spent() + steps / 6;
        found == null && !complete && evaluator.spent() < end && byDepth.mostDepth < DEEP; ) {
      found = explore(byDepth, end);
      byDepth = byDepth.exhausted ? new Choices(UNLIMITED, byDepth.mostDepth + 1, null) : byDepth;
    }
    found = found != null || complete ? found : explore(deep, evaluator.spent() + steps / 3);
    while (found == null && !complete && evaluator.spent() < start + steps) {
      Choices shuffled = new Choices(6 + random.nextInt(30), UNLIMITED, random);
      found = explore(shuffled, evaluator.spent() + Math.max(2_000, steps / 64));
    }
    return found;
  }

  private Value @Nullable [] explore(Choices choices, long until) {
    while (!choices.exhausted && evaluator.spent() < until) {
      Unknowns unknowns = new Unknowns(trials.sorts, choices);
      List<Unknown> roots =
          Lists.map(
              trials.variables,
              v -> new Unknown(trials.sorts.of(v), TypeSet.ANY.and(choices.allowed()), 0));
      choices.restart();
      if (evaluator.isFalse(formula, trials.variables, roots, unknowns)) {
        Value[] values = Lists.map(roots, unknowns::complete).toArray(new Value[0]);
        if (trials.refutes(values, Math.min(5_000_000, 100 * evaluator.allowance()))) {
          return values;
        }
        choices.blameAll();
      }
      choices.backjump();
    }
    return null;
  }
}
