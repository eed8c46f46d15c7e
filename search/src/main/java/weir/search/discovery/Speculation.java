package weir.search.discovery;

import java.util.List;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.LemmaSource;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;
import weir.waterfall.simplify.Focus;

/** Proves what a source of lemmas guesses, until one of them moves the goal. */
record Speculation(LemmaSource source) implements Remedy {
  @Override
  public Outcome apply(Goal goal, Reach reach, Prover prover) {
    Lemmas lemmas = prover.lemmas();
    Outcome outcome;
    int version;
    // A rule that does not move the goal may still show, by what blocks it, what else is needed.
    do {
      version = lemmas.version();
      outcome =
          source
              .guess(prover.impasse(goal))
              .map(conjecture -> use(conjecture, goal, reach.depth() - 1, prover))
              .filter(each -> each != Outcome.STUCK)
              .findFirst()
              .orElse(Outcome.STUCK);
      if (outcome == Outcome.STUCK && version != lemmas.version() && lemmas.simplifies(goal)) {
        return Outcome.UNBLOCKED;
      }
    } while (outcome == Outcome.STUCK && version != lemmas.version());
    return outcome;
  }

  private static Outcome use(Conjecture conjecture, Goal goal, int depth, Prover prover) {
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
                Reach.fresh(conjecture.demanding() ? depth + 1 : 0),
                prover));
  }

  /** Adding an instance of a proved lemma as a hypothesis is sound whatever the bindings are. */
  private static boolean follows(
      Goal goal, Lemma lemma, Bindings instance, Reach reach, Prover prover) {
    Budget budget = prover.lemmas().budget();
    Hints.Instance fact =
        new Hints.Instance(lemma.name(), instance, instance.apply(lemma.formula()));
    return Tentative.step(
        goal,
        () -> Step.using(List.of(fact), goal.clause()),
        budget,
        budget.remaining(),
        child -> {
          List<Goal> left = prover.lemmas().flowWithout(lemma.name(), child);
          return left != null && Lists.all(left, each -> prover.close(each, Focus.NONE, reach));
        });
  }
}
