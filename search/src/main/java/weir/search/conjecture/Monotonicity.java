package weir.search.conjecture;

import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.waterfall.linear.Lineariser;

/**
 * Where the stuck goal calls a function on arguments that differ in one number, that the function
 * rises or falls with that argument. A predicate rises if it stays true.
 */
public final class Monotonicity implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Set<App> calls = new LinkedHashSet<>();
    for (Term literal : stuck.clause()) {
      Term atom = Literals.atom(literal);
      for (Term part :
          Lineariser.isComparison(atom) ? List.of(atom.arg(0), atom.arg(1)) : List.of(atom)) {
        if (part instanceof App call && Conjectures.isUsers(call)) {
          calls.add(call);
        }
      }
    }
    stuck.workspace().budget().spend((long) calls.size() * calls.size());
    return calls.stream()
        .flatMap(one -> calls.stream().flatMap(other -> between(one, other, stuck)))
        .distinct()
        .filter(stuck.tests()::supports)
        .map(formula -> new Conjecture(formula, false, null));
  }

  private static Stream<Term> between(App one, App other, StuckGoal stuck) {
    int place = one.fn() == other.fn() ? Arrays.mismatch(one.args(), other.args()) : -1;
    if (place < 0 || !one.with(place, other.arg(place)).equals(other)) {
      return Stream.empty();
    }
    int arity = one.fn().arity();
    List<Var> variables = Conjectures.variables(arity + 1);
    Map<Var, Fn> types = new HashMap<>();
    for (int i = 0; i <= arity; i++) {
      Fn type = stuck.typeOf(i < arity ? one.arg(i) : other.arg(place));
      types.putAll(type == null ? Map.of() : Map.of(variables.get(i), type));
    }
    Fn order = less(types.get(variables.get(place)), stuck.laboratory().theory());
    App small = (App) one.fn().of(variables.subList(0, arity));
    Term large = small.with(place, variables.get(arity));
    boolean predicate = stuck.workspace().types().isBoolean(one, Facts.NONE);
    Fn result = less(stuck.typeOf(one), stuck.laboratory().theory());
    if (order == null || (!predicate && result == null)) {
      return Stream.empty();
    }
    Term ordered = NOT.of(order.of(variables.get(arity), variables.get(place)));
    BiFunction<Term, Term, Term> atMost =
        (low, high) ->
            result == null
                ? Conjectures.guarded(List.of(low, ordered), high, types)
                : Conjectures.guarded(List.of(ordered), NOT.of(result.of(high, low)), types);
    return Stream.of(atMost.apply(small, large), atMost.apply(large, small));
  }

  /** The order of a type of numbers; null for any other type. */
  static @Nullable Fn less(@Nullable Fn type, Theory theory) {
    return type == NUMBERP || type == INTP || type == Lisp.RATIONALP
        ? Basics.of(theory).less(type != NUMBERP)
        : null;
  }
}
