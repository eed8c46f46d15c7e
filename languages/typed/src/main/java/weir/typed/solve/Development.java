package weir.typed.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.GroundZero;
import weir.events.ProverSettings;
import weir.library.replay.ConjectureProver;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.syntax.Sexp;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.typed.lang.Unsupported;
import weir.typed.translate.Forms;
import weir.waterfall.limits.Clock;

/** The events of a translation, as they are submitted one after another. */
final class Development {
  /**
   * The results of events that have been submitted before. Related goals start with the same
   * events, and an event's result depends only on the event, the theory and the effort.
   */
  static final class Memory {
    /** Theories share most of their parts, so this many are a few megabytes. */
    private static final int MOST_RESULTS = 4_000;

    /** A theory is equal only to itself. */
    private record Key(Theory theory, String source, boolean search, long steps) {}

    private final Map<Key, Result> results = new ConcurrentHashMap<>();
  }

  /** The results of the events that were accepted. */
  final List<Result> accepted = new ArrayList<>();

  Theory theory = GroundZero.of(Theory.Mode.NQTHM);

  private final ProverSettings settings;
  private final Effort effort;
  private final Memory memory;
  private final Clock clock;

  Development(ProverSettings settings, Effort effort, Memory memory, Clock clock) {
    this.settings = settings;
    this.effort = effort;
    this.memory = memory;
    this.clock = clock;
  }

  /** Another, which starts afresh. */
  Development again() {
    return new Development(settings, effort, memory, clock);
  }

  /** Submits a goal. Its outcome keeps the attempts at a proof, even if time ran out. */
  Result prove(Sexp goal, long steps) {
    return accept(run(goal, Forms.text(goal), effort.within(steps)));
  }

  /** Whether the classic waterfall accepts the event. It is not kept. */
  boolean wouldAccept(Sexp event) {
    return recall(event, Effort.WATERFALL_ALONE).outcome().isOk();
  }

  /** Submits an event that may well be refused, for whatever reason. */
  boolean offer(Sexp event) {
    return accept(recall(event, effort)).outcome().isOk();
  }

  /** The same, with no more than those steps. */
  boolean offer(Sexp event, long steps) {
    return accept(recall(event, effort.within(Math.min(steps, effort.steps())))).outcome().isOk();
  }

  /** Submits events that the translation needs. */
  void require(List<Sexp> events) {
    for (Sexp event : events) {
      Outcome outcome = accept(recall(event, Effort.WATERFALL_ALONE)).outcome();
      if (!outcome.isOk()) {
        throw refusal(outcome);
      }
    }
  }

  /**
   * Whether the events are accepted. If one fails for any reason but a proof, the translation is at
   * fault.
   */
  boolean accepts(List<Sexp> events) {
    for (Sexp event : events) {
      Outcome outcome = accept(recall(event, effort)).outcome();
      if (outcome.status() == Status.ERROR) {
        throw refusal(outcome);
      }
      if (!outcome.isOk()) {
        return false;
      }
    }
    return true;
  }

  static Unsupported refusal(Outcome outcome) {
    return new Unsupported("the translation is not admitted: " + outcome.cause());
  }

  private Result accept(Result result) {
    if (result.outcome().isOk()) {
      accepted.add(result);
      theory = requireNonNull(result.effect()).theory();
    }
    return result;
  }

  private Result recall(Sexp event, Effort allowed) {
    Memory.Key key = new Memory.Key(theory, Forms.text(event), allowed.search(), allowed.steps());
    Result result = memory.results.get(key);
    if (result == null) {
      result = run(event, key.source(), allowed);
      clock.check();
      if (memory.results.size() > Memory.MOST_RESULTS) {
        memory.results.clear();
      }
      memory.results.put(key, result);
    }
    return result;
  }

  private Result run(Sexp event, String source, Effort allowed) {
    ProverSettings options = new ProverSettings();

    options.explain = false;
    options.certify = settings.certify;
    options.width = settings.width;
    Outcome outcome = Outcome.OK;
    Clock own = new Clock(0, clock::isUp);
    Effect effect = null;
    try {
      effect =
          Events.apply(
              new Event(event, source, theory.withRecording(settings.certify), allowed, own));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      outcome = Outcome.thrown(fault, theory, settings.width);
    }
    outcome = outcome.taking(own.elapsed());
    Effect.Conjecture conjecture = effect == null ? null : effect.conjecture();
    if (effect != null && conjecture != null) {
      outcome =
          outcome.then(
              ConjectureProver.settle(
                  conjecture, effect.theory(), options, allowed, new Clock(0, clock::isUp)));
    }
    return Result.of("translation", event, source, outcome, effect);
  }
}
