package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.typed.lang.Type;

/** Functions that call each other and may not terminate, cut off where a measure fails to fall. */
final class PartialRecursion {
  private final Map<Fn, Item> members = new HashMap<>();
  private final Map<Item, Term> measures = new HashMap<>();
  private final Map<Item, Fn> beyond = new HashMap<>();

  private PartialRecursion(List<Item> group) {
    group.forEach(item -> members.put(item.fn, item));
  }

  /**
   * Guesses a measure for each function; null if one has none. Any guess is sound.
   *
   * @param standIn makes the function that takes over from one where it is cut off
   */
  static @Nullable PartialRecursion of(List<Item> group, Set<Fn> own, Function<Item, Fn> standIn) {
    PartialRecursion partial = new PartialRecursion(group);
    for (Item item : group) {
      Term gap = partial.gap(item);
      Term measure = gap != null ? gap : changingFormal(item, own);
      if (measure == null) {
        return null;
      }
      partial.measures.put(item, measure);
    }
    group.forEach(item -> partial.beyond.put(item, standIn.apply(item)));
    return partial;
  }

  private boolean recurs(Term term) {
    return Terms.anyApp(term, app -> members.containsKey(app.fn()));
  }

  /** If the recursion goes on while one number is below another, how far apart they are. */
  private @Nullable Term gap(Item item) {
    Term body = item.body;
    if (!body.is(IF)
        || !Integers.isComparison(body.arg(0))
        || recurs(body.arg(0))
        || recurs(body.arg(1)) == recurs(body.arg(2))) {
      return null;
    }
    Term low = body.arg(0).arg(0);
    Term high = body.arg(0).arg(1);
    return recurs(body.arg(1))
        ? INT_MINUS.of(high, low)
        : INT_PLUS.of(Num.ONE, INT_MINUS.of(low, high));
  }

  private static @Nullable Term changingFormal(Item item, Set<Fn> own) {
    for (Var formal : item.formals) {
      int place = item.formals.indexOf(formal);
      if (!Terms.anyApp(item.body, call -> call.is(item.fn) && call.arg(place) == formal)) {
        Predicate<App> takesApart =
            app ->
                app.fn().id() < 0
                    && !own.contains(app.fn())
                    && app.fn() != Arithmetic.ABS
                    && app.fn().arity() == 1
                    && app.arg(0) == formal;
        return Terms.anyApp(item.body, takesApart) ? COUNT.of(formal) : formal;
      }
    }
    return null;
  }

  Term measure(Item item) {
    return requireNonNull(measures.get(item));
  }

  /** The function that stands in for the item where a call would not lower the measure. */
  Fn beyond(Item item) {
    return requireNonNull(beyond.get(item));
  }

  Term body(Item item) {
    return guarded(item.body, measure(item));
  }

  private Term guarded(Term term, Term measure) {
    Term inner = term instanceof App app ? app.map(arg -> guarded(arg, measure)) : term;
    Item callee = inner instanceof App call ? members.get(call.fn()) : null;
    if (callee == null) {
      return inner;
    }
    Term[] args = ((App) inner).args();
    return IF.of(
        LESSP.of(Bindings.of(callee.formals, args).apply(measure(callee)), measure),
        inner,
        beyond(callee).of(args));
  }

  /**
   * Tail recursion has a solution: any constant where it loops. So have predicates whose calls are
   * all positive: the least.
   */
  static boolean isSolvable(List<Item> group) {
    PartialRecursion partial = new PartialRecursion(group);
    return Lists.all(group, item -> partial.isMonotone(item.body, item.result.equals(Type.BOOL)))
        && Lists.all(group, item -> item.result.equals(group.get(0).result));
  }

  private boolean isMonotone(Term term, boolean predicate) {
    if (!recurs(term)) {
      return true;
    }
    App app = (App) term;
    List<Term> args = Arrays.asList(app.args());
    if (members.containsKey(app.fn())) {
      return !Lists.any(args, this::recurs);
    }
    boolean connective =
        term.is(IF)
            && (!recurs(term.arg(0)) || (predicate && (term.arg(1) == T || term.arg(2) == F)));
    return (connective || (predicate && (term.is(AND) || term.is(OR))))
        && Lists.all(args, arg -> isMonotone(arg, predicate));
  }
}
