package weir.smtlib;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.events.explain.Prose;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.search.conjecture.Orientation;
import weir.smtlib.problem.Problem;
import weir.smtlib.translate.EventTexts;
import weir.smtlib.translate.Item;
import weir.smtlib.translate.Translation;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Stop;
import weir.waterfall.quantifiers.Skolemiser;

/** Tries to show that a problem has no model, by proving its translation's goal. */
final class ProofAttempt {
  private final Problem problem;
  private final Settings settings;
  private final Clock clock;

  /** The definitions that were not shown to terminate. */
  private final Set<String> partial = new LinkedHashSet<>();

  private Development development;

  ProofAttempt(Problem problem, Settings settings, Clock clock) {
    this.problem = problem;
    this.settings = settings;
    this.clock = clock;
    this.development = new Development(settings, clock);
  }

  Solution run() {
    try {
      String goal = admit();
      Outcome outcome = development.submit(goal).outcome();
      return outcome.isOk()
          ? new Solution(Solution.Kind.UNSAT, "", Map.of(), development.accepted)
          : unknown(
              outcome.status == Status.DISPROVED
                  ? "the goal is false in the translation, but no model was confirmed"
                  : "no proof was found");
    } catch (Stop stop) {
      return unknown("the time limit ran out");
    }
  }

  /** The text of all the events, the goal included. */
  String events() {
    String goal = admit();
    return String.join(
        "\n\n", Lists.concat(Lists.map(development.accepted, Result::source), List.of(goal)));
  }

  private Solution unknown(String reason) {
    return Solution.unknown(
        reason
            + (partial.isEmpty()
                ? ""
                : "; " + Prose.listed(partial) + " could not be shown to terminate"),
        development.accepted);
  }

  /** Admits everything but the goal, whose event it returns. */
  private String admit() {
    EventTexts texts = Translation.forProof(problem, partial);
    development = new Development(settings, clock);
    development.require(String.join("\n", texts.preamble()));
    for (List<Item> group : texts.groups()) {
      if (Lists.all(group, item -> partial.contains(item.symbol))
          || !development.accepts(texts.introduction(group))) {
        group.forEach(item -> partial.add(item.symbol));
        // Where it does not terminate a function may have any value, a negative one too.
        if (Lists.any(group, Item::isNatural)) {
          return admit();
        }
        String guarded = group.size() == 1 ? texts.guarded(group.get(0)) : "";
        development.require(
            guarded.isEmpty() ? String.join("\n", Lists.map(group, texts::declaration)) : guarded);
      }
    }
    List<Term> axioms = texts.formulas.axioms;
    for (int i = 0; i < axioms.size(); i++) {
      Term axiom = axioms.get(i);
      Term rule =
          Skolemiser.isQuantified(axiom)
              ? null
              : new Orientation(development.theory)
                  .asRule(Translator.parse(axiom.toString(), development.theory));
      String name = "assertion-" + (i + 1);
      if (rule == null
          || !development
              .submit(EventTexts.statement("add-axiom", name, "(rewrite)", rule))
              .outcome()
              .isOk()) {
        development.require(EventTexts.statement("add-axiom", name, "()", axiom));
      }
    }
    texts.formulas.typings.forEach(
        typing ->
            development.submit(
                EventTexts.statement(
                    "prove-lemma", "typing-" + development.accepted.size(), "(rewrite)", typing)));
    return EventTexts.statement("prove-lemma", "the-goal", "()", texts.formulas.goal);
  }
}
