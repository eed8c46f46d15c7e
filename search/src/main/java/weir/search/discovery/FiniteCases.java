package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/**
 * Proves a goal about a board, a word or a buffer of fixed size by going through its cases, with no
 * induction. A variable that is compared with a small number takes each value below that in turn,
 * and an object whose size is given is taken apart to its end.
 */
public record FiniteCases(long steps) implements Tactic {

  /** The largest bound whose values are gone through. */
  private static final int LARGEST = 64;

  /** The calls that may be opened on the way to one case. */
  private static final int MOST_OPENINGS = 2 * LARGEST;

  @Override
  public String name() {
    return "finite cases";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    Term opened = Conjectures.opened(problem.goal(), problem.theory());
    return bounds(opened).isEmpty() && sized(Conjectures.clause(opened), problem.theory()).isEmpty()
        ? List.of()
        : List.of(Attempt.of(steps, context -> run(opened, context)));
  }

  /** The variables that are compared with a small number, and the greatest such for each. */
  private static Map<Var, Integer> bounds(Term term) {
    Map<Var, Integer> bounds = new LinkedHashMap<>();
    for (App test : Terms.apps(term, Integers::isComparison)) {
      for (int side = 0; side < 2; side++) {
        if (test.arg(side) instanceof Var variable && isSmall(test.arg(1 - side))) {
          bounds.merge(variable, (int) ((Num) test.arg(1 - side)).saturated() + side, Math::max);
        }
      }
    }
    bounds.values().removeIf(bound -> bound <= 2);
    return bounds;
  }

  private static boolean isSmall(Term term) {
    return term instanceof Num number && number.signum() >= 0 && number.saturated() <= LARGEST;
  }

  /** The recursive measures of a variable that a hypothesis equates with a small number. */
  private static List<Term> sized(List<Term> clause, Theory theory) {
    List<Term> calls = new ArrayList<>();
    for (Term literal : Lists.filter(clause, each -> each.is(NOT) && each.arg(0).is(EQUAL))) {
      for (int side = 0; side < 2; side++) {
        if (literal.arg(0).arg(side) instanceof App call
            && call.args().length == 1
            && call.arg(0) instanceof Var
            && theory.info(call.fn()).recursion() != null
            && isSmall(literal.arg(0).arg(1 - side))) {
          calls.add(call);
        }
      }
    }
    return calls;
  }

  private @Nullable Settlement run(Term opened, Context context) {
    Discovery discovery = new Discovery(context, name(), Style.GOAL_FIRST, Level.of(2));
    Walk walk = new Walk(discovery.lemmas(), new Direct(discovery.lemmas()), discovery.level());
    List<Map.Entry<Var, Integer>> bounds = List.copyOf(bounds(opened).entrySet());
    return discovery.proveClauses(goal -> walk.splits(goal, bounds));
  }

  private record Walk(Lemmas lemmas, Direct direct, Level level) {
    /** Splits before anything is simplified, since a value decides most of the other tests. */
    boolean splits(Goal goal, List<Map.Entry<Var, Integer>> bounds) {
      if (bounds.isEmpty()) {
        return closes(goal, Focus.NONE, MOST_OPENINGS);
      }
      Goal rest = goal;
      for (int value = 0; value < bounds.get(0).getValue(); value++) {
        rest.take(Step.splitting(EQUAL.of(bounds.get(0).getKey(), Num.of(value)), rest.clause()));
        if (!splits(rest.children().get(0), Lists.without(bounds, 0))) {
          return false;
        }
        rest = rest.children().get(1);
      }
      return closes(rest, Focus.NONE, MOST_OPENINGS);
    }

    private boolean closes(Goal goal, Focus focus, int openings) {
      List<Goal> left = lemmas.flow(goal, focus, true);
      return left != null && Lists.all(left, each -> relieves(each, openings));
    }

    private boolean relieves(Goal goal, int openings) {
      Theory theory = lemmas.workspace().theory();
      List<Term> calls = sized(goal.clause(), theory);
      calls =
          calls.isEmpty()
              ? List.copyOf(Reduction.started(goal.clause(), lemmas.workspace()))
              : calls;
      return (calls.isEmpty() || openings == 0)
          ? direct.closes(goal, level.moves(), level)
          : closes(goal, new Focus(calls, List.of()), openings - 1);
    }
  }
}
