package weir.search.contents;

import java.util.List;
import java.util.function.Function;
import weir.definitions.Obligations;
import weir.logic.term.Lists;
import weir.search.graph.Attempt;
import weir.search.graph.Problem;
import weir.search.graph.Tactic;
import weir.waterfall.limits.Clock;

/**
 * The tactic for programs that move elements among containers: see {@link ContentsPlan}.
 *
 * @param admitting makes the prover that admits the plan's definitions
 */
public record Contents(Function<Clock, Obligations> admitting) implements Tactic {
  /** A sort of several helpers has some twenty laws. Most goals get none, and cost nothing. */
  private static final long STEPS = 4_000_000;

  /** Discovery seldom gets far with an ordered tree, but on lists it goes first. */
  private static final long LIST_COST = 350_000;

  @Override
  public String name() {
    return "the contents of containers";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    Survey survey = Survey.of(problem.theory(), problem.goal());
    boolean searchTree =
        survey != null
            && survey.less() != null
            && Lists.any(survey.containers, each -> each.keyedCell() == null);
    return survey == null
        ? List.of()
        : List.of(
            new Attempt(
                searchTree ? 0 : LIST_COST,
                STEPS,
                context -> ContentsPlan.prove(context, admitting.apply(context.clock()))));
  }
}
