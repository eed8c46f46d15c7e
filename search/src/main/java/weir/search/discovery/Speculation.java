package weir.search.discovery;

import java.util.List;
import java.util.Set;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Template;
import weir.search.graph.Lemma;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/** Proves what a template guesses, until one of them moves the goal. */
record Speculation(Template template) implements Critic {
  @Override
  public Outcome apply(Goal goal, Allowance allowance, LemmaProver prover) {
    return prover
        .context()
        .using(template, Outcome.STUCK, () -> speculate(goal, allowance, prover));
  }

  private Outcome speculate(Goal goal, Allowance allowance, LemmaProver prover) {
    Lemmas lemmas = prover.lemmas();
    Outcome outcome;
    int progress;
    // A rule that does not move the goal may still show, by what blocks it, what else is needed.
    // And once a generalisation is known to be false, the template guesses a more cautious one.
    do {
      int version = lemmas.version();
      progress = prover.progress();
      outcome =
          template
              .guess(prover.stuckAt(goal))
              .map(conjecture -> use(conjecture, goal, allowance.depth() - 1, prover))
              .filter(each -> each != Outcome.STUCK)
              .findFirst()
              .orElse(Outcome.STUCK);
      if (outcome == Outcome.STUCK && version != lemmas.version() && lemmas.simplifies(goal)) {
        return Outcome.UNBLOCKED;
      }
    } while (outcome == Outcome.STUCK && progress != prover.progress());
    return outcome;
  }

  private static Outcome use(Conjecture conjecture, Goal goal, int depth, LemmaProver prover) {
    Lemmas lemmas = prover.lemmas();
    Bindings instance = conjecture.instance();
    if (instance == null) {
      Lemma found =
          lemmas.find(conjecture.formula()) == null ? prover.request(conjecture, depth) : null;
      return found != null && (!found.isRule() || lemmas.simplifies(goal))
          ? Outcome.UNBLOCKED
          : Outcome.STUCK;
    }
    Lemma lemma = prover.request(conjecture, depth);
    return Outcome.closedIf(
        lemma != null
            && follows(
                goal,
                lemma,
                instance,
                Allowance.fresh(conjecture.demanding() ? depth + 1 : 0),
                prover));
  }

  /** Adding an instance of a proved lemma as a hypothesis is sound whatever the bindings are. */
  private static boolean follows(
      Goal goal, Lemma lemma, Bindings instance, Allowance allowance, LemmaProver prover) {
    Budget budget = prover.lemmas().budget();
    Hints.Instance fact =
        new Hints.Instance(lemma.name(), instance, instance.apply(lemma.formula()));
    return Backtracking.step(
        goal,
        () -> Step.using(List.of(fact), goal.clause()),
        budget,
        budget.remaining(),
        child -> {
          List<Goal> left = prover.lemmas().flowWithout(lemma.name(), child);
          return left != null
              && Lists.all(
                  left,
                  each ->
                      prover.close(
                          allowance.depth() > 0 ? demanded(each, goal, prover) : each,
                          Focus.NONE,
                          allowance));
        });
  }

  /**
   * What is left of the goal is mostly a hypothesis of the lemma, beside which the old conclusion
   * would only draw guesses to itself. A clause with a literal fewer implies the clause.
   */
  private static Goal demanded(Goal left, Goal whole, LemmaProver prover) {
    Term conclusion = whole.clause().get(whole.clause().size() - 1);
    List<Term> rest = Lists.filter(left.clause(), literal -> !literal.equals(conclusion));
    if (rest.equals(left.clause())
        || rest.isEmpty()
        || !prover.stuckAt(left).tests().supports(Literals.formula(rest))) {
      return left;
    }
    left.take(new Step(List.of(rest), Set.of(), new Step.Dropped(List.of(conclusion))));
    return left.children().get(0);
  }
}
