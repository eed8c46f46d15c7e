package weir.waterfall.equality;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Scope;
import weir.waterfall.proof.Complexity;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Substitution;

/**
 * The third stage: uses an equality hypothesis by substituting one side for the other, and under
 * induction throws the hypothesis away. Replacing equals, and dropping a hypothesis, are both
 * sound.
 */
public final class Fertilisation implements Stage {
  private final Workspace workspace;
  private final Scope scope;
  private final boolean underInduction;
  private final boolean inductionHinted;

  public Fertilisation(Workspace workspace, boolean underInduction) {
    this.workspace = workspace;
    this.scope = workspace.scope();
    this.underInduction = underInduction;
    this.inductionHinted = workspace.hints().induct() != null;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> clause = goal.clause();
    for (int i = 0; i < clause.size(); i++) {
      Term equation = Literals.atom(clause.get(i));
      boolean related =
          scope.conventions().substitutesEquivalents()
              && Substitution.assumed(clause.get(i), scope) != null;
      if (equation == clause.get(i)
          || !(related || equation.is(EQUAL))
          || wasUsed(equation, goal)) {
        continue;
      }
      List<Term> others = Lists.without(clause, i);
      boolean left = isReplaceable(equation.arg(0), others);
      boolean right = isReplaceable(equation.arg(1), others);
      boolean either = left && right;
      if (either) {
        left = Complexity.level(equation.arg(0), scope) >= Complexity.level(equation.arg(1), scope);
      }
      if (!related && (left || right)) {
        return substitute(clause, i, left ? 0 : 1);
      }
      for (int side :
          either
              ? List.of(left ? 0 : 1, left ? 1 : 0)
              : left || right ? List.of(left ? 0 : 1) : List.<Integer>of()) {
        boolean kept =
            equation.arg(1 - side) instanceof Value || !(underInduction || inductionHinted);
        Step step = Substitution.of(clause, i, side, kept, workspace);
        if (step != null) {
          return step;
        }
      }
    }
    return null;
  }

  private static boolean wasUsed(Term equation, Goal goal) {
    return Lists.any(
        goal.history(),
        step -> step.detail() instanceof Step.Substituted s && s.equation().equals(equation));
  }

  /** Constructions and fresh destructions are better kept than replaced. */
  private boolean isReplaceable(Term side, List<Term> others) {
    boolean destruction =
        side instanceof App app
            && scope.of(app.fn()).elim() != null
            && Lists.all(Arrays.asList(app.args()), a -> a instanceof Var);
    return (side instanceof Var || (!isConstruction(side) && !destruction))
        && Terms.anyContains(others, side);
  }

  private static boolean isConstruction(Term term) {
    return !Terms.anyApp(term, app -> app.fn().op() != Op.CONSTRUCTOR);
  }

  private Step substitute(List<Term> clause, int index, int side) {
    Term equation = clause.get(index).arg(0);
    Term old = equation.arg(side);
    Term replacement = equation.arg(1 - side);
    boolean constant = replacement instanceof Value;
    boolean kept = constant || !(underInduction || inductionHinted);
    boolean crossed =
        underInduction && !constant && onSide(clause, 0, old) && onSide(clause, 1, old);
    List<Term> result = new ArrayList<>();
    for (int i = 0; i < clause.size(); i++) {
      Term literal = clause.get(i);
      if (i == index) {
        if (kept) {
          result.add(literal);
        }
      } else if (!crossed || (literal.is(NOT) && literal.arg(0).is(EQUAL))) {
        result.add(Terms.replace(literal, old, replacement));
      } else {
        result.add(
            literal.is(EQUAL)
                ? ((App) literal).with(side, Terms.replace(literal.arg(side), old, replacement))
                : literal);
      }
    }
    return new Step(
        List.of(result), Set.of(), new Step.Substituted(equation, old, replacement, crossed, kept));
  }

  private static boolean onSide(List<Term> clause, int side, Term term) {
    return Lists.any(
        clause, literal -> literal.is(EQUAL) && Terms.contains(literal.arg(side), term));
  }
}
