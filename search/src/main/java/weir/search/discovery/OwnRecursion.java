package weir.search.discovery;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.search.graph.Advice;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.waterfall.proof.Proof;

/**
 * Proves the goal by {@link Unfolding}, along the recursion of one of its calls. Each case has only
 * its own hypotheses, each of those is one literal, and helpers open one at a time. So a goal of
 * several hypotheses, or about a function of many cases, splits far less than in the waterfall.
 */
public final class OwnRecursion implements Tactic {
  /** A wrong call mostly fails within some thousands of steps, at its first case. */
  private static final int MOST_CALLS = 3;

  /** Enough for a function of some dozens of cases. */
  private static final long STEPS = 600_000;

  @Override
  public String name() {
    return "own recursion";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    List<App> calls = problem.hints().induct() == null ? calls(problem) : List.of();
    return calls.isEmpty() ? List.of() : List.of(Attempt.of(STEPS, context -> run(calls, context)));
  }

  /** The calls of the user's recursive functions on variables, those with most tests first. */
  private static List<App> calls(Problem problem) {
    Theory theory = problem.theory();
    return Terms.apps(problem.goal(), call -> Unfolding.canFollow(call, theory)).stream()
        .distinct()
        .sorted(Comparator.comparingInt(call -> -Unfolding.tests(call.fn(), theory)))
        .limit(MOST_CALLS)
        .toList();
  }

  private @Nullable Settlement run(List<App> calls, Context context) {
    Discovery discovery = new Discovery(context, name(), Style.THEORY_FIRST, Level.of(1));
    Unfolding unfolding = new Unfolding(discovery.lemmas(), discovery.level());
    for (App call : calls) {
      Proof proof = unfolding.prove(context.problem().goal(), call, context.budget().remaining());
      if (proof != null) {
        return new Settlement.Proved(
            proof, List.of(), discovery.lemmas().citedBy(proof), Advice.NONE);
      }
    }
    return null;
  }
}
