package weir.events.explain;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.definitions.Refusal;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.search.Checkpoints;
import weir.testing.Counterexample;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;

/** Says, in about a screenful, why an event failed and what to look at. */
public final class Diagnosis {
  private static final int MOST_SHOWN = 2;
  private static final int LARGEST_SHOWN = 400;
  private static final int MOST_MEASURES = 8;

  private final Theory theory;
  private final Prose prose;

  public Diagnosis(Theory theory, int width) {
    this.theory = theory;
    this.prose = new Prose(theory, width);
  }

  public List<String> refusal(Refusal refusal) {
    List<Refusal.Trial> trials = refusal.trials();
    prose.say(
        trials.isEmpty()
            ? "No measure was worth trying: no argument both changes and is tested."
            : "The measures tried:");
    for (Refusal.Trial trial : trials.subList(0, Math.min(trials.size(), MOST_MEASURES))) {
      prose.say(trial.measure() + ", which fails at " + prose.show(trial.call().term()), 2);
    }
    if (!trials.isEmpty() && !trials.get(0).unproved().isEmpty()) {
      prose.say("The first of them would need:");
      goal(trials.get(0).unproved().get(0));
    }
    return prose
        .say(
            "Prove the missing inequality as a rewrite lemma, or give a measure after the body: ((lessp term)).")
        .lines();
  }

  public List<String> counterexample(Counterexample found) {
    if (found.values().isEmpty()) {
      return prose.say("It evaluates to f.").lines();
    }
    prose.say("It evaluates to f at:");
    found
        .values()
        .forEach((variable, value) -> prose.say(variable + " = " + Printer.line(value), 4));
    if (!found.advice().isEmpty()) {
      prose.say(
          "Only ill-typed values were found to refute it. Try the hypothesis "
              + prose.show(Terms.nest(AND, found.advice(), T))
              + ".");
    }
    for (Var variable : found.improper()) {
      prose.say(
          "Only ill-typed values were found to refute it: "
              + variable
              + " is not a list that ends in nil. Try the hypothesis (properp "
              + variable
              + "), after");
      prose.verbatim("    (defn properp (x) (if (listp x) (properp (cdr x)) (equal x nil)))");
    }
    return prose.lines();
  }

  public List<String> failure(Proof proof, Hints hints) {
    List<Goal> shown = new ArrayList<>();
    for (Round round : proof.rounds().subList(0, Math.min(2, proof.rounds().size()))) {
      Schema schema = round.schema();
      List<Goal> stuck =
          Lists.filter(
              Checkpoints.of(round), goal -> round.parent() == null || !wasProved(goal, proof));
      stuck.sort(Comparator.comparingInt(goal -> Literals.formula(goal.clause()).nodes()));
      String where =
          schema == null
              ? "before any induction"
              : "under the induction on "
                  + Prose.listed(
                      schema.changeables().stream()
                          .sorted(Comparator.comparing(Var::name))
                          .toList());
      for (Goal goal : stuck.subList(0, Math.min(stuck.size(), MOST_SHOWN))) {
        prose.say(
            "Checkpoint "
                + where
                + (stuck.size() > 1
                    ? " (" + (stuck.indexOf(goal) + 1) + " of " + stuck.size() + "):"
                    : ":"));
        goal(goal.clause());
        if (schema != null) {
          Mismatch.describe(goal.clause(), schema, prose);
        }
        shown.add(goal);
      }
    }
    List<String> near = NearMisses.of(shown, theory, hints, prose);
    if (!near.isEmpty()) {
      prose.say("Rules that nearly applied:");
      near.forEach(line -> prose.say(line, 4));
    }
    return prose.lines();
  }

  /** Whether every goal that this one put in the pool was then proved. */
  private static boolean wasProved(Goal goal, Proof proof) {
    Set<String> unfinished = new HashSet<>();
    for (Round at = proof.rounds().get(proof.rounds().size() - 1); at != null; at = at.parent()) {
      unfinished.add(at.label());
    }
    boolean[] proved = {true};
    goal.forEach(
        each -> {
          Step step = each.step();
          proved[0] &=
              step != null
                  && !(step.detail() instanceof Step.Pooled pooled
                      && (unfinished.contains(pooled.label())
                          || !Lists.any(
                              proof.rounds(), round -> round.label().equals(pooled.label()))));
        });
    return proved[0];
  }

  private void goal(List<Term> clause) {
    Term formula = Literals.formula(clause);
    if (formula.nodes() <= LARGEST_SHOWN) {
      prose.term(formula, 4);
      return;
    }
    Term conclusion = clause.get(clause.size() - 1);
    prose.say(
        "a goal of "
            + formula.nodes()
            + " nodes"
            + (conclusion.nodes() <= LARGEST_SHOWN ? ", which concludes" : ""),
        4);
    if (conclusion.nodes() <= LARGEST_SHOWN) {
      prose.term(conclusion, 4);
    }
  }
}
