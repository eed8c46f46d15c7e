package weir.waterfall.linear;

import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.evidence.Refutation.Premise.Kind;
import weir.logic.term.App;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * Reads a literal about ACL2's numbers as linear inequalities.
 *
 * <p>Those numbers, ordered by real and then imaginary part, are an ordered vector space over the
 * rationals, so sums of positive rational multiples of inequalities hold. An atom stands for its
 * term's value, or for 0 if that is no number. Nothing is assumed of its sign but what its type
 * says, and a strict inequality gains 1 only between integers.
 */
final class RationalLineariser {
  private final Premises premises;
  private final SortedMap<Term, Ratio> sum = new TreeMap<>((a, b) -> TermOrder.compare(b, a));
  private Ratio constant = Ratio.ZERO;

  private RationalLineariser(Premises premises) {
    this.premises = premises;
  }

  /** As {@link Lineariser#read}. */
  static List<List<Inequality>> read(
      Term literal, boolean truth, Support origin, Premises premises) {
    Term atom = Literals.atom(literal);
    boolean holds = truth == (atom == literal);
    if (atom.is(Lisp.LESS)) {
      Term known = holds ? atom : NOT.of(atom);
      return List.of(new RationalLineariser(premises).inequalities(known, origin, literal));
    }
    if (!atom.is(EQUAL)) {
      return Integers.isComparison(atom) ? List.of(List.of()) : List.of();
    }
    List<Term> sides = List.of(atom.arg(0), atom.arg(1));
    List<Term> doubtful = Lists.filter(sides, side -> !type(side, premises).within(Lisp.NUMBERS));
    boolean splits = holds || premises.outlook() != null;
    if (doubtful.size() > (splits ? 1 : 0)
        || Lists.any(doubtful, s -> type(s, premises).disjoint(Lisp.NUMBERS))) {
      return List.of();
    }
    // Different objects can have the same value, unless both are numbers.
    Support support =
        holds || doubtful.isEmpty()
            ? origin
            : Support.assumption(Lisp.NUMBERP.of(doubtful.get(0))).and(origin);
    List<List<Inequality>> ways = new ArrayList<>(2);
    for (List<Term> pair : List.of(sides, Lists.reversed(sides))) {
      Term known = (holds ? EQUAL : Lisp.LESS).of(pair);
      ways.add(new RationalLineariser(premises).inequalities(known, support, literal));
    }
    return holds ? List.of(Lists.concat(ways.get(0), ways.get(1))) : Lineariser.possibleSides(ways);
  }

  /** The whole clause's facts may be used: they hold wherever its inequalities do. */
  private static TypeSet type(Term term, Premises premises) {
    Facts outlook = premises.outlook();
    return premises.types().of(term, outlook != null ? outlook : premises.facts());
  }

  /**
   * The inequality of a comparison or its negation, or that an equation's left side is at most its
   * right; and then the signs of its atoms.
   */
  private List<Inequality> inequalities(Term known, Support support, Term source) {
    List<Inequality> read = new ArrayList<>(List.of(inequality(known, support, source)));
    for (Term atom : sum.keySet()) {
      Term sign = sign(atom);
      if (sign != null) {
        read.add(new RationalLineariser(premises).inequality(sign, givers(atom), null));
      }
    }
    return read;
  }

  /** The literals from which the atom may have its sign, and which that must not then erase. */
  private Support givers(Term atom) {
    Support support = Support.NONE;
    for (int i = 0; i < premises.clause().size(); i++) {
      if (Literals.atom(premises.clause().get(i)) instanceof App test
          && test.fn().op() != Op.RECOGNIZER
          && (test.args().length == 1 || test.is(Lisp.LESS) || test.is(EQUAL))
          && Arrays.asList(test.args()).contains(atom)) {
        support = support.and(Support.literal(i));
      }
    }
    return support;
  }

  /** The most that types say of how the atom compares with 0; null if they say nothing. */
  private @Nullable Term sign(Term atom) {
    Facts facts = requireNonNullElse(premises.outlook(), premises.facts());
    Term below = Lisp.LESS.of(atom, Num.ZERO);
    Term above = Lisp.LESS.of(Num.ZERO, atom);
    Term isBelow = premises.types().settle(below, facts);
    Term isAbove = isBelow == T ? F : premises.types().settle(above, facts);
    if (isBelow == T || isAbove == T) {
      return isBelow == T ? below : above;
    }
    return isBelow == F ? NOT.of(below) : isAbove == F ? NOT.of(above) : null;
  }

  /**
   * @param source null if types alone say that it holds
   */
  private Inequality inequality(Term known, Support support, @Nullable Term source) {
    Term atom = Literals.atom(known);
    int small = atom == known ? 0 : 1;
    add(atom.arg(small), Ratio.ONE);
    add(atom.arg(1 - small), Ratio.ONE.negate());
    sum.values().removeIf(coefficient -> coefficient.signum() == 0);
    Num scale = constant.denominator();
    for (Ratio coefficient : sum.values()) {
      scale = scale.times(coefficient.times(Ratio.of(scale)).denominator());
    }
    boolean strict = known.is(Lisp.LESS);
    boolean whole =
        strict
            && scale == Num.ONE
            && Lists.all(
                sum.keySet(),
                each -> type(each, premises).and(Lisp.NUMBERS).within(TypeSet.INTEGER));
    Ratio multiplier = Ratio.of(scale);
    Kind kind = known.is(EQUAL) ? Kind.RATIONALS : whole ? Kind.WHOLE : Kind.COMPARES;
    return new Inequality(
        whole ? constant.numerator().plus(Num.ONE) : constant.times(multiplier).numerator(),
        sum.keySet().toArray(new Term[0]),
        Lists.map(sum.values(), each -> each.times(multiplier).numerator()).toArray(new Num[0]),
        strict && !whole ? Inequality.Sense.BELOW : Inequality.Sense.AT_MOST,
        support,
        source,
        premises.recording()
            ? new Derivation.Premise(kind, known, Refutation.CLOSE, scale, source == null)
            : null);
  }

  private void add(Term term, Ratio factor) {
    if (term instanceof Value value && value.type() != Lisp.COMPLEX_NUMBER.type()) {
      constant = constant.plus(Ratio.of(value).times(factor));
    } else if (term.is(Lisp.PLUS)) {
      add(term.arg(0), factor);
      add(term.arg(1), factor);
    } else if (term.is(Lisp.NEGATION)) {
      add(term.arg(0), factor.negate());
    } else if (term.is(Lisp.TIMES) && isRational(term.arg(0))) {
      add(term.arg(1), factor.times(Ratio.of((Value) term.arg(0))));
    } else if (type(term, premises).meets(Lisp.NUMBERS)) {
      sum.merge(term, factor, Ratio::plus);
    }
  }

  private static boolean isRational(Term term) {
    return term instanceof Value value && value.type().within(Lisp.RATIONAL);
  }

  /**
   * The equation that two opposite bounds force, if it says that their leader is a constant,
   * another atom or its negation, or the sum of those. Arithmetic equates only values, so each side
   * must itself be a number.
   */
  static ForcedEquations.@Nullable Equation equation(
      Inequality upper, Inequality lower, Types types, Facts facts) {
    Num lead = upper.coefficients[0];
    boolean twin = upper.atoms.length == 2 && upper.coefficients[1].abs().equals(lead);

    if (!twin && upper.atoms.length > 1) {
      return null;
    }
    Term atom = upper.atoms[0];
    Value offset = new Ratio(upper.constant.negate(), lead).value();
    Term rest = upper.atoms[upper.atoms.length - 1];
    rest = twin && upper.coefficients[1].equals(lead) ? Lisp.NEGATION.of(rest) : rest;
    Term other = !twin ? offset : offset == Num.ZERO ? rest : Lisp.PLUS.of(offset, rest);
    Support support = upper.support.and(lower.support);
    for (Term side : List.of(atom, other)) {
      TypeSet type = types.of(side, facts);
      if (type.disjoint(Lisp.NUMBERS) || atom instanceof Value) {
        return null;
      }
      support =
          type.within(Lisp.NUMBERS)
              ? support
              : Support.assumption(Lisp.NUMBERP.of(side)).and(support);
    }
    Term less = Lisp.LESS.of(atom, other);
    Refutation proof =
        Refutation.order(less, against(less, lower), against(Lisp.LESS.of(other, atom), upper));
    return new ForcedEquations.Equation(atom, other, support, proof);
  }

  private static Refutation against(Term less, Inequality bound) {
    Derivation supposed = new Derivation.Premise(Kind.COMPARES, less, Refutation.CLOSE);
    Derivation both = Derivation.sum(bound.coefficients[0].abs(), supposed, Num.ONE, bound.origin);
    return both == null ? Refutation.CLOSE : both.refutation();
  }
}
