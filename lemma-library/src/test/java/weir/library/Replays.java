package weir.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import weir.library.replay.EventFile;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.logic.theory.Theory;
import weir.search.Effort;

/** Replays event text for a test. */
final class Replays {
  private Replays() {}

  /** The results that are shown, going on after failures. */
  static List<Result> run(EventFile file, Consumer<Settings> options) {
    Settings settings = new Settings();
    settings.keepGoing = true;
    settings.leastGain = 0;
    options.accept(settings);
    List<Result> results = new ArrayList<>();
    new Replay(settings, () -> false)
        .run(List.of(file), (result, shown) -> results.addAll(shown ? List.of(result) : List.of()));
    return results;
  }

  static List<Result> run(String events) {
    return run(
        new EventFile("test", "test", events, null),
        settings -> settings.effort = Effort.WATERFALL_ALONE);
  }

  /** The theory after the events, all of which must succeed. */
  static Theory theory(String events) {
    List<Result> results = run(events);
    results.forEach(result -> assertTrue(result.outcome().isOk(), result.message()));
    return results.get(results.size() - 1).effect().theory();
  }
}
