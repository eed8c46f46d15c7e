package weir.waterfall.search;

import java.util.List;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.waterfall.Strategy;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;

public final class Ladder {
  public static Verdict climb(Theory theory, Term goal, Hints hints, Effort effort, Clock clock) {
    Workspace w = new Workspace(theory, hints, new Budget(300_000_000, clock));
    return new Verdict(List.of(Waterfall.prove(goal, w, Strategy.classic(effort.method(), 12))));
  }
}
