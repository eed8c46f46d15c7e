package weir.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.waterfall.limits.Clock;

/**
 * Lazy narrowing: evaluates a formula on unknowns, settling each only as far as evaluation asks,
 * and backtracks over those decisions. One run covers every assignment that agrees with it, so
 * small values are searched exhaustively.
 */
final class Narrowing {
  private static final int UNLIMITED = 100_000;
  private static final int DEEP = 100;

  /**
   * The largest number in a search for a history: several events whose names and keys must agree.
   * Among a few numbers they often do.
   */
  private static final int FEW = 5;

  /**
   * Those searches need many restarts, so they get two fifths of a turn only if it is this long.
   */
  private static final long FOR_HISTORIES = 500_000;

  /** The steps of one such search. They cover the values within one random shape, and no more. */
  private static final long RESTART = 15_000;

  /** The tree of calls keeps every branch that has been taken, so at this size it starts afresh. */
  private static final long MOST_SLOTS = 400_000;

  private final LazyCode formula;
  private final Trials trials;
  private final LazyEvaluator evaluator;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The exhaustive search, which goes on from where it left off. */
  private Search bySize;

  /**
   * Depth-first searches, which suit a formula that allows few values but large ones. One has a
   * depth that grows.
   */
  private Search byDepth;

  private final Search deep;

  /** How many times the longest run a confirmation may take. It falls when one does not end. */
  private long patience = 100;

  Narrowing(Term formula, Trials trials, boolean inModel, Clock clock) {
    this.formula = LazyCode.of(formula, trials.variables, false);
    this.trials = trials;
    this.evaluator = new LazyEvaluator(trials.sorts, inModel, new HashMap<>(), clock);
    this.bySize = new Search(0, UNLIMITED);
    this.byDepth = new Search(UNLIMITED, 3);
    this.deep = new Search(UNLIMITED, DEEP);
  }

  /** Values that refute the formula, or null if none are found in about that many steps. */
  Value @Nullable [] search(long steps) {
    long start = evaluator.spent();
    long share = (steps < FOR_HISTORIES ? steps : steps / 2) / 3;
    Value[] found = bySize(start + share);
    if (found != null || bySize.choices.mostSize >= UNLIMITED) {
      return found;
    }
    found = byDepth(evaluator.spent() + share / 2);
    found = found != null ? found : deep.explore(evaluator.spent() + Math.max(share, steps / 4));
    for (long end = evaluator.spent() + share / 2; found == null && evaluator.spent() < end; ) {
      Choices sized = new Choices(6 + random.nextInt(30), UNLIMITED, UNLIMITED, random);
      found = new Search(sized).explore(evaluator.spent() + Math.max(2_000, steps / 64));
    }
    while (found == null && steps >= FOR_HISTORIES && evaluator.spent() < start + steps) {
      Choices history = new Choices(UNLIMITED, 8 + random.nextInt(8), FEW, random);
      found = new Search(history).explore(evaluator.spent() + RESTART);
    }
    return found;
  }

  private Value @Nullable [] bySize(long end) {
    Value[] found = null;
    while (found == null && evaluator.spent() < end && bySize.choices.mostSize < UNLIMITED) {
      found = bySize.explore(end);
      Choices done = bySize.choices;
      if (done.exhausted) {
        int larger = done.mostSize + 1 + done.mostSize / 12;
        bySize = new Search(done.cutShort ? larger : UNLIMITED, UNLIMITED);
      }
    }
    return found;
  }

  private Value @Nullable [] byDepth(long end) {
    Value[] found = null;
    while (found == null && evaluator.spent() < end && byDepth.choices.mostDepth < DEEP) {
      found = byDepth.explore(end);
      Choices done = byDepth.choices;
      byDepth = done.exhausted ? new Search(UNLIMITED, done.mostDepth + 1) : byDepth;
    }
    return found;
  }

  /** What is false by need may have no end when all of it is computed. */
  private boolean isConfirmed(Value[] values) {
    int undecided = trials.undecided;
    boolean refuted = trials.refutes(values, Math.min(5_000_000, patience * evaluator.allowance()));
    patience = trials.undecided == undecided ? patience : Math.max(1, patience / 10);
    return refuted;
  }

  /** One search, which can be taken up again. */
  private final class Search {
    final Choices choices;
    private final Unknowns unknowns;
    private final List<Unknown> roots;
    private Object[] frame = {};
    private long slots = MOST_SLOTS;

    Search(int mostSize, int mostDepth) {
      this(new Choices(mostSize, mostDepth, UNLIMITED, null));
    }

    Search(Choices choices) {
      this.choices = choices;
      unknowns = new Unknowns(trials.sorts, choices);
      roots =
          Lists.map(trials.variables, v -> new Unknown(trials.sorts.of(v), choices.allowed(), 0));
    }

    Value @Nullable [] explore(long until) {
      Value[] found = null;
      while (found == null && !choices.exhausted && evaluator.spent() < until) {
        if (isFalse()) {
          Value[] values =
              Lists.map(roots, root -> unknowns.complete(root, sort -> List.of()))
                  .toArray(new Value[0]);
          found = isConfirmed(values) ? values : null;
          choices.blameAll();
        }
        choices.backjump();
      }
      return found;
    }

    private boolean isFalse() {
      if (slots >= MOST_SLOTS) {
        frame = Arrays.copyOf(roots.toArray(), formula.frameSize);
        slots = 0;
      }
      long before = evaluator.slots();
      boolean refuted = evaluator.isFalse(formula, frame, unknowns);
      slots += evaluator.slots() - before;
      return refuted;
    }
  }
}
