package weir.smtlib;

import static weir.logic.term.Core.T;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.library.replay.Settings;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.smtlib.translate.EventTexts;
import weir.smtlib.translate.Item;
import weir.testing.Counterexample;
import weir.testing.Refuter;
import weir.waterfall.proof.Clock;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Looks for a model: values at which the goal evaluates to F, with the open functions at their
 * witnesses. It is one only if the definitions have solutions and the universal assertions hold, so
 * those are then shown. TIP's definitions are programs, which may be partial: there it is enough
 * that the evaluation ended.
 */
final class ModelSearch {
  private final EventTexts texts;
  private final Settings settings;
  private final Clock clock;
  private final Refuter refuter;
  private final boolean programs;

  /** Whether the search has ended without a model. */
  boolean exhausted;

  /** What kept a counterexample from being a model; empty if none was found. */
  String obstacle = "";

  ModelSearch(EventTexts texts, boolean programs, Settings settings, Clock clock) {
    this.programs = programs;
    this.texts = texts;
    this.settings = settings;
    this.clock = clock;
    Development quick = new Development(settings, clock);
    quick.require(
        String.join(
            "\n", Lists.filter(texts.preamble(), event -> !event.startsWith("(prove-lemma"))));
    texts.groups().forEach(group -> evaluable(group, quick));
    exhausted = Skolemiser.isQuantified(texts.formulas.goal);
    refuter =
        new Refuter(
            quick.theory,
            exhausted ? T : Translator.parse(texts.formulas.goal.toString(), quick.theory),
            true,
            clock);
  }

  /** Makes the functions such that they can be evaluated, with no proof of termination. */
  private void evaluable(List<Item> group, Development development) {
    if (!group.get(0).isDefined()) {
      development.require(texts.introduction(group));
      return;
    }
    development.require(String.join("\n", Lists.map(group, EventTexts::bareDeclaration)));
    group.forEach(
        item -> development.theory = EventTexts.withBodyAsWitness(development.theory, item));
  }

  /** Searches for about that many more calls. */
  @Nullable Solution search(long calls) {
    Counterexample found = exhausted ? null : refuter.search(calls, List.of());
    if (found == null) {
      return null;
    }
    exhausted = true;
    obstacle = confirm();
    return obstacle.isEmpty()
        ? new Solution(Solution.Kind.SAT, "", texts.model(found.values()), List.of())
        : null;
  }

  /** What stands in the way of a model; empty if nothing does. */
  private String confirm() {
    if (programs && texts.formulas.axioms.isEmpty()) {
      return "";
    }
    Development development = new Development(settings, clock);
    development.require(String.join("\n", texts.preamble()));
    for (List<Item> group : texts.groups()) {
      boolean solvable = programs || EventTexts.isSolvable(group);
      if (!development.accepts(texts.introduction(group))) {
        if (!solvable) {
          return "the goal evaluates to false, but "
              + group.get(0).symbol
              + " is not shown to terminate, so its definition may have no model";
        }
        development.require(String.join("\n", Lists.map(group, texts::declaration)));
      }
    }
    List<Term> axioms = texts.formulas.axioms;
    boolean hold =
        IntStream.range(0, axioms.size())
            .allMatch(
                i ->
                    development.accepts(
                        EventTexts.statement(
                            "prove-lemma", "assertion-" + (i + 1), "()", axioms.get(i))));
    return hold
        ? ""
        : "the goal evaluates to false, but a quantified assertion is not shown to hold there";
  }
}
