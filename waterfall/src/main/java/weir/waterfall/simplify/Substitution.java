package weir.waterfall.simplify;

import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Scope;
import weir.shells.types.Facts;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * Uses a hypothesis that two terms are equivalent: one gives way to the other wherever the
 * congruences show that a literal's truth cannot change. It is the rewriter's work, with no rule
 * but those.
 */
public final class Substitution {
  private Substitution() {}

  /** The equivalence that the literal denies; null if it is not of that kind. */
  public static @Nullable App assumed(Term literal, Scope scope) {
    return literal.is(NOT)
            && literal.arg(0) instanceof App call
            && !scope.relations().isEmpty()
            && scope.relations().equivalence(call.fn()) != null
        ? call
        : null;
  }

  /** The stage that does away with a variable that is equivalent to a term, if it can do so. */
  public static Stage ofVariables(Workspace workspace) {
    return goal -> {
      List<Term> clause = goal.clause();
      for (int i = 0; i < clause.size(); i++) {
        App related = assumed(clause.get(i), workspace.scope());
        for (int side = 0; related != null && side < 2; side++) {
          Step step =
              related.arg(side) instanceof Var variable
                      && !Terms.contains(related.arg(1 - side), variable)
                  ? of(clause, i, side, false, workspace)
                  : null;
          if (step != null && !Terms.anyContains(step.subgoals().get(0), related.arg(side))) {
            return new Step(
                step.subgoals(), step.used(), new Step.Simplified(false, List.of()), step.reason());
          }
        }
      }
      return null;
    };
  }

  /**
   * The step that replaces that side of the hypothesis at the index; null if it changes nothing.
   *
   * @param kept whether the hypothesis stays
   */
  public static @Nullable Step of(
      List<Term> clause, int index, int side, boolean kept, Workspace workspace) {
    App related = (App) clause.get(index).arg(0);
    Term old = related.arg(side);
    Rewriter rewriter = Rewriter.withOnly(workspace.scope().relations().names(), workspace);
    rewriter.situation.substitution = new Equivalences.Direction(related, side);
    Facts facts = Facts.NONE.with(related, TypeSet.NOT_FALSE);
    List<Term> result = new ArrayList<>(clause);
    List<Conversion> conversions = new ArrayList<>();
    boolean changed = false;
    for (int i = 0; i < clause.size(); i++) {
      Term literal = clause.get(i);
      if (i != index && Terms.contains(literal, old)) {
        Term atom = rewriter.rewrite(Literals.atom(literal), Bindings.NONE, facts, Aim.TRUTH);
        result.set(i, literal.is(NOT) ? NOT.of(atom) : atom);
        changed |= Terms.occurrences(atom, old) < Terms.occurrences(literal, old);
      }
      Conversion steps = rewriter.trail.take(0);
      conversions.add(literal.is(NOT) ? Conversion.at(0, steps) : steps);
    }
    // No case is made here for a side condition, so a result that rests on one is of no use.
    if ((!changed && Terms.anyContains(Lists.without(clause, index), old))
        || !rewriter.trail.support().assumptions().isEmpty()) {
      return null;
    }
    List<Term> subgoal = kept ? result : Lists.without(result, index);
    Refutation reason = Refutation.subgoal(subgoal);
    for (int i = 0; i < clause.size(); i++) {
      reason =
          conversions.get(i) == Conversion.NONE
              ? reason
              : Laws.rewritten(clause.get(i), conversions.get(i), reason);
    }
    Set<Name> used = new LinkedHashSet<>(rewriter.workspace.scope().typeRulesUsed());
    rewriter.trail.drainInto(used);
    return new Step(
        List.of(subgoal),
        used,
        new Step.Substituted(related, old, related.arg(1 - side), false, kept),
        reason);
  }
}
