package weir.matrix.connection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * Oliver and Otten's preprocessing of equality (EPICC), for classical clauses. The checker knows
 * equality for itself, so each change need only keep the instances from which it follows.
 */
final class Equality {
  private Equality() {}

  /** Whether any clause can make two different terms equal. If none can, no axiom is needed. */
  static boolean isAsserted(List<Clause> clauses) {
    return clauses.stream()
        .flatMap(clause -> clause.literals().stream())
        .anyMatch(l -> l.isEquation() && l.positive() && !l.atom().arg(0).equals(l.atom().arg(1)));
  }

  /** Solves the inequations that define a variable. */
  static List<Clause> solved(List<Clause> clauses, Meter meter) {
    return clauses.stream().map(clause -> solved(clause, meter)).toList();
  }

  /** Does the same, and rewrites by ground unit equations. */
  static List<Clause> simplified(List<Clause> clauses, Meter meter) {
    List<Clause> result = new ArrayList<>(solved(clauses, meter));
    for (int i = 0; i < result.size(); i++) {
      Clause unit = result.get(i);
      Literal only = unit.literals().size() == 1 ? unit.literals().get(0) : null;
      if (only != null && only.isEquation() && only.positive() && only.atom().isGround()) {
        Term left = only.atom().arg(0);
        Term right = only.atom().arg(1);
        // A witness gives way to its value; otherwise the larger side does.
        boolean forwards =
            isName(left, right) || (!isName(right, left) && left.size() >= right.size());
        result.replaceAll(
            clause ->
                clause == unit
                    ? clause
                    : rewritten(
                        clause, forwards ? left : right, forwards ? right : left, unit, meter));
      }
    }
    result.removeIf(
        clause -> clause.isTautology() || clause.literals().stream().anyMatch(Equality::isValid));
    return result;
  }

  private static boolean isName(Term term, Term value) {
    return term.arity() == 0 && term.is(Symbol.Kind.WITNESS) && !value.contains(term);
  }

  private static boolean isValid(Literal literal) {
    return literal.isEquation()
        && literal.positive()
        && literal.atom().arg(0).equals(literal.atom().arg(1));
  }

  private static Clause solved(Clause clause, Meter meter) {
    for (Literal literal : clause.literals()) {
      meter.spend(literal.atom().size());
      for (int side = 0; side < 2 && literal.isEquation() && !literal.positive(); side++) {
        Term variable = literal.atom().arg(side);
        Term value = literal.atom().arg(1 - side);
        if (variable.equals(value) || (variable.isVariable() && !value.contains(variable))) {
          List<Literal> rest = new ArrayList<>(clause.literals());
          rest.remove(literal);
          return solved(clause.with(rest).substitute(v -> v.equals(variable) ? value : v), meter);
        }
      }
    }
    return clause;
  }

  /** A name's arguments stay, because they must match those of its position exactly. */
  private static Clause rewritten(Clause clause, Term old, Term value, Clause unit, Meter meter) {
    List<Literal> literals = new ArrayList<>();
    for (Literal literal : clause.literals()) {
      Term atom = literal.atom();
      meter.spend(atom.size());
      boolean stays = atom.is(Symbol.Kind.DEFINED) || !atom.contains(old);
      literals.add(stays ? literal : new Literal(replace(atom, old, value), literal.positive()));
    }
    return literals.equals(clause.literals())
        ? clause
        : clause.with(literals).through(List.copyOf(new LinkedHashSet<>(unit.origin())));
  }

  private static Term replace(Term term, Term old, Term value) {
    return term.equals(old) ? value : term.mapArgs(arg -> replace(arg, old, value));
  }
}
