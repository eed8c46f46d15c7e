package weir.typed.solve;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import weir.events.Effect;
import weir.events.explain.StuckGoals;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.search.Leads;
import weir.search.Verdict;
import weir.typed.lang.Expr;
import weir.typed.translate.Plan;
import weir.waterfall.limits.Clock;

/**
 * Where an attempt at a proof got stuck. To say so takes tests and simplification, so that is done
 * only for an attempt that is shown.
 */
public final class Impasse {
  /** The most nodes in a stuck goal that is worth showing. */
  private static final int LARGEST_SHOWN = 400;

  /**
   * What there is to say.
   *
   * @param goals those that have a likeness in the typed language, the smallest first
   * @param leads conjectures that pass their tests and would get the proof further, the best first
   */
  public record Account(List<Expr> goals, List<Expr> leads) {}

  private final Verdict verdict;
  private final Effect.Conjecture conjecture;
  private final Plan plan;

  Impasse(Verdict verdict, Effect.Conjecture conjecture, Plan plan) {
    this.verdict = verdict;
    this.conjecture = conjecture;
    this.plan = plan;
  }

  /**
   * Works out the account.
   *
   * @param guessing whether to look for leads, which takes about a million steps
   */
  public Account account(boolean guessing, Clock clock) {
    List<List<Term>> clauses =
        Lists.map(
            StuckGoals.of(verdict, conjecture.theory(), conjecture.hints(), clock).shown(),
            StuckGoals.Checkpoint::clause);
    List<Leads.Lead> leads =
        guessing
            ? Leads.of(
                conjecture.theory(),
                verdict.proof().conjecture(),
                conjecture.hints(),
                clauses,
                clock)
            : List.of();
    return new Account(
        typed(clauses.stream().map(Literals::formula)),
        typed(leads.stream().map(Leads.Lead::formula)));
  }

  private List<Expr> typed(Stream<Term> formulas) {
    return formulas
        .filter(each -> each.nodes() <= LARGEST_SHOWN)
        .map(plan::typed)
        .filter(Objects::nonNull)
        .toList();
  }
}
