package weir.cli.output;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import weir.library.replay.Result;
import weir.logic.syntax.Printer;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.waterfall.proof.RuleWatcher;

/** Counts, over all threads, the conditional rules that matched and were then not applied. */
public final class RuleProfile implements Output, RuleWatcher {
  private static final int LISTED = 20;

  private record Tally(LongAdder tries, LongAdder steps) {}

  private final Console console;
  private final Map<String, Tally> byRule = new ConcurrentHashMap<>();

  public RuleProfile(Console console) {
    this.console = console;
  }

  @Override
  public void blocked(Name rule, Term target, Term hypothesis, long steps) {
    Tally tally =
        byRule.computeIfAbsent(rule.text(), name -> new Tally(new LongAdder(), new LongAdder()));
    tally.tries.increment();
    tally.steps.add(steps);
  }

  @Override
  public void result(Result result, boolean shown) {
    // The provers report straight to this watcher.
  }

  @Override
  public void close() {
    console.say("");
    console.say(
        byRule.isEmpty()
            ? "No rule was tried in vain."
            : "Rules tried most to no effect:\n       steps      tries  rule");
    console.say(
        byRule.entrySet().stream()
            .sorted(
                Comparator.comparingLong(
                        (Map.Entry<String, Tally> row) -> -row.getValue().steps.sum())
                    .thenComparing(Map.Entry::getKey))
            .limit(LISTED)
            .map(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%12d %10d  %s",
                        row.getValue().steps.sum(),
                        row.getValue().tries.sum(),
                        Printer.name(row.getKey())))
            .toList(),
        0);
  }
}
