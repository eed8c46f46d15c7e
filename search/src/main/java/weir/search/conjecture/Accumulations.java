package weir.search.conjecture;

import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.INTP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * For a goal that equates a {@link Loop} with its specification: from any value of the accumulator,
 * the loop joins the specification's value to that. If the loop works off a stack that starts with
 * one item, it does so for the top item and goes on with the others.
 */
final class Accumulations {
  private Accumulations() {}

  static Stream<Conjecture> guess(Loop loop, StuckGoal stuck) {
    List<Var> constants =
        Lists.filter(loop.start().keySet(), state -> loop.startOf(state) instanceof Value);
    boolean stacked =
        Lists.any(loop.start().values(), start -> start instanceof App list && isPush(list));
    // With a second constant there is a counter. A list's accumulator alone is for Generalisations.
    if (constants.size() != 1 || !(stacked || loop.startOf(constants.get(0)) instanceof Num)) {
      return Stream.empty();
    }
    Var accumulator = constants.get(0);
    List<Conjecture> guesses = new ArrayList<>();
    for (Term literal : Lists.filter(stuck.clause(), each -> each.is(EQUAL))) {
      int side = List.of(((App) literal).args()).indexOf(loop.call());
      if (side >= 0 && !Terms.contains(literal.arg(1 - side), loop.call())) {
        for (Term join : joins(accumulator, literal.arg(1 - side), loop, stuck)) {
          guesses.add(conjecture(loop, accumulator, join, literal, stuck));
        }
      }
    }
    return guesses.stream().filter(guess -> stuck.tests().supports(guess.formula()));
  }

  /** The accumulator and the wanted value, put together by each operator in sight. */
  private static List<Term> joins(Var accumulator, Term wanted, Loop loop, StuckGoal stuck) {
    List<Term> joins = new ArrayList<>();
    Term both = CONS.of(loop.call(), wanted);
    for (Fn fn : Conjectures.reached(both, stuck.laboratory().theory())) {
      if (isOperator(fn) && fn != loop.call().fn()) {
        joins.addAll(List.of(fn.of(accumulator, wanted), fn.of(wanted, accumulator)));
      }
    }
    return joins;
  }

  private static boolean isOperator(Fn fn) {
    return fn.arity() == 2
        && (fn.op() == Op.OTHER
            || fn.op() == Op.PLUS
            || fn.op() == Op.TIMES
            || fn == Lisp.PLUS
            || fn == Lisp.TIMES);
  }

  private static Conjecture conjecture(
      Loop loop, Var accumulator, Term join, Term equation, StuckGoal stuck) {
    int place = List.of(loop.general().args()).indexOf(accumulator);
    App left = (App) loop.call().with(place, accumulator);
    Term right = join;
    Bindings instance = Bindings.of(accumulator, loop.startOf(accumulator));
    for (int i = 0; i < left.args().length; i++) {
      if (loop.general().arg(i) instanceof Var below
          && left.arg(i) instanceof App stack
          && isPush(stack)) {
        left = (App) left.with(i, stack.with(1, below));
        right = ((App) left.with(i, below)).with(place, join);
        instance = instance.with(below, stack.arg(1));
      }
    }
    Fn type =
        Integers.isOperation(((App) join).fn()) ? INTP : stuck.typeOf(loop.startOf(accumulator));
    Map<Var, Fn> types = type == null ? Map.of() : Map.of(accumulator, type);
    List<Term> hypotheses = Literals.negate(Lists.filter(stuck.clause(), each -> each != equation));
    return new Conjecture(
        Conjectures.guarded(hypotheses, EQUAL.of(left, right), types), false, instance, true);
  }

  /** Whether it is a list of one item, of the logic's or of a data type. */
  private static boolean isPush(App call) {
    return call.fn().op() == Op.CONSTRUCTOR
        && call.args().length == 2
        && call.arg(1) instanceof Value;
  }
}
