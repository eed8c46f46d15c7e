package weir.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;

/** The end of a run: the slowest events, the axioms assumed and the counts. */
public final class Summary implements Output {
  private static final int SLOWEST = 5;
  private static final double SLOW = 0.25;

  private record Timed(double seconds, String label) {}

  private final Console console;
  private final Settings settings;
  private final long start = System.nanoTime();
  private final Map<Status, Integer> failures = new EnumMap<>(Status.class);
  private final List<Timed> slow = new ArrayList<>();
  private final List<String> axioms = new ArrayList<>();
  private int events;
  private int theorems;
  private int definitions;
  private int cached;
  private int conditional;
  private int warnings;
  private String spoiled = "";

  public Summary(Console console, Settings settings) {
    this.console = console;
    this.settings = settings;
  }

  @Override
  public void result(Result result, boolean shown) {
    Outcome outcome = result.outcome();
    if (outcome.seconds() >= SLOW) {
      slow.add(
          new Timed(outcome.seconds(), result.file() + ":" + result.line() + " " + result.name()));
    }
    if (!shown) {
      return;
    }
    events++;
    warnings += outcome.warnings().size();
    if (!outcome.isOk()) {
      failures.merge(outcome.status(), 1, Integer::sum);
    } else if (result.isTheorem()) {
      theorems++;
      cached += outcome.basis().cached() ? 1 : 0;
      conditional += result.assumes().isEmpty() ? 0 : 1;
    } else if (List.of("defn", "defun", "mutual-recursion").contains(result.event())) {
      definitions++;
    }
  }

  @Override
  public void finished(String file, List<String> assumed, boolean shown) {
    if (shown && !assumed.isEmpty()) {
      axioms.add(
          file
              + " assumes "
              + Printer.count(assumed.size(), "axiom")
              + ": "
              + String.join(", ", assumed)
              + ".");
    }
  }

  @Override
  public void spoiled(String reason) {
    spoiled = reason;
  }

  @Override
  public void close() {
    console.say("");
    if (!slow.isEmpty() && events > SLOWEST) {
      console.say("Slowest events:");
      console.say(
          slow.stream()
              .sorted(Comparator.comparingDouble(timed -> -timed.seconds))
              .limit(SLOWEST)
              .map(
                  timed ->
                      StringUtils.leftPad(Output.seconds(timed.seconds), 9) + "  " + timed.label)
              .toList(),
          0);
    }
    console.say(axioms, 0);
    if (settings.shards > 1) {
      console.say(
          "This is shard "
              + (settings.shard + 1)
              + " of "
              + settings.shards
              + ". Its results hold only if every other shard succeeds too.");
    }
    if (!spoiled.isEmpty()) {
      console.say(spoiled);
    } else if (!failures.isEmpty() && !settings.keepGoing) {
      console.say(
          "Stopped at the first failure. --keep-going goes on; --narrate tells the whole attempt.");
    }
    console.say(counts());
  }

  private String counts() {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Printer.count(definitions, "definition"),
                Printer.count(theorems, "theorem")
                    + " proved"
                    + (cached > 0 ? " (" + cached + " from the cache)" : "")
                    + (conditional > 0 ? " (" + conditional + " resting on unproved ones)" : "")));
    failures.forEach(
        (status, count) ->
            parts.add(
                console.verdict(
                    status == Status.ERROR || status == Status.TIMEOUT
                        ? Printer.count(count, status.word())
                        : count + " " + status.word(),
                    false)));
    if (warnings > 0) {
      parts.add(Printer.count(warnings, "warning"));
    }
    return Printer.count(events, "event")
        + " in "
        + Output.seconds((System.nanoTime() - start) / 1e9)
        + ": "
        + String.join(", ", parts)
        + ".";
  }
}
