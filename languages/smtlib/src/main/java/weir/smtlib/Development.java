package weir.smtlib;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import weir.events.GroundZero;
import weir.library.replay.EventFile;
import weir.library.replay.Outcome;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.syntax.Reader;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.proof.Clock;

/** The events of a translation, as they are submitted one after another. */
final class Development {
  /** The results of the events that were accepted. */
  final List<Result> accepted = new ArrayList<>();

  Theory theory = GroundZero.of(Theory.Mode.NQTHM);

  private final Settings settings;
  private final Clock clock;

  Development(Settings settings, Clock clock) {
    this.settings = settings;
    this.clock = clock;
  }

  /** Submits the events up to the first that fails, and returns the last result. */
  Result submit(String events) {
    return submit(events, settings);
  }

  private Result submit(String events, Settings options) {
    Deque<Result> results = new ArrayDeque<>();
    new Replay(options, clock::isUp)
        .extend(
            theory,
            new EventFile("translation", "translation", events, null),
            (result, shown) -> results.add(result));
    for (Result result : Lists.filter(results, each -> each.outcome().isOk())) {
      accepted.add(result);
      theory = requireNonNull(result.effect()).theory();
    }
    if (results.isEmpty()
        || !results.getLast().outcome().isOk()
        || results.size() < Reader.all(events).size()) {
      clock.check();
    }
    return results.getLast();
  }

  /** Submits events that the translation needs. */
  void require(String events) {
    Settings plain = new Settings();
    plain.effort = Effort.FIRST_RUNG;
    plain.jobs = 1;
    plain.keepProofs = settings.keepProofs;
    plain.certify = settings.certify;
    Outcome outcome = submit(events, plain).outcome();
    if (!outcome.isOk()) {
      throw new Unsupported("the translation is not admitted: " + outcome.cause);
    }
  }

  /**
   * Whether the events are accepted. If they fail for any reason but a proof, the translation is at
   * fault.
   */
  boolean accepts(String events) {
    Outcome outcome = submit(events).outcome();
    if (outcome.status == Status.ERROR) {
      throw new Unsupported("the translation is not admitted: " + outcome.cause);
    }
    return outcome.isOk();
  }
}
