package weir.search.discovery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.search.conjecture.StartStates;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;

/**
 * Proves the conjecture as an instance of what its folds do from any of their {@link StartStates}.
 */
public final class GeneralStarts implements Tactic {
  /** Each operation of a fold has cases of its own, and each of those may need a lemma. */
  private static final long STEPS = 5_000_000;

  @Override
  public String name() {
    return "a general start";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    return StartStates.bearOn(problem.goal(), problem.theory())
        ? List.of(Attempt.of(STEPS, this::run))
        : List.of();
  }

  private @Nullable Settlement run(Context context) {
    Level level = Level.of(2).patient();
    Discovery discovery = new Discovery(context, name(), Style.TURN_FIRST, level).proveBridges();
    discovery.proveAll(
        new StartStates(),
        guess -> {
          if (guess.rule()) {
            discovery.establish(guess, 1);
          }
        });
    return discovery.proveGoalBy(new StartStates());
  }
}
