package weir.typed.translate;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.typed.lang.Type;

/**
 * Guesses where a recursion that stops at an equation of integers ends: a counter must start on the
 * side of its goal from which it moves. Any guess is sound, as the function fails elsewhere.
 */
final class Domain {
  private Domain() {}

  /** A test of the item's formals; null if its body suggests none. */
  static @Nullable Term of(Item item) {
    List<Term> tests = new ArrayList<>();
    for (Var counter : item.formals) {
      int place = item.formals.indexOf(counter);
      List<Term> goals = new ArrayList<>();
      Terms.forEachApp(item.body, app -> goals.addAll(goal(app, counter, item)));
      if (Type.INT.equals(item.sorts.get(counter))
          && !goals.isEmpty()
          && Terms.anyApp(item.body, call -> call.is(item.fn) && call.arg(place) != counter)) {
        boolean rises =
            Terms.anyApp(item.body, call -> call.is(item.fn) && isSum(call.arg(place), counter));
        Term goal =
            rises
                ? Collections.max(goals, TermOrder::compare)
                : Collections.min(goals, TermOrder::compare);
        tests.add(
            rises
                ? NOT.of(INT_LESS.of(goal, counter))
                : goal == Num.ZERO ? NUMBERP.of(counter) : NOT.of(INT_LESS.of(counter, goal)));
      }
    }
    return tests.isEmpty() ? null : Terms.nest(AND, tests, T);
  }

  /** What the test equates the counter with, if that is a natural number or another formal. */
  private static List<Term> goal(App test, Var counter, Item item) {
    if (!test.is(EQUAL) || (test.arg(0) != counter && test.arg(1) != counter)) {
      return List.of();
    }
    Term other = test.arg(test.arg(0) == counter ? 1 : 0);
    return other instanceof Num || item.formals.contains(other) ? List.of(other) : List.of();
  }

  private static boolean isSum(Term term, Var counter) {
    return term.is(INT_PLUS) && (term.arg(0) == counter || term.arg(1) == counter);
  }
}
