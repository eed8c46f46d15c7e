package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.proof.Schema;

/**
 * An induction for a goal that equates a term with the same term in other variables: that a
 * function is injective, or cancels, or that a printed form can be read in one way only. Whatever a
 * hypothesis does to one side it does to the other. The variables of that other side are not in the
 * measure, so a hypothesis may replace them by anything.
 */
final class Lockstep {
  private Lockstep() {}

  /**
   * The schema, if there is one.
   *
   * @param schemata the ordinary ones, the best first
   */
  static List<Schema> of(List<Term> clause, List<Schema> schemata) {
    for (App equation : Terms.apps(Literals.formula(clause), app -> app.is(EQUAL))) {
      Map<Var, Term> mirror = mirror(equation.arg(0), equation.arg(1));
      for (Schema schema : schemata) {
        if (!mirror.isEmpty()
            && !Collections.disjoint(schema.measure().variables(), mirror.keySet())
            && Collections.disjoint(schema.measure().variables(), mirror.values())
            && Lists.any(schema.terms(), call -> Terms.contains(equation.arg(0), call))) {
          return List.of(mirrored(schema, mirror));
        }
      }
    }
    return List.of();
  }

  /**
   * For a call on a counter and on what another call makes of a list, the induction that takes a
   * step in both; none if the two best schemata are not like that.
   */
  static List<Schema> together(List<Schema> schemata) {
    for (Schema outer : schemata) {
      for (Schema inner : schemata) {
        if (outer.substitutions().size() == 1
            && inner.substitutions().size() == 1
            && Collections.disjoint(outer.measure().variables(), inner.changedVariables())
            && Collections.disjoint(outer.changedVariables(), inner.measure().variables())
            && Lists.any(
                outer.terms(), call -> Lists.any(inner.terms(), List.of(call.args())::contains))) {
          Map<Var, Term> both = new LinkedHashMap<>(outer.substitutions().get(0));
          inner
              .changedVariables()
              .forEach(
                  each -> both.put(each, inner.substitutions().get(0).getOrDefault(each, each)));
          return List.of(
              outer.absorbing(
                  inner,
                  Lists.map(
                      outer.cases(),
                      step ->
                          new Schema.Case(
                              step.tests(), Lists.map(step.substitutions(), each -> both)))));
        }
      }
    }
    return List.of();
  }

  /** The new variables that turn the one term into the other; none if no renaming does. */
  private static Map<Var, Term> mirror(Term one, Term other) {
    Bindings match = one instanceof App ? Matcher.match(one, other, Bindings.NONE) : null;
    Map<Var, Term> moved = new LinkedHashMap<>(match == null ? Map.of() : match.toMap());
    moved.entrySet().removeIf(pair -> pair.getKey() == pair.getValue());
    return Terms.distinctVariables(moved.values().toArray(new Term[0]))
            && Collections.disjoint(moved.values(), Terms.variables(one))
        ? moved
        : Map.of();
  }

  private static Schema mirrored(Schema schema, Map<Var, Term> mirror) {
    Bindings across = Bindings.of(mirror);
    UnaryOperator<Map<Var, Term>> doubled =
        own -> {
          Map<Var, Term> both = new LinkedHashMap<>(own);
          mirror.forEach(
              (leader, follower) ->
                  both.put((Var) follower, across.apply(own.getOrDefault(leader, leader))));
          return both;
        };
    Set<Var> changing = new LinkedHashSet<>(schema.changeables());
    changing.addAll(Terms.variables(mirror.values()));
    return new Schema(
        Lists.map(
            schema.cases(),
            step -> new Schema.Case(step.tests(), Lists.map(step.substitutions(), doubled))),
        schema.measure(),
        changing,
        schema.unchangeables(),
        schema.controllers(),
        Lists.union(schema.terms(), Lists.map(schema.terms(), call -> (App) across.apply(call))),
        schema.votes());
  }
}
