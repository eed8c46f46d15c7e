package weir.checker;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * The signs that ACL2's numbers can have under some assumptions. They are ordered by real and then
 * imaginary part, and any other object counts as 0. Each set here holds the true sign, since it is
 * what is left when those that a law rules out are taken away.
 */
final class Signs {
  private static final List<Integer> ALL = List.of(-1, 0, 1);
  private static final TypeSet COMPLEX = Lisp.COMPLEX_NUMBER.type();

  /** How many assumptions in a row are followed from one term to another. */
  private static final int DEEPEST = 2;

  /** The largest IF whose branches are looked into. */
  private static final int MOST_IFS = 3;

  private final Context context;

  /** For each term, the comparisons and equations of which it has been a side. */
  private final Map<Term, Set<App>> atoms = new HashMap<>();

  private int depth;

  Signs(Context context) {
    this.context = context;
  }

  void note(Term term) {
    if (term instanceof App atom && (atom.is(Lisp.LESS) || atom.is(EQUAL))) {
      for (Term side : atom.args()) {
        atoms.computeIfAbsent(side, key -> new LinkedHashSet<>()).add(atom);
      }
    }
  }

  /** Whether two numbers with these signs can compare so. Only zeros are equal by their signs. */
  private static boolean allow(int left, int right, boolean less) {
    return less ? left < right || (left == right && left != 0) : left >= right;
  }

  /** Whether the left can be less than the right; or with {@code truth} false, can fail to be. */
  boolean mayCompare(Term left, Term right, boolean truth) {
    Term converse = Lisp.LESS.of(right, left);
    if (truth
        ? left.equals(right) || context.isAssumed(converse, true)
        : context.isAssumed(converse, false)
            && context.isAssumed(EQUAL.of(left, right), false)
            && context.type(left).or(context.type(right)).within(Lisp.NUMBERS)) {
      return false;
    }
    List<Integer> lefts = of(left);
    List<Integer> rights = of(right);
    boolean atLeastOne = right == Num.ONE && isInteger(left) && Lists.all(lefts, a -> a > 0);
    return !(truth && atLeastOne)
        && Lists.any(lefts, a -> Lists.any(rights, b -> allow(a, b, truth)));
  }

  boolean mayEqual(Term left, Term right) {
    return !context.isAssumed(Lisp.LESS.of(left, right), true)
        && !context.isAssumed(Lisp.LESS.of(right, left), true)
        && !Collections.disjoint(of(left), of(right));
  }

  private boolean isInteger(Term term) {
    return context.type(term).within(TypeSet.INTEGER);
  }

  private List<Integer> of(Term term) {
    if (term instanceof Value value) {
      int real = Ratio.part(value, true).signum();
      return List.of(real == 0 ? Ratio.part(value, false).signum() : real);
    }
    TypeSet type = context.type(term);
    List<Integer> signs = new ArrayList<>(Lists.filter(ALL, sign -> type.meets(shells(sign))));
    if (!signs.isEmpty() && depth < DEEPEST) {
      depth++;
      for (App atom : List.copyOf(atoms.getOrDefault(term, Set.of()))) {
        restrict(signs, term, type, atom);
      }
      depth--;
    }
    if (!signs.isEmpty() && term instanceof App call && call.fn().op() == Op.LISP) {
      signs.retainAll(results(call));
    }
    if (!signs.isEmpty() && term.is(IF) && term.ifCount() <= MOST_IFS) {
      signs.retainAll(Lists.concat(branch(term, true), branch(term, false)));
    }
    return signs;
  }

  private List<Integer> branch(Term choice, boolean truth) {
    return context.under(
        choice.arg(0), truth, () -> context.isAbsurd() ? List.of() : of(choice.arg(truth ? 1 : 2)));
  }

  private static TypeSet shells(int sign) {
    return sign == 0
        ? TypeSet.NUMBER.or(Lisp.NUMBERS.complement())
        : COMPLEX.or(sign < 0 ? Lisp.NEGATIVE : Lisp.RATIONAL.without(Lisp.NEGATIVE));
  }

  private void restrict(List<Integer> signs, Term term, TypeSet type, App atom) {
    boolean truth = context.isAssumed(atom, true);
    boolean first = atom.arg(0).equals(term);
    Term other = atom.arg(first ? 1 : 0);
    if (atom.is(EQUAL) && truth) {
      signs.retainAll(of(other));
    } else if (atom.is(EQUAL) && context.isAssumed(atom, false)) {
      signs.removeIf(sign -> sign == 0 && other == Num.ZERO && type.within(Lisp.NUMBERS));
    } else if (truth || context.isAssumed(atom, false)) {
      List<Integer> others = of(other);
      signs.removeIf(
          own -> !Lists.any(others, b -> first ? allow(own, b, truth) : allow(b, own, truth)));
    }
  }

  /** The signs of a primitive's value, for each choice of its arguments'. */
  private Set<Integer> results(App call) {
    Term x = call.arg(0);
    Term y = call.arg(call.args().length - 1);
    List<Integer> xs = of(x);
    List<Integer> ys = x.equals(y) ? xs : of(y);
    boolean real = context.type(x).disjoint(COMPLEX) || context.type(y).disjoint(COMPLEX);
    Set<Integer> found = new HashSet<>();
    for (int a : xs) {
      for (int b : x.equals(y) ? List.of(a) : ys) {
        List<Integer> nonzero = a * b == 0 ? List.of(0) : List.of(-1, 1);
        found.addAll(
            switch (call.fn().name()) {
              case "BINARY-+{}" ->
                  a * b >= 0
                      ? List.of(Integer.signum(a + b))
                      : stepsIn(x, y) ? List.of(0, b) : stepsIn(y, x) ? List.of(0, a) : ALL;
              case "BINARY-*{}" -> real ? List.of(a * b) : nonzero;
              case "UNARY--{}" -> List.of(-a);
              case "UNARY-{2F}{}" -> real ? List.of(a) : nonzero;
              case "NUMERATOR{}" -> real ? List.of(a) : List.of(0, a);
              case "DENOMINATOR{}" -> List.of(1);
              default -> ALL;
            });
      }
    }
    return found;
  }

  /** Whether the step is 1 or -1, and so cannot take the other, an integer, across 0. */
  private boolean stepsIn(Term step, Term other) {
    return step instanceof Value unit
        && Ratio.of(unit).times(Ratio.of(unit)).equals(Ratio.ONE)
        && isInteger(other);
  }
}
