package weir.waterfall.irrelevance;

import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Scope;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * The fifth stage: drops literals that share no variable with the rest and can probably be made F.
 * A clause with fewer literals implies the clause, so a wrong guess loses a proof and nothing more.
 */
public final class Irrelevance implements Stage {
  /** Literals that are linked by their variables. */
  private record Island(Set<Var> variables, List<Term> literals) {}

  private final Scope scope;

  public Irrelevance(Workspace workspace) {
    this.scope = workspace.scope();
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Island> islands =
        Lists.map(goal.clause(), literal -> new Island(Terms.variables(literal), List.of(literal)));
    List<Term> dropped = new ArrayList<>();
    for (Island island : Lists.coalesce(islands, Irrelevance::join)) {
      if (isFalsifiable(island.literals())) {
        dropped.addAll(island.literals());
      }
    }
    if (dropped.isEmpty()) {
      return null;
    }
    return new Step(
        List.of(Lists.filter(goal.clause(), l -> !dropped.contains(l))),
        Set.of(),
        new Step.Dropped(dropped));
  }

  private static @Nullable Island join(Island a, Island b) {
    if (Collections.disjoint(a.variables(), b.variables())) {
      return null;
    }
    List<Term> literals = Lists.union(a.literals(), b.literals());
    return new Island(Terms.variables(literals), literals);
  }

  private boolean isFalsifiable(List<Term> literals) {
    if (literals.size() == 1
        && Literals.atom(literals.get(0)) instanceof App call
        && Terms.distinctVariables(call.args())) {
      return true;
    }
    return !Lists.any(
        literals,
        l -> Terms.anyApp(l, app -> app.fn() != NOT && scope.of(app.fn()).definition() != null));
  }
}
