package weir.search.discovery;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.search.conjecture.Impasse;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/** Manoeuvres after which the goal may still need lemmas, but more general ones. */
enum Move implements Remedy {
  /** Uses an equality hypothesis and drops it, if what is left passes the tests. */
  FERTILISE {
    @Override
    List<Supplier<@Nullable Step>> options(Impasse impasse, Reach reach) {
      return Lists.map(
          reach.moves() == 0 ? List.of() : Manoeuvres.fertilisations(impasse.clause()),
          use -> () -> impasse.tests().holds(use.subgoals().get(0)) ? use : null);
    }
  },
  /** Unfolds a blocked call. */
  UNFOLD {
    @Override
    List<Supplier<@Nullable Step>> options(Impasse impasse, Reach reach) {
      return Manoeuvres.expansions(impasse.goal(), impasse.workspace()).stream()
          .limit(reach.isFresh() ? MOST_UNFOLDED : 0)
          .toList();
    }
  };

  /** One call for each side of an equation. */
  private static final int MOST_UNFOLDED = 2;

  abstract List<Supplier<@Nullable Step>> options(Impasse impasse, Reach reach);

  /** Each option may take half the steps that are left, so that none starves the rest. */
  @Override
  public Outcome apply(Goal goal, Reach reach, Prover prover) {
    Budget budget = prover.lemmas().budget();
    return Outcome.closedIf(
        Lists.any(
            options(prover.impasse(goal), reach),
            move ->
                Tentative.step(
                    goal,
                    move,
                    budget,
                    budget.remaining() / 2,
                    child -> prover.close(child, Focus.NONE, reach.afterMove()))));
  }
}
