package weir.search.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.graph.Advice;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.shells.sorts.Sorts;
import weir.waterfall.proof.Hints;

/**
 * The search again, with the theorems that the libraries have about the goal's functions.
 *
 * <p>They are assumed while it runs, so that only those which a proof uses cost anything to prove.
 */
public record BundledLibraries(Catalogue catalogue, Prover prover) implements Tactic {
  public static final String NAME = "the libraries";

  /**
   * One search.
   *
   * @param closed what stays closed if the goal divides. The libraries' rules see only whole terms
   */
  private record Pass(long share, List<Fn> closed) {}

  /** Enough for rules, their instances and a small lemma; and then for discovery. */
  private static final List<Pass> PASSES =
      List.of(
          new Pass(400_000, Loan.DIVISION),
          new Pass(400_000, List.of(Core.QUOTIENT, Core.REMAINDER, Core.TIMES)),
          new Pass(3_000_000, Loan.DIVISION));

  /** For proving the theorems that were borrowed, and those on which they rest. */
  private static final long REPAYMENT = 2_000_000;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    Theory theory = problem.theory();
    boolean bears =
        theory.mode() == Theory.Mode.NQTHM
            && Lists.any(
                new Sorts(theory, problem.goal()).usages(),
                usage -> Loan.DIVISION.contains(usage.fn()) || Likeness.isCandidate(usage, theory));
    return Lists.map(
        bears ? PASSES : List.<Pass>of(),
        pass ->
            new Attempt(pass.share / 4, pass.share + REPAYMENT, context -> borrow(context, pass)));
  }

  private @Nullable Settlement borrow(Context context, Pass pass) {
    Problem problem = context.problem();
    Loan loan = new Loan(problem, catalogue, context.budget());
    if (!loan.isWorthwhile() || (pass.closed.contains(Core.TIMES) && !loan.divides())) {
      return null;
    }
    List<Name> closed =
        Lists.map(loan.divides() ? pass.closed : List.of(), fn -> loan.theory.info(fn).name());
    Hints hints =
        pass.closed.contains(Core.TIMES)
            ? problem.hints().with(Hints.Flag.MULTIPLY_OUT)
            : problem.hints();
    for (Name name : closed) {
      hints = hints.without(name);
    }
    Settlement.Proved proof =
        prover.prove(loan.theory, problem.goal(), hints, true, pass.share, context.budget());
    if (proof == null) {
      return null;
    }
    Advice advice = proof.advice().disabling(Lists.union(proof.advice().disable(), closed));
    return Repayment.of(
        new Settlement.Proved(proof.proof(), proof.definitions(), proof.lemmas(), advice),
        loan,
        catalogue,
        prover,
        context);
  }
}
