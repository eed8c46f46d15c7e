package weir.search.conjecture;

import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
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
import weir.logic.term.Integers;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.shells.types.Facts;

/**
 * Where the stuck goal calls a function on arguments that differ in one number, that the function
 * rises or falls with that argument. A predicate rises if it stays true.
 */
public final class Monotonicity implements LemmaSource {
  @Override
  public Stream<Conjecture> guess(Impasse impasse) {
    Set<App> calls = new LinkedHashSet<>();
    for (Term literal : impasse.clause()) {
      Term atom = Literals.atom(literal);
      for (Term part :
          Integers.isComparison(atom) ? List.of(atom.arg(0), atom.arg(1)) : List.of(atom)) {
        if (part instanceof App call && Conjectures.isUsers(call)) {
          calls.add(call);
        }
      }
    }
    impasse.workspace().budget().spend((long) calls.size() * calls.size());
    return calls.stream()
        .flatMap(one -> calls.stream().flatMap(other -> between(one, other, impasse)))
        .distinct()
        .filter(impasse.tests()::supports)
        .map(formula -> new Conjecture(formula, false, null));
  }

  /** That each predicate of a bound stays true as the bound is loosened, as a rule. */
  public static Stream<Conjecture> ofPredicates(Laboratory laboratory) {
    List<Term> laws = new ArrayList<>();
    for (Vocabulary.Word word : laboratory.exploration().vocabulary().predicates()) {
      List<Var> variables = Conjectures.variables(word.args().size() + 1);
      Var other = variables.get(word.args().size());
      App known = (App) word.fn().of(variables.subList(0, word.args().size()));
      for (int place = 0; place < word.args().size(); place++) {
        Fn order = less(Conjectures.recognizer(word.args().get(place), laboratory.theory()));
        if (order != null) {
          Term own = known.arg(place);
          for (Term looser : List.of(order.of(own, other), order.of(other, own))) {
            laws.add(
                Literals.implication(List.of(known.with(place, other), NOT.of(looser)), known));
          }
        }
      }
    }
    return laws.stream().filter(laboratory.tests()::supports).map(Conjecture::rule);
  }

  private static Stream<Term> between(App one, App other, Impasse impasse) {
    int place = one.fn() == other.fn() ? Arrays.mismatch(one.args(), other.args()) : -1;
    if (place < 0 || !one.with(place, other.arg(place)).equals(other)) {
      return Stream.empty();
    }
    int arity = one.fn().arity();
    List<Var> variables = Conjectures.variables(arity + 1);
    Map<Var, Fn> types = new HashMap<>();
    for (int i = 0; i <= arity; i++) {
      Fn type = impasse.typeOf(i < arity ? one.arg(i) : other.arg(place));
      types.putAll(type == null ? Map.of() : Map.of(variables.get(i), type));
    }
    Fn order = less(types.get(variables.get(place)));
    App small = (App) one.fn().of(variables.subList(0, arity));
    Term large = small.with(place, variables.get(arity));
    boolean predicate = impasse.workspace().types().isBoolean(one, Facts.NONE);
    Fn result = less(impasse.typeOf(one));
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

  private static @Nullable Fn less(@Nullable Fn type) {
    return type == NUMBERP ? LESSP : type == INTP ? INT_LESS : null;
  }
}
