package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/** Uses the hypotheses that fix a variable, or equate a term with a constant. */
final class TrivialEquations {
  private TrivialEquations() {}

  /** An equivalent clause. */
  static List<Term> remove(List<Term> original) {
    List<Term> clause = original;
    for (int i = 0; i < clause.size(); i++) {
      Bindings solution = solution(clause.get(i));
      if (solution != null) {
        clause = solution.apply(Lists.without(clause, i));
        i = -1;
      }
    }
    for (int i = 0; i < clause.size(); i++) {
      List<Term> replaced = withConstant(clause, i);
      if (replaced != null) {
        clause = replaced;
        i = -1;
      }
    }
    return clause;
  }

  /**
   * The clause with a constant for each variable that the facts leave one constructor of a data
   * type, and that with no fields. The same object if there is none.
   */
  static List<Term> soleValues(List<Term> clause, Facts facts, Types types) {
    Theory theory = types.scope().theory();
    Bindings values = Bindings.NONE;
    for (Var variable : theory.hasDataTypes() ? Terms.variables(clause) : Set.<Var>of()) {
      TypeSet type = types.of(variable, facts);
      if (theory.isSingleton(type)) {
        values = values.with(variable, requireNonNull(theory.shellOfType(type)).constructor().of());
      }
    }
    return values == Bindings.NONE ? clause : values.apply(clause);
  }

  /** The only value of a variable for which the literal is F, if the literal is of that kind. */
  private static @Nullable Bindings solution(Term literal) {
    if (literal instanceof Var variable) {
      return Bindings.of(variable, F);
    }
    for (int side = 0; side < 2 && isEquationHypothesis(literal); side++) {
      Term other = literal.arg(0).arg(1 - side);
      if (literal.arg(0).arg(side) instanceof Var variable && !Terms.contains(other, variable)) {
        return Bindings.of(variable, other);
      }
    }
    return null;
  }

  private static boolean isEquationHypothesis(Term literal) {
    return literal.is(NOT) && literal.arg(0).is(EQUAL);
  }

  private static @Nullable List<Term> withConstant(List<Term> clause, int index) {
    if (!isEquationHypothesis(clause.get(index))) {
      return null;
    }
    Term equation = clause.get(index).arg(0);
    int side = equation.arg(0) instanceof Value ? 1 : 0;
    Term term = equation.arg(side);
    if (term instanceof Value || !(equation.arg(1 - side) instanceof Value constant)) {
      return null;
    }
    List<Term> replaced = new ArrayList<>(clause);
    boolean changed = false;
    for (int i = 0; i < clause.size(); i++) {
      replaced.set(i, i == index ? clause.get(i) : Terms.replace(clause.get(i), term, constant));
      changed |= replaced.get(i) != clause.get(i);
    }
    return changed ? replaced : null;
  }
}
