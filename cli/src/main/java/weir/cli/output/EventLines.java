package weir.cli.output;

import java.util.ArrayList;
import java.util.List;
import weir.events.Effect;
import weir.events.explain.FoundEvent;
import weir.events.explain.Narration;
import weir.events.explain.Prose;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.search.Verdict;

/** A line for each event, followed by whatever there is to explain. */
public final class EventLines implements Output {
  private static final double WORTH_TIMING = 0.1;

  private final Console console;
  private final boolean manyFiles;
  private final boolean quiet;
  private final boolean narrate;
  private String file = "";

  public EventLines(Console console, boolean manyFiles, boolean quiet, boolean narrate) {
    this.console = console;
    this.manyFiles = manyFiles;
    this.quiet = quiet;
    this.narrate = narrate;
  }

  @Override
  public void result(Result result, boolean shown) {
    if (!shown || (quiet && result.outcome().isOk() && result.outcome().warnings().isEmpty())) {
      return;
    }
    if (manyFiles && !result.file().equals(file)) {
      file = result.file();
      console.say(file);
    }
    show(result, 0, console);
    if (narrate) {
      console.say(narration(result, console.width()), 2);
    }
  }

  /** Shows the result of an event whose text starts after that many lines of its file. */
  public static void show(Result result, int linesBefore, Console console) {
    Outcome outcome = result.outcome();
    StringBuilder line =
        new StringBuilder(console.verdict(outcome.status().word(), outcome.isOk()));
    line.append(" ".repeat(10 - outcome.status().word().length()))
        .append(result.event())
        .append(result.name().isEmpty() ? "" : " " + result.name());
    if (outcome.seconds() >= WORTH_TIMING) {
      line.append(" (").append(Output.seconds(outcome.seconds())).append(')');
    }
    console.say(line.toString().stripTrailing());
    if (!outcome.isOk()) {
      console.say(result.message(linesBefore));
    }
    console.say(notes(result), 2);
    List<String> warnings = result.warnings(linesBefore);
    for (int i = 0; i < warnings.size(); i++) {
      // Under --strict, the first warning has just been shown as the error.
      if (!outcome.warnings().get(i).text().equals(outcome.cause())) {
        console.say(warnings.get(i));
      }
    }
  }

  /** All that there is to say of the result but its status and cause. */
  public static List<String> notes(Result result) {
    Outcome outcome = result.outcome();
    List<String> notes = new ArrayList<>(outcome.details());
    if (!result.assumes().isEmpty()) {
      notes.add("It rests on the unproved " + Prose.listed(result.assumes()) + ".");
    }
    if (!outcome.basis().idle().isEmpty()) {
      notes.add("The proof does not need " + Prose.listed(outcome.basis().idle()) + ".");
    }
    if (!outcome.findings().lemmas().isEmpty()) {
      notes.add(
          "The proof uses " + counted(outcome.findings().found().events()) + " that Weir found:");
      outcome
          .findings()
          .lemmas()
          .forEach(lemma -> lemma.lines().forEach(text -> notes.add("  " + text)));
    }
    if (!outcome.findings().hints().isEmpty()) {
      notes.add("Weir found these hints for it:");
      ("  " + FoundEvent.listed(outcome.findings().found().hints())).lines().forEach(notes::add);
    }
    if (!outcome.findings().found().replays()) {
      notes.add("Even with these in the file, the proof needs the search.");
    }
    return notes;
  }

  /** The proof or the failed attempt in plain English; nothing if the event had none. */
  public static List<String> narration(Result result, int width) {
    Verdict verdict = result.outcome().verdict();
    Effect effect = result.effect();
    return verdict == null || effect == null
        ? List.of()
        : Narration.of(verdict, effect.theory(), width);
  }

  private static String counted(List<FoundEvent> events) {
    int libraries = Lists.filter(events, FoundEvent::isLibrary).size();
    int definitions = Lists.filter(events, FoundEvent::definition).size() - libraries;
    int lemmas = events.size() - libraries - definitions;
    String loaded = libraries == 1 ? "a bundled library" : libraries + " bundled libraries";
    List<String> parts = new ArrayList<>(libraries == 0 ? List.of() : List.of(loaded));
    parts.addAll(definitions == 0 ? List.of() : List.of(Printer.count(definitions, "definition")));
    parts.addAll(
        lemmas == 0 && libraries > 0 ? List.of() : List.of(Printer.count(lemmas, "lemma")));
    return String.join(" and ", parts);
  }
}
