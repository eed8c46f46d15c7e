package weir.waterfall.quantifiers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Theory;

/**
 * The witnesses that an inductive predicate's rules suggest. To find an {@code r} with {@code
 * (steps (succ a) r)}, it takes a rule whose conclusion fits the rest, and finds its premises in
 * the goal.
 */
final class RuleWitnesses {
  private RuleWitnesses() {}

  /** Terms for those arguments of the call that are among the variables. */
  static List<Term> of(App call, Set<Var> wanted, List<Term> clause, Theory theory) {
    List<Term> found = new ArrayList<>();
    if (!theory.declarations().inductives().containsKey(call.fn())) {
      return found;
    }
    for (RewriteRule rule : theory.info(call.fn()).rewrites().all()) {
      Bindings match = Bindings.NONE;
      List<Term> open = new ArrayList<>();
      for (int i = 0; i < call.args().length && match != null; i++) {
        if (call.arg(i) instanceof Var variable && wanted.contains(variable)) {
          open.add(rule.left().arg(i));
        } else {
          match = Matcher.match(rule.left().arg(i), call.arg(i), match);
        }
      }
      if (match != null) {
        Bindings all = assumed(rule.hypotheses(), match, Literals.negate(clause));
        found.addAll(all.apply(Lists.filter(open, all::covers)));
      }
    }
    return found;
  }

  /** The bindings, extended so that as many premises as can be are among the facts. */
  private static Bindings assumed(List<Term> premises, Bindings given, List<Term> facts) {
    Bindings all = given;
    for (Term premise : premises) {
      for (int i = 0; i < facts.size() && !all.covers(premise); i++) {
        all = Objects.requireNonNullElse(Matcher.match(premise, facts.get(i), all), all);
      }
    }
    return all;
  }
}
