package weir.waterfall.linear;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_DEFICIT;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * Finds equations in a tableau: places where an atom is bounded above and below by the same sum.
 */
public final class ForcedEquations {
  /**
   * An equation between an atom and a sum of others.
   *
   * @param support includes the conditions that both sides are numbers, where types do not say so
   * @param proof for a certificate, the refutation of their being different
   */
  public record Equation(Term atom, Term sum, Support support, Refutation proof) {}

  private ForcedEquations() {}

  /** At most one wanted equation for each leader. */
  public static List<Equation> in(
      Tableau tableau, Types types, Facts facts, Predicate<Equation> wanted) {
    List<Equation> found = new ArrayList<>();
    for (Tableau.Row row : tableau.rows) {
      for (Tableau.Chain at = row.upper(); at != null && row.lower() != null; at = at.rest()) {
        Equation equation = equation(at.first(), row.lower(), types, facts);
        if (equation != null && wanted.test(equation)) {
          found.add(equation);
          break;
        }
      }
    }
    return found;
  }

  private static @Nullable Equation equation(
      Inequality bound, Tableau.Chain opposites, Types types, Facts facts) {
    Term source = bound.source;
    if (source != null && source.is(NOT) && source.arg(0).is(EQUAL)) {
      return null;
    }
    if (bound.sense != Inequality.Sense.NATURAL) {
      for (Tableau.Chain at = opposites; at != null; at = at.rest()) {
        if (isNegativeMultiple(at.first(), bound, 0)) {
          return RationalLineariser.equation(bound, at.first(), types, facts);
        }
      }
      return null;
    }
    if (bound.atoms[0].is(INT_DEFICIT)) {
      return ofIntegers(bound, opposites, types, facts);
    }
    int lone = loneAtom(bound, 1);
    lone = lone >= 0 ? lone : loneAtom(bound, -1);
    for (Tableau.Chain at = opposites; at != null && lone >= 0; at = at.rest()) {
      if (isNegativeMultiple(at.first(), bound, lone)) {
        return numeric(solve(bound, lone, at.first()), types, facts);
      }
    }
    return null;
  }

  /** Two integers with the same value are the same object. The second may be a natural constant. */
  private static @Nullable Equation ofIntegers(
      Inequality bound, Tableau.Chain opposites, Types types, Facts facts) {
    Term first = bound.atoms[0].arg(0);
    List<Term> others =
        Lists.filter(
            Arrays.asList(bound.atoms), atom -> !atom.is(INT_DEFICIT) && !atom.equals(first));
    Term second = others.isEmpty() ? bound.constant.abs() : others.get(0);
    Support support = Support.NONE;
    Inequality wanted = Lineariser.atMost(second, first, types);
    if (wanted == null || !wanted.saysSameAs(bound)) {
      return null;
    }
    for (Term side : List.of(first, second)) {
      support =
          types.of(side, facts).within(TypeSet.INTEGER)
              ? support
              : Support.assumption(INTP.of(side)).and(support);
    }
    for (Tableau.Chain at = opposites; at != null; at = at.rest()) {
      if (isNegativeMultiple(at.first(), bound, 0)) {
        return new Equation(
            first,
            second,
            support.and(bound.support).and(at.first().support),
            proof(INT_LESS.of(second, first), 0, bound, at.first()));
      }
    }
    return null;
  }

  /**
   * Of the two bounds, the one with a negative pivot refutes the comparison, and the other its
   * converse.
   */
  private static Refutation proof(Term less, int pivot, Inequality one, Inequality other) {
    List<Refutation> sides = new ArrayList<>();
    for (Inequality bound :
        one.coefficients[pivot].signum() < 0 ? List.of(one, other) : List.of(other, one)) {
      Term refuted = sides.isEmpty() ? less : ((App) less).fn().of(less.arg(1), less.arg(0));
      Derivation sum =
          Derivation.sum(
              bound.coefficients[pivot].abs(),
              Derivation.Premise.holding(refuted),
              Num.ONE,
              bound.origin);
      sides.add(sum == null ? Refutation.CLOSE : sum.refutation());
    }
    return Refutation.order(less, sides.get(0), sides.get(1));
  }

  /** The atom that alone has the sign, if its coefficient divides everything; otherwise -1. */
  private static int loneAtom(Inequality inequality, int sign) {
    int lone = -1;
    for (int i = 0; i < inequality.atoms.length; i++) {
      if (inequality.coefficients[i].signum() == sign) {
        if (lone >= 0) {
          return -1;
        }
        lone = i;
      }
    }
    if (lone < 0 || inequality.constant.signum() == sign) {
      return -1;
    }
    Num divisor = inequality.coefficients[lone];
    boolean divides =
        inequality.constant.remainder(divisor) == Num.ZERO
            && Lists.all(
                Arrays.asList(inequality.coefficients), c -> c.remainder(divisor) == Num.ZERO);
    return divides ? lone : -1;
  }

  /** If so, the two inequalities say that one sum is both at most and at least 0. */
  private static boolean isNegativeMultiple(Inequality other, Inequality bound, int pivot) {
    if (!Arrays.equals(other.atoms, bound.atoms)) {
      return false;
    }
    Num mine = bound.coefficients[pivot];
    Num theirs = other.coefficients[pivot];
    boolean proportional =
        mine.signum() != theirs.signum()
            && other.constant.times(mine).equals(bound.constant.times(theirs));
    for (int i = 0; i < bound.atoms.length && proportional; i++) {
      proportional = other.coefficients[i].times(mine).equals(bound.coefficients[i].times(theirs));
    }
    return proportional;
  }

  private static Equation solve(Inequality inequality, int lone, Inequality opposite) {
    Num divisor = inequality.coefficients[lone];
    List<Term> addends = new ArrayList<>();
    if (inequality.constant != Num.ZERO) {
      addends.add(inequality.constant.quotient(divisor).abs());
    }
    for (int i = 0; i < inequality.atoms.length; i++) {
      Num factor = inequality.coefficients[i].quotient(divisor).abs();
      if (i != lone) {
        addends.add(
            factor == Num.ONE ? inequality.atoms[i] : TIMES.of(factor, inequality.atoms[i]));
      }
    }
    Term atom = inequality.atoms[lone];
    Term sum = Terms.nest(PLUS, addends, Num.ZERO);
    return new Equation(
        atom,
        sum,
        inequality.support.and(opposite.support),
        proof(LESSP.of(atom, sum), lone, inequality, opposite));
  }

  /** Arithmetic equates only the FIXes of the sides, so each side must itself be a number. */
  private static @Nullable Equation numeric(Equation equation, Types types, Facts facts) {
    Support support = equation.support();
    for (Term side : List.of(equation.atom(), equation.sum())) {
      TypeSet type = types.of(side, facts);
      if (type.disjoint(TypeSet.NUMBER)) {
        return null;
      }
      support =
          type == TypeSet.NUMBER ? support : Support.assumption(NUMBERP.of(side)).and(support);
    }
    return new Equation(equation.atom(), equation.sum(), support, equation.proof());
  }
}
