package weir.waterfall.proof;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.shells.types.Facts;
import weir.waterfall.limits.Budget;

/** Operations on conjunctions of clauses. */
public final class ClauseSets {
  private ClauseSets() {}

  /**
   * The clauses without false or repeated literals, less any that has all the literals of another.
   */
  public static List<List<Term>> withoutSupersets(List<List<Term>> clauses, Workspace workspace) {
    List<List<Term>> tidied =
        Lists.map(
            clauses,
            c ->
                Lists.filter(
                    Lists.lastOccurrences(c), l -> !workspace.types().isFalse(l, Facts.NONE)));
    workspace.budget().spend((long) clauses.size() * clauses.size() / 8);
    return Lists.coalesce(tidied, (a, b) -> isSubset(a, b) ? a : isSubset(b, a) ? b : null);
  }

  private static boolean isSubset(List<Term> part, List<Term> whole) {
    return part.size() <= whole.size() && whole.containsAll(part);
  }

  /** Whether some instance of the first clause has only literals of the second. */
  public static boolean subsumes(List<Term> general, List<Term> special, Budget budget) {
    return subsumption(general, special, budget) != null;
  }

  /** The bindings that make that instance; null if there is none. */
  public static @Nullable Bindings subsumption(
      List<Term> general, List<Term> special, Budget budget) {
    return subsumption(general, 0, special, Bindings.NONE, budget);
  }

  private static @Nullable Bindings subsumption(
      List<Term> general, int from, List<Term> special, Bindings bindings, Budget budget) {
    if (from == general.size()) {
      return bindings;
    }
    budget.step();
    for (Term literal : special) {
      Bindings extended = Matcher.match(general.get(from), literal, bindings);
      Bindings whole =
          extended == null ? null : subsumption(general, from + 1, special, extended, budget);
      if (whole != null) {
        return whole;
      }
    }
    return null;
  }

  /** The conjunctive normal form of a formula, by its connectives alone. */
  public static List<List<Term>> of(Term formula, Budget budget) {
    return normalForm(formula, true, budget);
  }

  /** The same, with each hypothesis that is a conjunction of IFs taken apart. */
  public static List<List<Term>> withHypotheses(Term formula, Budget budget) {
    return Lists.map(
        of(formula, budget), clause -> clause.stream().flatMap(ClauseSets::disjuncts).toList());
  }

  private static Stream<Term> disjuncts(Term literal) {
    Term atom = Literals.atom(literal);
    return atom != literal && atom.is(IF) && atom.arg(2) == F
        ? Stream.of(atom.arg(0), atom.arg(1)).map(Literals::negate).flatMap(ClauseSets::disjuncts)
        : Stream.of(literal);
  }

  /** Lists of literals: a conjunction of disjunctions, or the other way round. */
  private static List<List<Term>> normalForm(Term formula, boolean conjunctive, Budget budget) {
    if (formula.is(IMPLIES)) {
      return normalForm(
          OR.of(Literals.negate(formula.arg(0)), formula.arg(1)), conjunctive, budget);
    }
    if (formula.is(NOT)) {
      return Lists.map(normalForm(formula.arg(0), !conjunctive, budget), Literals::negate);
    }
    if (!formula.is(AND) && !formula.is(OR)) {
      return List.of(List.of(formula));
    }
    List<List<Term>> left = normalForm(formula.arg(0), conjunctive, budget);
    List<List<Term>> right = normalForm(formula.arg(1), conjunctive, budget);
    if (formula.is(AND) == conjunctive) {
      return Lists.concat(left, right);
    }
    List<List<Term>> product = List.of();
    for (List<Term> first : left) {
      budget.spend((1L + product.size()) * right.size());
      product = Lists.union(Lists.map(right, second -> Lists.union(first, second)), product);
    }
    return product;
  }
}
