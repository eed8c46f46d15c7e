package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.waterfall.proof.Complexity;

/**
 * Whether unfolding one call is worth keeping. It only steers: any unfolding is sound.
 *
 * <p>The rule is that unfolding must not be able to go on for ever. So each recursive call that it
 * leaves has to come from a supply that runs out. There are two: the terms that the goal has
 * already, which are finitely many, and the calls below this one in a well-founded order on their
 * arguments' bulk.
 *
 * @param opened the call being unfolded
 * @param recursion how its function recurs; null if it does not
 * @param eager whether it is one of the {@link EagerCalls}, and those are wanted
 */
record Progress(
    App opened, @Nullable Recursion recursion, Situation situation, Scope scope, boolean eager) {
  /** Whether every recursive call in what the unfolding gave is from one of the two supplies. */
  boolean isMadeBy(Term result) {
    int marks = recursion != null && recursion.clique().size() > 1 ? ~0 : opened.fn().mark();
    return !(result instanceof App app
        && app.mayCall(marks)
        && Terms.anyCall(app, marks, call -> recurs(call) && !isKnown(call) && !isLower(call)));
  }

  private boolean recurs(App call) {
    return call.fn() == opened.fn()
        || (recursion != null
            && recursion.clique().size() > 1
            && recursion.clique().contains(call.fn()));
  }

  /** The call is in the clause, or is made of parts of the goal that simplification began with. */
  private boolean isKnown(App call) {
    for (Term arg : call.args()) {
      if (!situation.rootHas(arg)) {
        return situation.clauseHas(call);
      }
    }
    return true;
  }

  private boolean isLower(App call) {
    if (recursion == null) {
      return false;
    }
    long[] measured = recursion.controllers();
    if (call.fn() == opened.fn()) {
      for (long positions : measured) {
        if (isLower(call, positions) || (eager && EagerCalls.descends(call, opened, positions))) {
          return true;
        }
      }
      return false;
    }
    // Partners share one measure, each on arguments of its own. A node may also hand its children
    // over filtered or reversed: that uses up a constructor, and the partner is left with none.
    Recursion partner =
        requireNonNull(requireNonNull(scope.of(call.fn()).info().definition()).recursion());
    return bulk(call, partner.controllers()[0]) < bulk(opened, measured[0])
        || (hasOnly(opened, measured[0], Op.CONSTRUCTOR)
            && hasOnly(call, partner.controllers()[0], Op.OTHER));
  }

  /**
   * Bulk in the measured positions falls. Constants there have no bulk to lose, but they bound the
   * recursion by themselves, so then it is enough that the step is of use to any other argument.
   */
  private boolean isLower(App call, long measured) {
    if (bulk(call, measured) < bulk(opened, measured)) {
      return true;
    }
    boolean gains = false;
    for (int i = 0; i < call.fn().arity(); i++) {
      if ((measured >> i & 1) == 0) {
        gains = gains || Complexity.bulk(call.arg(i)) < Complexity.bulk(opened.arg(i));
      } else if (!(call.arg(i) instanceof Value)) {
        return false;
      }
    }
    return gains;
  }

  private static long bulk(App call, long positions) {
    long bulk = 0;
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      bulk += Complexity.bulk(call.arg(Long.numberOfTrailingZeros(rest)));
    }
    return bulk;
  }

  /** Whether there are such positions, and each holds a call of that kind. */
  private static boolean hasOnly(App call, long positions, Op kind) {
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      if (!(call.arg(Long.numberOfTrailingZeros(rest)) instanceof App arg
          && arg.fn().op() == kind)) {
        return false;
      }
    }
    return positions != 0;
  }
}
