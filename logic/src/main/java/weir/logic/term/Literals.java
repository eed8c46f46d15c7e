package weir.logic.term;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Terms read as truth values, and clauses: lists of them read as disjunctions. */
public final class Literals {
  private Literals() {}

  /** The literal without its NOT, if it has one. */
  public static Term atom(Term literal) {
    return literal.is(NOT) ? literal.arg(0) : literal;
  }

  /** A term that is F exactly when the literal is not. */
  public static Term negate(Term literal) {
    if (literal instanceof Value) {
      return Core.truth(literal == F);
    }
    return literal.is(NOT) ? literal.arg(0) : NOT.of(literal);
  }

  /** The negation of each literal. */
  public static List<Term> negate(List<Term> literals) {
    List<Term> negated = new ArrayList<>(literals.size());
    for (Term literal : literals) {
      negated.add(negate(literal));
    }
    return negated;
  }

  /** Whether one is NOT of the other. */
  public static boolean complementary(Term a, Term b) {
    return (a.is(NOT) && a.arg(0).equals(b)) || (b.is(NOT) && b.arg(0).equals(a));
  }

  /** The position in the clause of the literal's complement, or -1. */
  public static int indexOfComplement(List<Term> clause, Term literal) {
    for (int i = 0; i < clause.size(); i++) {
      if (complementary(clause.get(i), literal)) {
        return i;
      }
    }
    return -1;
  }

  /** The disjunction of two clauses; null if it is plainly true. */
  public static @Nullable List<Term> join(List<Term> first, List<Term> second) {
    List<Term> joined = new ArrayList<>(first);
    joined.removeIf(literal -> literal == F);
    for (Term literal : second) {
      if (literal == T || indexOfComplement(first, literal) >= 0) {
        return null;
      }
      if (!first.contains(literal)) {
        joined.add(literal);
      }
    }
    return first.contains(T) ? null : joined;
  }

  /** The implication from the conjunction of the hypotheses to the conclusion. */
  public static Term implication(List<Term> hypotheses, Term conclusion) {
    return hypotheses.isEmpty()
        ? conclusion
        : IMPLIES.of(Terms.nest(AND, hypotheses, T), conclusion);
  }

  /** The clause as people read it: all but the last literal become hypotheses. */
  public static Term formula(List<Term> clause) {
    int last = clause.size() - 1;
    return last < 0 ? F : implication(negate(clause.subList(0, last)), clause.get(last));
  }
}
