package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.TacticReader;
import weir.events.explain.Narration;
import weir.events.explain.Prose;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.tactics.ClassicWaterfall;
import weir.shells.NewNames;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.ScriptStep;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.tactics.Editor;

/**
 * A proof in progress, directed step by step. When it is finished it becomes an event with a PROOF
 * hint.
 */
final class GoalEditor {
  /** These hints change the goal before any step, so the editor's own steps take their place. */
  private static final Set<String> SUPERSEDED = Set.of("USE", "INDUCT", "WITNESS", "PROOF");

  private final List<Sexp> opening;
  private final List<Sexp> hints;
  private final Theory theory;
  private final int width;
  private final Budget budget;
  private final long stepsEach;
  private final Editor editor;
  private final TacticReader reader;
  private final List<Sexp> steps = new ArrayList<>();

  /** Starts on a PROVE-LEMMA or LEMMA event, or on a bare formula. */
  GoalEditor(Sexp form, Theory before, Effort effort, Clock clock, int width) {
    this.width = width;
    List<Sexp> items =
        (form.head().equals("PROVE-LEMMA") || form.head().equals("LEMMA")
                ? form
                : lemmaFor(form, before))
            .list(4, 5, "(prove-lemma name (rule-classes) formula)");
    opening = items.subList(0, 4);
    hints =
        items.size() == 4
            ? List.of()
            : Lists.filter(
                items.get(4).list("a list of hints"), hint -> !SUPERSEDED.contains(hint.head()));
    Sexp event = group(Lists.concat(opening, hints.isEmpty() ? List.of() : List.of(group(hints))));
    Effect.Conjecture conjecture =
        requireNonNull(Events.apply(new Event(event, "", before, clock)).conjecture());
    theory = conjecture.theory();
    stepsEach = effort.steps();
    budget = Budget.unlimited(clock).endingEventAfter(stepsEach);
    editor =
        new Editor(
            conjecture.goal(),
            new Workspace(theory, conjecture.hints(), budget),
            ClassicWaterfall.forEditor(effort.methodIn(theory)),
            Waterfall::prove,
            Editor.Style.BY_CASES);
    reader = new TacticReader(new Event(event, "", theory, clock));
  }

  private static Sexp lemmaFor(Sexp formula, Theory theory) {
    return group(
        List.of(
            word("PROVE-LEMMA"),
            word(new NewNames(theory).fresh("GOAL", "-")),
            word("NIL"),
            formula));
  }

  private static Sexp word(String text) {
    return new Sexp.Word(text, 1, 1);
  }

  private static Sexp group(List<Sexp> items) {
    return new Sexp.Group(items, null, 1, 1);
  }

  /** Takes the step, and says what it did. If it throws, nothing has changed. */
  List<String> apply(Sexp written) {
    Goal current = editor.open().get(0);
    ScriptStep tactic = reader.read(written);
    budget.endingEventAfter(budget.spent() + stepsEach);
    editor.apply(tactic);
    steps.add(written);
    Step step = current.step();
    if (step != null && step.detail() instanceof Step.Restated && current.children().size() == 1) {
      step = current.children().get(0).step();
    }
    Prose prose = new Prose(theory, width);
    return step == null || tactic instanceof ScriptStep.Then || tactic instanceof ScriptStep.Repeat
        ? List.of()
        : prose.say(Narration.describe(step, prose)).lines();
  }

  boolean undo() {
    boolean undone = editor.undo();
    if (undone) {
      steps.remove(steps.size() - 1);
    }
    return undone;
  }

  /** The theory of the goals, which has the functions that their statement needed. */
  Theory theory() {
    return theory;
  }

  boolean isFinished() {
    return editor.open().isEmpty();
  }

  /** The current goal, or all of them. */
  List<String> goals(boolean all) {
    List<Goal> open = editor.open();
    Prose prose = new Prose(theory, width);
    for (int i = 0; i < (all ? open.size() : 1); i++) {
      prose
          .say("Goal " + (i + 1) + " of " + open.size() + ":")
          .goal(open.get(i).clause(), 2)
          .legend(open.get(i).clause(), 2);
    }
    return prose.lines();
  }

  /** The event that replays the steps. */
  String event() {
    List<Sexp> all =
        Lists.concat(
            hints,
            steps.isEmpty()
                ? List.of()
                : List.of(group(Lists.concat(List.of(word("PROOF")), steps))));
    String head =
        String.join(" ", Lists.map(opening.subList(0, 3), item -> Printer.doc(item).line()));
    return "("
        + head
        + "\n"
        + Printer.doc(opening.get(3)).fit(2, width)
        + (all.isEmpty() ? "" : "\n" + Printer.doc(group(all)).fit(2, width - 1))
        + ")";
  }
}
