package weir.matrix.formula;

import java.util.ArrayList;
import java.util.List;

/** Whether some closed formulas imply another at every world of every model of a logic. */
public record Problem(List<Formula> axioms, Formula goal, Logic logic) {
  public Problem {
    axioms = List.copyOf(axioms);
  }

  /** What a countermodel satisfies: the axioms, and last the goal's negation. */
  public List<Formula> assumptions() {
    List<Formula> all = new ArrayList<>(axioms);
    all.add(goal.negated());
    return all;
  }

  /** The conjunction of the assumptions. */
  public Formula denial() {
    return Formula.and(assumptions());
  }
}
