package weir.events.explain;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.logic.syntax.Printer;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.search.graph.Lemma;
import weir.waterfall.limits.Stop;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;

/** Tells a proof attempt in plain English. */
public final class Narration {
  private static final int MOST_GOALS = 5_000;

  private final Theory theory;
  private final Prose prose;
  private final Wording wording;
  private int goals;

  private Narration(Theory theory, Wording wording, int width) {
    this.wording = wording;
    this.theory = theory;
    this.prose = new Prose(theory, width);
  }

  public static List<String> of(Verdict verdict, Theory theory, int width) {
    Wording wording = Wording.of(verdict, theory, theory.lastEvent().name().text(), width);
    Narration narration = new Narration(verdict.extending(theory), wording, width);
    for (Lemma lemma : verdict.lemmas()) {
      narration.prose.say("First we prove a lemma, " + wording.name(lemma.name()) + ".");
      narration.proof(lemma.proof());
    }
    narration.proof(Failure.shown(verdict));
    return narration.prose.lines();
  }

  private void proof(Proof proof) {
    prose.term(proof.conjecture(), 4).blank();
    proof.rounds().forEach(this::round);
    Stop stop = proof.stop();
    prose.say(
        stop == null
            ? "No goal is left."
            : "The attempt fails: " + Failure.cause(proof, theory) + ".");
    List<Name> rules =
        Lists.filter(
            proof.used(), name -> name.event() > 0 && !name.text().startsWith(Name.COUNTERPART));
    if (stop == null && !rules.isEmpty()) {
      prose.say("It uses " + Prose.listed(new TreeSet<>(Prose.known(rules, wording::name))) + ".");
    }
    prose.blank();
  }

  private void round(Round round) {
    Round subsumer = round.subsumer();
    Schema schema = round.schema();
    if (round.parent() != null) {
      prose.say("We turn to " + round.label() + ":");
      round.clauses().forEach(clause -> prose.goal(clause, 4));
    }
    if (subsumer != null) {
      prose.say("It is an instance of " + subsumer.label() + ", which is still to come.").blank();
    } else if (schema != null) {
      Analysis analysis = round.analysis();
      prose.say(
          (analysis == null ? "As hinted, we " : choice(analysis) + "We ")
              + induction(schema, prose));
      prose.add(new AnalysisReport(theory, prose.width()).steps(schema, 4)).blank();
    }
    goals(round.goals(), round.parent() == null ? "" : round.label() + "/");
  }

  private static String choice(Analysis analysis) {
    long flawed = analysis.ranking().stream().filter(rated -> rated.flaw() != null).count();
    return analysis.suggested().size() < 2
        ? ""
        : "Its terms suggest "
            + analysis.suggested().size()
            + " inductions, which merge into "
            + analysis.ranking().size()
            + (flawed == 0 ? ". " : ", with " + flawed + " flawed. ");
  }

  private static String induction(Schema schema, Prose prose) {
    return schema.changedVariables().isEmpty()
        ? "split on the form of " + prose.terms(schema.changeables()) + "."
        : "induct on "
            + prose.terms(schema.changedVariables())
            + "; the measure "
            + prose.show(schema.measure())
            + " decreases.";
  }

  private void goals(List<Goal> all, String prefix) {
    for (int i = 0; i < all.size() && goals <= MOST_GOALS; i++) {
      goal(all.get(i), prefix + (i + 1));
    }
  }

  private void goal(Goal goal, String label) {
    Step step = goal.step();
    if (step != null
        && (step.detail() instanceof Step.Settled
            || (step.detail() instanceof Step.Restated && goal.children().size() == 1))) {
      goal(goal.children().get(0), label);
      return;
    }
    if (++goals > MOST_GOALS) {
      prose.say("The goals after the first " + MOST_GOALS + " are left out.").blank();
      return;
    }
    prose
        .say("Goal " + label)
        .goal(goal.clause(), 4)
        .say(step == null ? "This is left open." : describe(step, prose, wording::name))
        .blank();
    if (step != null && step.detail() instanceof Step.Inducted inducted && !goal.isDirected()) {
      prose.add(new AnalysisReport(theory, prose.width()).steps(inducted.schema(), 4)).blank();
    }
    if (goal.children().size() == 1) {
      goal(goal.children().get(0), label.endsWith("'''") ? label + ".1" : label + "'");
    } else {
      goals(goal.children(), label.replace("'", "") + ".");
    }
  }

  /** What the step did, in a sentence or two. */
  public static String describe(Step step, Prose prose) {
    return describe(step, prose, prose::show);
  }

  private static String describe(Step step, Prose prose, Function<Name, String> naming) {
    Step.Detail detail = step.detail();
    int left = step.subgoals().size();
    String outcome =
        left == 0 ? "proves it." : left == 1 ? "gives the next goal." : "gives " + left + " goals.";
    if (detail instanceof Step.Simplified simplified) {
      List<String> means =
          Prose.known(
              Lists.filter(step.used(), name -> !name.text().startsWith(Name.COUNTERPART)), naming);
      means.addAll(simplified.arithmetic() ? List.of("linear arithmetic") : List.of());
      return "Simplification"
          + (means.isEmpty() ? " " : ", with " + Prose.listed(means) + ", ")
          + outcome;
    }
    if (detail instanceof Step.Tautology tautology) {
      return "Stålmarck's method, on the truth values of "
          + Printer.count(tautology.subterms(), "subterm")
          + ", "
          + outcome;
    }
    if (detail instanceof Step.Eliminated eliminated) {
      List<String> changes =
          IntStream.range(0, eliminated.variables().size())
              .mapToObj(
                  i ->
                      prose.show(eliminated.variables().get(i))
                          + " as "
                          + prose.show(eliminated.constructions().get(i)))
              .toList();
      return "Writing " + Prose.listed(changes) + " names the parts, and " + outcome;
    }
    if (detail instanceof Step.Substituted used) {
      return "By a hypothesis, "
          + prose.show(used.old())
          + " becomes "
          + prose.show(used.replacement())
          + (used.crossed() ? " on one side of the conclusion." : " throughout.")
          + (used.kept() ? "" : " That hypothesis has done its work, and goes.");
    }
    if (detail instanceof Step.Generalised general) {
      return "We generalise "
          + Prose.listed(
              Lists.map(
                  general.replaced().entrySet(),
                  pair -> prose.show(pair.getKey()) + " to " + prose.show(pair.getValue())))
          + ".";
    }
    if (detail instanceof Step.Instantiated added) {
      return "We use "
          + Prose.listed(Prose.known(step.used(), naming))
          + (added.witnesses().isEmpty()
              ? "."
              : ", with the witness "
                  + Prose.listed(Lists.map(added.witnesses(), prose::show))
                  + ".");
    }
    if (detail instanceof Step.Dropped dropped) {
      return "We drop "
          + Prose.listed(
              Lists.map(dropped.literals(), literal -> prose.show(Literals.atom(literal))))
          + " as irrelevant.";
    }
    if (detail instanceof Step.Pooled pooled) {
      return "This needs induction; we call it " + pooled.label() + ".";
    }
    if (detail instanceof Step.Restated) {
      return left == 0 ? "This case cannot arise." : "We take the cases.";
    }
    if (detail instanceof Step.Cases cases) {
      return "We split on " + prose.show(cases.test()) + ".";
    }
    if (detail instanceof Step.Inducted inducted) {
      Fn ruled = prose.ruled(inducted.schema());
      return "We "
          + (ruled == null
              ? induction(inducted.schema(), prose)
              : "induct on the rules of " + ruled + ".");
    }
    if (detail instanceof Step.Proved proved) {
      return "The waterfall proves it, with "
          + Printer.count(proved.proof().schemata().size(), "induction")
          + ".";
    }
    return detail instanceof Step.Reverted
        ? "This needs induction, and the original conjecture is the better one to induct on. We call that *1."
        : "It simplifies no further.";
  }
}
