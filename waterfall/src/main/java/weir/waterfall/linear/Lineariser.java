package weir.waterfall.linear;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.TIMES;
import static weir.waterfall.linear.Inequality.Sense.NATURAL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation.Premise.Kind;
import weir.logic.term.App;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/** Reads a literal as linear inequalities. */
public final class Lineariser {
  private final Premises premises;
  private final List<Term> atoms = new ArrayList<>(4);
  private final List<Num> coefficients = new ArrayList<>(4);
  private Num constant = Num.ZERO;
  private Support support;

  /** While recording: the literal, and then the bounds on subtractions that were used. */
  private @Nullable Derivation origin;

  /** Whether a side condition is known to fail, so that the inequality must not be used. */
  private boolean hopeless;

  private Lineariser(Premises premises, Support support) {
    this.premises = premises;
    this.support = support;
  }

  /**
   * The alternatives that follow from the literal's having the truth value: none if it is not
   * arithmetic, one conjunction, or the two sides of a disequality.
   */
  static List<List<Inequality>> read(
      Term literal, boolean truth, Support origin, Premises premises) {
    if (premises.types().scope().hasRationals()) {
      return RationalLineariser.read(literal, truth, origin, premises);
    }
    Term atom = Literals.atom(literal);
    boolean holds = truth == (atom == literal);
    if (Integers.isComparison(atom)) {
      Lineariser reader = new Lineariser(premises, origin);
      reader.origin =
          premises.recording() ? Derivation.Premise.holding(holds ? atom : NOT.of(atom)) : null;
      reader.compare(atom.arg(holds ? 0 : 1), atom.arg(holds ? 1 : 0), holds, atom.is(INT_LESS));
      return List.of(reader.result(literal));
    }
    if (!atom.is(EQUAL)) {
      return List.of();
    }
    TypeSet left = expected(atom.arg(0), premises);
    TypeSet right = expected(atom.arg(1), premises);
    boolean signed = isSigned(left) || isSigned(right);
    if (!signed && left != TypeSet.NUMBER && right != TypeSet.NUMBER) {
      return List.of();
    }
    List<List<Inequality>> sides = new ArrayList<>(2);
    for (int i = 0; i < 2; i++) {
      Lineariser reader = new Lineariser(premises, origin);
      if (premises.recording()) {
        Term pair = (holds ? EQUAL : signed ? INT_LESS : LESSP).of(atom.arg(i), atom.arg(1 - i));
        reader.origin =
            holds
                ? new Derivation.Premise(signed ? Kind.INTEGERS : Kind.NATURALS, pair, null)
                : Derivation.Premise.holding(pair);
      }
      reader.compare(atom.arg(i), atom.arg(1 - i), !holds, signed);
      if (!holds) {
        // Different objects can have the same value, unless both are numbers or both integers.
        reader.require((signed ? INTP : NUMBERP).of(atom.arg(1)), true);
        reader.require((signed ? INTP : NUMBERP).of(atom.arg(0)), true);
      }
      sides.add(reader.result(literal));
    }
    return holds ? List.of(Lists.concat(sides.get(0), sides.get(1))) : possibleSides(sides);
  }

  /** Whether the term says that one number, of any ground zero, is less than another. */
  public static boolean isComparison(Term term) {
    return Integers.isComparison(term) || term.is(Lisp.LESS);
  }

  static List<List<Inequality>> possibleSides(List<List<Inequality>> sides) {
    for (int i = 0; i < 2; i++) {
      for (Inequality refuted : sides.get(i)) {
        if (refuted.isFalse()) {
          return List.of(Lists.map(sides.get(1 - i), q -> q.chosen(refuted)));
        }
      }
    }
    return sides;
  }

  /** The atoms of a comparison, largest first; none if it is settled without them. */
  public static List<Term> atoms(Term comparison, Types types) {
    List<Inequality> read = readAlone(comparison, true, types);
    return read.isEmpty() ? List.of() : List.of(read.get(0).atoms);
  }

  /**
   * The inequality that says that one integer is at most another, if it needs no side condition.
   */
  static @Nullable Inequality atMost(Term smaller, Term larger, Types types) {
    List<Inequality> read = readAlone(INT_LESS.of(larger, smaller), false, types);
    return read.isEmpty() || !read.get(0).support.assumptions().isEmpty() ? null : read.get(0);
  }

  /** A comparison's inequality, with nothing assumed. */
  private static List<Inequality> readAlone(Term comparison, boolean truth, Types types) {
    return read(
            comparison,
            truth,
            Support.NONE,
            new Premises(types, Facts.NONE, null, List.of(), false, false))
        .get(0);
  }

  private static TypeSet expected(Term term, Premises premises) {
    Facts outlook = premises.outlook();
    return premises.types().of(term, outlook != null ? outlook : premises.facts());
  }

  private static boolean isSigned(TypeSet type) {
    return type == TypeSet.INTEGER || type == TypeSet.BELOW_ZERO;
  }

  private void compare(Term smaller, Term larger, boolean strictly, boolean signed) {
    if (signed) {
      add(Polynomial.inNaturals(INT_MINUS.of(smaller, larger), true, this::isKnownNumber), Num.ONE);
    } else {
      add(larger, Num.ONE.negate());
      add(smaller, Num.ONE);
    }
    constant = strictly ? constant.plus(Num.ONE) : constant;
  }

  /**
   * Adds a multiple of the term's FIX to the sum, or something no greater: a sum that is at most 0
   * stays so. Every operator here is max(0, e) for a linear e in its parts, and is replaced by e.
   */
  private void add(Term term, Num factor) {
    Offset offset = Offset.of(term);
    if (offset != null) {
      if (offset.down()) {
        unclamp(term, factor, () -> requireAtLeast(offset.base(), offset.amount()));
      }
      add(offset.amount(), offset.down() ? factor.negate() : factor);
      add(offset.base(), factor);
    } else if (term instanceof App call && Integers.isOperation(call.fn())) {
      unclamp(term, factor, () -> require(INT_LESS.of(term, Num.ZERO), false));
      add(Polynomial.inNaturals(term, true, this::isKnownNumber), factor);
    } else if (term instanceof Value value) {
      constant = constant.plus(value.fix().times(factor));
    } else if (term.is(TIMES)) {
      addProduct(term, factor);
    } else {
      addAtom(term, factor);
    }
  }

  /**
   * Licenses e in place of max(0, e). It is never the greater, so with a positive factor that is
   * free. With a negative one it is right only where e is not below 0, which becomes a condition.
   */
  private void unclamp(Term clamped, Num factor, Runnable requireNotBelowZero) {
    noteBound(clamped, factor);
    if (factor.signum() < 0) {
      requireNotBelowZero.run();
    }
  }

  /** A product is linear only if one factor is a numeral. Any other is a variable of its own. */
  private void addProduct(Term product, Num factor) {
    if (premises.multiplyOut()) {
      add(Polynomial.inNaturals(product, false, this::isKnownNumber), factor);
    } else if (product.arg(0) instanceof Num scale
        && scale.signum() >= 0
        && !(product.arg(1) instanceof Value)) {
      addAtom(product.arg(1), factor.times(scale));
    } else {
      addAtom(product, factor);
    }
  }

  private void add(Polynomial polynomial, Num factor) {
    polynomial
        .terms()
        .forEach(
            (product, coefficient) -> {
              List<Term> factors = Lists.map(product, Polynomial.Atom::term);
              Num multiple = Num.of(coefficient).times(factor);
              if (factors.size() > 1
                  || (factors.size() == 1 && Polynomial.isProduct(factors.get(0)))) {
                addAtom(Terms.nest(TIMES, factors, Num.ONE), multiple);
              } else {
                add(factors.isEmpty() ? Num.ONE : factors.get(0), multiple);
              }
            });
  }

  private void noteBound(Term subtraction, Num factor) {
    if (origin != null && factor.signum() != 0) {
      origin =
          new Derivation.Sum(
              Num.ONE,
              origin,
              factor.abs(),
              new Derivation.Premise(
                  factor.signum() < 0 ? Kind.UPPER : Kind.LOWER, subtraction, null));
    }
  }

  private void addAtom(Term atom, Num coefficient) {
    if (premises.types().of(atom, premises.facts()).disjoint(TypeSet.NUMBER)) {
      return;
    }
    int at = 0;
    int order = 1;
    while (at < atoms.size() && (order = TermOrder.compare(atom, atoms.get(at))) < 0) {
      at++;
    }
    if (order == 0) {
      coefficients.set(at, coefficients.get(at).plus(coefficient));
    } else {
      atoms.add(at, atom);
      coefficients.add(at, coefficient);
    }
  }

  private void requireAtLeast(Term term, Term least) {
    if (least != Num.ONE || !isKnownNumber(term)) {
      require(LESSP.of(term, least), false);
    } else if (term.is(DIFFERENCE)) {
      require(LESSP.of(term.arg(1), term.arg(0)), true);
    } else if (term instanceof Value) {
      hopeless |= term == Num.ZERO;
    } else if (!term.is(ADD1)) {
      require(EQUAL.of(term, Num.ZERO), false);
    }
  }

  private boolean isKnownNumber(Term term) {
    return premises.types().of(term, premises.facts()) == TypeSet.NUMBER
        || (!(term instanceof Value) && clauseGives(NUMBERP.of(term), true));
  }

  private void require(Term atom, boolean truth) {
    TypeSet wanted = truth ? TypeSet.TRUE : TypeSet.FALSE;
    TypeSet opposite = TypeSet.BOOLEAN.without(wanted);
    TypeSet type = premises.types().of(atom, premises.facts());
    Facts outlook = premises.outlook();
    if (type == wanted) {
      return;
    }
    if (type == opposite || (outlook != null && premises.types().of(atom, outlook) == opposite)) {
      hopeless = true;
    } else if (!clauseGives(atom, truth)) {
      support = Support.assumption(truth ? atom : NOT.of(atom)).and(support);
    }
  }

  private boolean clauseGives(Term atom, boolean truth) {
    List<Term> clause = premises.clause();
    int index = truth ? Literals.indexOfComplement(clause, atom) : clause.indexOf(atom);
    if (index >= 0) {
      support = support.and(Support.literal(index));
    }
    return index >= 0;
  }

  private List<Inequality> result(Term source) {
    if (hopeless) {
      return List.of();
    }
    for (int i = atoms.size() - 1; i >= 0; i--) {
      if (coefficients.get(i) == Num.ZERO) {
        atoms.remove(i);
        coefficients.remove(i);
      }
    }
    Inequality read =
        new Inequality(
            constant,
            atoms.toArray(new Term[0]),
            coefficients.toArray(new Num[0]),
            NATURAL,
            support,
            source,
            origin);
    boolean settled = read.isTrue() || read.isFalse();
    return List.of(
        settled
            ? new Inequality(constant, new Term[0], new Num[0], NATURAL, support, source, origin)
            : read);
  }
}
