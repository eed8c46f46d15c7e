package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Schema;

/**
 * An induction that takes two variables apart together, for a goal that equates one function's
 * values on each: that it is injective, or cancels. The second variable is not in the measure, so a
 * hypothesis may replace it by anything.
 */
final class Lockstep {
  private Lockstep() {}

  static List<Schema> of(List<Term> clause, List<Schema> schemata) {
    for (Schema first : schemata) {
      for (Schema second : schemata) {
        if (Lists.any(clause, literal -> equates(literal, first, second))) {
          Var leader = first.changedVariables().get(0);
          Var follower = second.changedVariables().get(0);
          return first.measure().variables().contains(follower)
              ? List.of()
              : List.of(
                  first.absorbing(
                      second, Lists.map(first.cases(), step -> joined(step, leader, follower))));
        }
      }
    }
    return List.of();
  }

  private static boolean equates(Term literal, Schema first, Schema second) {
    Term atom = Literals.atom(literal);
    return atom.is(EQUAL)
        && first.changedVariables().size() == 1
        && second.changedVariables().size() == 1
        && first.terms().contains(atom.arg(0))
        && Bindings.of(first.changedVariables().get(0), second.changedVariables().get(0))
            .apply(atom.arg(0))
            .equals(atom.arg(1));
  }

  private static Schema.Case joined(Schema.Case step, Var leader, Var follower) {
    return new Schema.Case(
        step.tests(),
        Lists.map(
            step.substitutions(),
            own -> {
              Map<Var, Term> both = new LinkedHashMap<>(own);
              both.put(
                  follower, Bindings.of(leader, follower).apply(own.getOrDefault(leader, leader)));
              return both;
            }));
  }
}
