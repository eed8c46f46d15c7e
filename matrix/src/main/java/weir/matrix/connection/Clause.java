package weir.matrix.connection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Term;

/**
 * A disjunction that follows from the denial of a problem.
 *
 * @param origin the instances that lead from the problem's formulas to this clause
 * @param fromGoal whether it comes from the goal, and not from an axiom
 */
record Clause(List<Literal> literals, List<Instance> origin, boolean fromGoal) {
  /** Substitutes for the variables, in the origin too. */
  Clause substitute(UnaryOperator<Term> values) {
    UnaryOperator<Term> change = term -> term.substitute(values);
    List<Literal> changed = new ArrayList<>();
    for (Literal literal : literals) {
      changed.add(new Literal(change.apply(literal.atom()), literal.positive()));
    }
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : origin) {
      instances.add(instance.map(change));
    }
    return new Clause(changed, instances, fromGoal);
  }

  /** Numbers the variables from zero, and fills the map with their new forms. */
  Clause renumbered(Map<Term, Term> renaming) {
    return substitute(
        variable -> renaming.computeIfAbsent(variable, v -> v.symbol().variable(renaming.size())));
  }

  Clause or(Clause other) {
    Set<Literal> both = new LinkedHashSet<>(literals);
    both.addAll(other.literals);
    return new Clause(List.copyOf(both), origin, fromGoal).through(other.origin);
  }

  Clause through(List<Instance> more) {
    List<Instance> longer = new ArrayList<>(more);
    longer.addAll(origin);
    return new Clause(literals, longer, fromGoal);
  }

  Clause with(List<Literal> others) {
    return new Clause(others, origin, fromGoal);
  }

  boolean isTautology() {
    Set<Literal> all = new HashSet<>(literals);
    for (Literal literal : literals) {
      if (all.contains(literal.negated())) {
        return true;
      }
    }
    return false;
  }
}
