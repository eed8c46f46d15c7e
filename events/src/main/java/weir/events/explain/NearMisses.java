package weir.events.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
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
  private static final int MOST = 3;
  private static final int STEPS = 200_000;

  /** A rule that needs more than this, or matches more, would take too long to read about. */
  private static final int LARGEST = 120;

  /**
   * A rule that matches a call in a goal.
   *
   * @param needed the hypothesis that was not relieved; null if the rule is disabled
   */
  record Miss(Name rule, Term target, @Nullable Term needed) {
    String told(Prose prose) {
      return prose.show(rule)
          + " matches "
          + prose.show(target)
          + (needed == null ? ", but is disabled." : ", but needs " + prose.show(needed) + ".");
    }
  }

  private NearMisses() {}

  static List<Miss> of(List<List<Term>> stuck, Theory theory, Hints hints) {
    Map<Name, Miss> found = new LinkedHashMap<>();
    Prose prose = new Prose(theory, Prose.USUAL_WIDTH);
    for (List<Term> clause : stuck) {
      Workspace workspace = new Workspace(theory, hints, new Budget(STEPS, Clock.NONE));
      // The tests take their steps from the same budget, as a rule may be blocked many times.
      Plausibility tests = new Plausibility(theory, workspace.budget());
      workspace.watch(
          (rule, target, hypothesis, steps) -> {
            if (isUsers(rule)
                && !prose.show(rule).isEmpty()
                && !found.containsKey(rule)
                && !hypothesis.is(Lisp.ADVICE)
                && Terms.anyContains(clause, target)
                && target.nodes() + hypothesis.nodes() < LARGEST
                && (isOwn(rule, theory) || seemsToHold(hypothesis, clause, tests))) {
              found.put(rule, new Miss(rule, target, hypothesis));
            }
          });
      workspace
          .budget()
          .attempt(STEPS, () -> new Simplifier(workspace, Focus.NONE).apply(new Goal(clause)));
      for (Term literal : Lists.filter(clause, TermText::isModest)) {
        for (App call : Terms.apps(literal, each -> each.nodes() < LARGEST)) {
          for (RewriteRule rule : theory.info(call.fn()).rewrites().all()) {
            if (isUsers(rule.name())
                && isOwn(rule.name(), theory)
                && !workspace.scope().isEnabled(rule.name())
                && Matcher.match(rule.left(), call, Bindings.NONE) != null) {
              found.putIfAbsent(rule.name(), new Miss(rule.name(), call, null));
            }
          }
        }
      }
    }
    return found.values().stream().limit(MOST).toList();
  }

  /** The hypotheses that were needed, each as a goal about which a lemma might be found. */
  static List<List<Term>> needs(List<Miss> misses) {
    return misses.stream().map(Miss::needed).filter(Objects::nonNull).map(List::of).toList();
  }

  private static boolean isUsers(Name rule) {
    return rule.event() > 0 && rule.origin() != Name.Origin.ADD_SHELL;
  }

  /** A bundled rule, such as that for adding zero, matches nearly every goal. */
  private static boolean isOwn(Name rule, Theory theory) {
    Reading reading = Reading.of(rule.event(), theory);
    Dialect dialect = theory.notation().dialect();
    return dialect != null
        ? !dialect.isBuiltIn(rule)
        : reading == null || !reading.source.isBundled();
  }

  private static boolean seemsToHold(Term hypothesis, List<Term> clause, Plausibility tests) {
    List<Term> given = Lists.concat(Lists.without(clause, clause.size() - 1), List.of(hypothesis));
    return tests.supports(Literals.formula(given));
  }
}
