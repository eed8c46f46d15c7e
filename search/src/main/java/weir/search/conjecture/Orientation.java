package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.waterfall.rules.Implication;
import weir.waterfall.rules.RuleMaker;

/**
 * Decides which way an equation should rewrite, by a lexicographic path order. The order keeps most
 * sets of rules from looping.
 */
public final class Orientation {
  private final Theory theory;
  private final Map<Fn, Long> ranks = new HashMap<>();

  public Orientation(Theory theory) {
    this.theory = theory;
  }

  /** An equivalent formula that makes a safe rewrite rule; null if there is none. */
  public @Nullable Term asRule(Term formula) {
    List<Implication> parts = Implication.of(formula);
    if (parts.size() != 1) {
      return null;
    }
    List<Term> hypotheses = parts.get(0).hypotheses();
    Term conclusion = parts.get(0).conclusion();
    if (conclusion.is(OR)) {
      List<Term> denied = List.of(Literals.negate(conclusion.arg(0)));
      return asRule(Literals.implication(Lists.concat(hypotheses, denied), conclusion.arg(1)));
    }
    if (conclusion.is(EQUAL) || conclusion.is(IFF)) {
      for (int side = 0; side < 2; side++) {
        Term left = conclusion.arg(side);
        Term right = conclusion.arg(1 - side);
        if (rewrites(left, right) && !Lists.any(hypotheses, h -> leadsBack(h, left))) {
          return Literals.implication(hypotheses, ((App) conclusion).fn().of(left, right));
        }
      }
    }
    Term atom = Literals.atom(conclusion);
    boolean specific =
        atom instanceof App app
            && app.fn() != IF
            && app.fn() != OR
            && Terms.anyApp(atom, inner -> inner.fn().op() == Op.OTHER);
    return specific
            && !Lists.any(hypotheses, h -> leadsBack(h, atom))
            && !conclusion.is(EQUAL)
            && !conclusion.is(IFF)
        ? formula
        : null;
  }

  /** Whether relieving the hypothesis would try the same rule again, on something no smaller. */
  private boolean leadsBack(Term hypothesis, Term left) {
    return Terms.anyApp(
        hypothesis,
        app -> app.nodes() >= left.nodes() && Matcher.match(left, app, Bindings.NONE) != null);
  }

  /**
   * Whether the left side may be rewritten to the right: it is greater, or they differ only in the
   * order of variables.
   */
  boolean rewrites(Term left, Term right) {
    if (!(left instanceof App app)
        || app.fn() == IF
        || app.fn().op() == Op.CONSTRUCTOR
        || left.equals(right)) {
      return false;
    }
    return simplifies(app, right)
        || (Matcher.match(left, right, Bindings.NONE) != null
            && Matcher.match(right, left, Bindings.NONE) != null
            && Terms.variables(left).equals(Terms.variables(right)));
  }

  /**
   * Whether the right side is less by the order; or fixes an accumulator; or has fewer calls of the
   * left's own functions, and no others.
   */
  boolean simplifies(App left, Term right) {
    if (isGreater(left, right) || takesOutAccumulator(left, right) || becomesPartner(left, right)) {
      return true;
    }
    List<Fn> spare = ownCalls(left);
    return Lists.all(ownCalls(right), spare::remove)
        && !spare.isEmpty()
        && right.variableCount() <= left.variableCount()
        && Terms.variables(left).containsAll(Terms.variables(right));
  }

  /** Whether the right side is only a partner of the left's function, as its sum over a list is. */
  private boolean becomesPartner(App left, Term right) {
    Recursion recursion = theory.info(left.fn()).recursion();
    return recursion != null
        && right instanceof App call
        && call.fn() != left.fn()
        && recursion.clique().contains(call.fn())
        && Terms.distinctVariables(call.args())
        && Terms.apps(left, Conjectures::isUsers).size() > 1
        && Terms.variables(left).containsAll(Terms.variables(right));
  }

  /** Whether the right side joins what is in the accumulator to the result for an empty one. */
  private boolean takesOutAccumulator(App left, Term right) {
    return right instanceof App join
        && Terms.anyApp(left, app -> accumulates(theory.info(app.fn())))
        && !Terms.calls(left, join.fn())
        && right.nodes() <= 2 * left.nodes()
        && Lists.any(
            Arrays.asList(join.args()),
            arg -> arg.nodes() == left.nodes() && RuleMaker.fixesArgument(left, arg));
  }

  private static List<Fn> ownCalls(Term term) {
    List<Fn> calls = new ArrayList<>();
    Terms.forEachApp(
        term,
        app ->
            calls.addAll(
                app.fn().op() == Op.OTHER && app.fn().id() >= Core.functions().size()
                    ? List.of(app.fn())
                    : List.of()));
    return calls;
  }

  private boolean isGreater(Term left, Term right) {
    if (!(left instanceof App big) || right instanceof Var) {
      return left != right && left instanceof App && Terms.contains(left, right);
    }
    if (!(right instanceof App small)) {
      return true;
    }
    for (Term arg : big.args()) {
      if (arg.equals(right) || isGreater(arg, right)) {
        return true;
      }
    }
    if (big.fn() == small.fn()) {
      int first = firstDifference(big, small);
      if (first < 0 || !isGreater(big.arg(first), small.arg(first))) {
        return false;
      }
    } else if (rank(big.fn()) < rank(small.fn())) {
      return false;
    }
    return Lists.all(Arrays.asList(small.args()), arg -> isGreater(left, arg));
  }

  /** The place at which two calls first differ, with an accumulator's last of all; or -1. */
  private int firstDifference(App one, App other) {
    FnInfo info = theory.info(one.fn());
    Recursion recursion = info.recursion();
    long measured =
        recursion == null || !accumulates(info)
            ? 0
            : Arrays.stream(recursion.controllers()).reduce(0, (a, b) -> a | b);
    return IntStream.range(0, one.args().length)
        .filter(i -> (measured >> i & 1) != 0 && !one.arg(i).equals(other.arg(i)))
        .findFirst()
        .orElse(Arrays.mismatch(one.args(), other.args()));
  }

  /**
   * Functions are rewritten towards simpler ones. From the bottom: constructors, logic, built-in
   * arithmetic, and then the rest by depth of definition, with those that have an accumulator on
   * top.
   */
  private long rank(Fn fn) {
    Long known = ranks.get(fn);
    if (known == null) {
      FnInfo info = theory.info(fn);
      long tier =
          fn.op() == Op.CONSTRUCTOR
              ? 0
              : fn.inShell() || fn.op() == Op.RECOGNIZER
                  ? 1
                  : (fn.id() < Core.functions().size() && fn != MEMBER) || fn.op() == Op.LISP
                      ? 2
                      : accumulates(info) ? 4 : 3;
      long level =
          tier < 3
              ? fn == TIMES || fn == INT_TIMES || fn == Lisp.TIMES ? 1 : 0
              : 2L * info.level() + (info.type().arguments() == 0 ? 1 : 0);
      known = tier << 48 | level << 24 | fn.id();
      ranks.put(fn, known);
    }
    return known;
  }

  /** Whether a recursive call builds up an argument that no measure looks at. */
  static boolean accumulates(FnInfo info) {
    Definition definition = info.definition();
    Recursion recursion = definition == null ? null : definition.recursion();
    if (definition == null || recursion == null) {
      return false;
    }
    long measured = Arrays.stream(recursion.controllers()).reduce(0, (a, b) -> a | b);
    return Lists.any(
        recursion.dual(),
        branch ->
            Lists.any(
                branch.calls(),
                call ->
                    IntStream.range(0, call.args().length)
                        .anyMatch(
                            i ->
                                (measured >> i & 1) == 0
                                    && call.arg(i) instanceof App built
                                    && built.fn().op() != Op.ACCESSOR
                                    && Terms.contains(built, definition.formals().get(i)))));
  }
}
