package weir.events.explain;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/** Finds the user's rules that match a part of a stuck goal, and says what stopped each. */
final class NearMisses {
  private static final int MOST = 5;
  private static final int STEPS = 200_000;

  private NearMisses() {}

  static List<String> of(List<List<Term>> stuck, Theory theory, Hints hints, Prose prose) {
    Map<Name, String> found = new LinkedHashMap<>();
    for (List<Term> clause : stuck) {
      Workspace workspace = new Workspace(theory, hints, new Budget(STEPS, Clock.NONE));
      workspace.watch(
          (rule, target, hypothesis, steps) -> {
            if (isUsers(rule)
                && Terms.anyContains(clause, target)
                && target.nodes() + hypothesis.nodes() < 120
                && !found.containsKey(rule)
                && isTelling(rule, hypothesis, clause, theory)) {
              found.putIfAbsent(
                  rule,
                  rule
                      + " matches "
                      + prose.show(target)
                      + ", but needs "
                      + prose.show(hypothesis)
                      + ".");
            }
          });
      workspace
          .budget()
          .attempt(STEPS, () -> new Simplifier(workspace, Focus.NONE).apply(new Goal(clause)));
      Set<App> calls = new LinkedHashSet<>();
      clause.stream()
          .filter(literal -> literal.nodes() < 2_000)
          .forEach(literal -> Terms.forEachApp(literal, calls::add));
      for (App call : Lists.filter(calls, each -> each.nodes() < 60)) {
        for (RewriteRule rule : theory.info(call.fn()).rewrites().all()) {
          if (isUsers(rule.name())
              && !workspace.scope().isEnabled(rule.name())
              && Matcher.match(rule.left(), call, Bindings.NONE) != null) {
            found.putIfAbsent(
                rule.name(), rule.name() + " matches " + prose.show(call) + ", but is disabled.");
          }
        }
      }
    }
    return found.values().stream().limit(MOST).toList();
  }

  private static boolean isUsers(Name rule) {
    return rule.event() > 0 && rule.origin() != Name.Origin.ADD_SHELL;
  }

  /**
   * A rule about ground zero alone, such as that for adding zero, matches nearly every goal. It is
   * worth a mention only if tests say that its hypothesis holds there.
   */
  private static boolean isTelling(Name rule, Term hypothesis, List<Term> clause, Theory theory) {
    Term formula = requireNonNull(theory.formula(rule));
    List<Term> given = Lists.concat(Lists.without(clause, clause.size() - 1), List.of(hypothesis));
    return Terms.anyApp(formula, call -> theory.info(call.fn()).name().event() > 0)
        || new Plausibility(theory, Budget.unlimited(Clock.NONE)).holds(given);
  }
}
