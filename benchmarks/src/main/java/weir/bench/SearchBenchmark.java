package weir.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.events.Effect;
import weir.library.replay.BundledCatalogue;
import weir.library.replay.EventFile;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.logic.term.Lists;
import weir.search.Effort;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.graph.Profile;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Threads;

@Command(
    name = "search",
    description = "Say what each tactic and template proves, and what nothing else does.")
final class SearchBenchmark implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "Event files, or folders of them. solve --events and verify --events make some.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--only", paramLabel = "PREFIX", description = "The theorems to try, by name.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--step-limit", paramLabel = "N", description = "By default, 5,000,000.")
  private long steps = 5_000_000;

  @Option(names = "--jobs", paramLabel = "N", description = "By default, one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--off", paramLabel = "NAME", description = "A tactic or template to leave out.")
  private List<String> off = new ArrayList<>();

  @Option(names = "--quick", description = "Do not try each proof again without its parts.")
  private boolean quick;

  private final Profile total = new Profile();

  /** For each tactic and template, the theorems that are lost without it. */
  private final Map<String, Integer> alone = new HashMap<>();

  private int tried;
  private int proved;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    ExecutorService pool = Threads.pool(jobs);
    List<Future<?>> work = new ArrayList<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path)) {
        files
            .filter(file -> file.toString().endsWith(EventFile.SUFFIX))
            .sorted()
            .forEach(file -> work.add(pool.submit(() -> theorems(file).forEach(this::measure))));
      }
    }
    for (Future<?> each : work) {
      each.get();
    }
    table("tactic", total.tactics());
    table("template", total.templates());
    System.out.println(proved + " of " + tried + " proved within " + steps + " steps");
    return tried > 0 ? 0 : 1;
  }

  /** Each theorem is tried with all those before it assumed. */
  private List<Result> theorems(Path file) {
    Settings settings = new Settings();
    settings.proving = false;
    settings.keepGoing = true;
    settings.jobs = 1;
    List<Result> theorems = new ArrayList<>();
    try {
      new Replay(settings, () -> false)
          .run(
              List.of(EventFile.read(file)),
              (result, shown) -> {
                if (shown
                    && result.isTheorem()
                    && result.effect() != null
                    && (only.isEmpty() || Lists.any(only, result.name()::startsWith))) {
                  theorems.add(result);
                }
              });
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return theorems;
  }

  private void measure(Result theorem) {
    Effect.Conjecture goal = requireNonNull(requireNonNull(theorem.effect()).conjecture());
    Effort effort = Effort.FULL.withDefinitions(BundledCatalogue.ALL).within(steps);
    for (String name : off) {
      effort = effort.without(name);
    }
    Verdict verdict = settle(goal, effort);
    List<String> credited = verdict.searched() ? verdict.profile().credited() : List.of();
    Effort whole = effort;
    List<String> needed =
        Lists.filter(credited, name -> !quick && !settle(goal, whole.without(name)).proved());
    synchronized (this) {
      total.add(verdict.profile());
      needed.forEach(name -> alone.merge(name, 1, Integer::sum));
      tried++;
      proved += verdict.proved() ? 1 : 0;
      System.out.println(
          String.join(
              "\t",
              theorem.file(),
              theorem.name(),
              verdict.proved() ? "proved" : "open",
              Long.toString(verdict.steps()),
              String.join(", ", credited),
              String.join(", ", needed)));
    }
  }

  private static Verdict settle(Effect.Conjecture goal, Effort effort) {
    return Search.settle(goal.theory(), goal.goal(), goal.hints(), effort, Clock.NONE);
  }

  private void table(String kind, Map<String, Profile.Tally> tallies) {
    String format = "%12s %8s %8s %8s  %s%n";
    System.out.printf(Locale.ROOT, "%n" + format, "steps", "tries", "proofs", "alone", kind);
    tallies.forEach(
        (name, tally) ->
            System.out.printf(
                Locale.ROOT,
                format,
                tally.steps(),
                tally.tries(),
                tally.proofs(),
                quick ? "" : alone.getOrDefault(name, 0),
                name));
  }
}
