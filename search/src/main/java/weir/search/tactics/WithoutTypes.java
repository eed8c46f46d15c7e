package weir.search.tactics;

import static weir.logic.term.Core.NOT;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;

/**
 * The waterfall on the conjecture less the declared types that tests show it not to need. A type
 * such as a list of numbers is a recursive hypothesis, which an induction has to prove again of
 * each accumulator; so a typed statement can be harder than the same one untyped.
 */
public final class WithoutTypes implements Tactic {
  /** Enough for what the waterfall's first attempts prove. */
  private static final long STEPS = 200_000;

  private static final int DEEPEST = 3;

  @Override
  public String name() {
    return "without types";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    Hints hints = problem.hints();
    return hints.script().isEmpty()
            && Lists.any(Conjectures.clause(problem.goal()), l -> isType(l, problem.theory()))
        ? List.of(new Attempt(0, STEPS, WithoutTypes::run))
        : List.of();
  }

  private static boolean isType(Term literal, Theory theory) {
    return literal.is(NOT)
        && literal.arg(0) instanceof App test
        && theory.declarations().typePredicates().containsValue(test.fn())
        && test.arg(0) instanceof Var;
  }

  private static @Nullable Settlement run(Context context) {
    Problem problem = context.problem();
    List<Term> whole = Conjectures.clause(problem.goal());
    List<Term> clause = whole;
    for (Term type : Lists.filter(whole, literal -> isType(literal, problem.theory()))) {
      List<Term> fewer = Lists.filter(clause, literal -> literal != type);
      clause = context.laboratory().tests().holds(fewer) ? fewer : clause;
    }
    if (clause == whole) {
      return null;
    }
    Term general = Literals.formula(clause);
    Workspace workspace = context.workspace();
    Proof proof =
        Waterfall.prove(
            general, workspace, Strategy.classic(Plausibility::new, problem.method(), DEEPEST));
    List<Term> dropped =
        Lists.filter(whole, literal -> !Conjectures.clause(general).contains(literal));
    // The conjecture is the proved one with more hypotheses.
    Waterfall.Closer closer =
        goals -> {
          List<Term> subgoal = List.of(general);
          goals
              .get(0)
              .take(
                  new Step(
                      List.of(subgoal),
                      Set.of(),
                      new Step.Dropped(dropped),
                      Refutation.subgoal(subgoal, Bindings.NONE, Refutation.EXHAUST)));
          goals
              .get(0)
              .children()
              .get(0)
              .take(new Step(List.of(), proof.used(), new Step.Proved(proof)));
          return Set.of();
        };
    return proof.proved()
        ? Settlement.by(
            Waterfall.proveUnsplit(
                problem.goal(), workspace.with(problem.hints().expanding(List.of())), closer))
        : null;
  }
}
