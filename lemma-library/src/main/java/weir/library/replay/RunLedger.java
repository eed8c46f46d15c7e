package weir.library.replay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import weir.events.Effect;
import weir.events.GroundZero;
import weir.events.ProverSettings;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Warning;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/**
 * Queues the events of a {@link Language}'s file among a run's results, and proves them in its
 * pool.
 */
final class RunLedger implements Ledger {
  private final Run run;
  private final Unit unit;

  /** Stands for the same file in the rows that are not shown. */
  private final Unit hidden;

  private final TheoremOutcomes theorems = new TheoremOutcomes();
  private Theory last = GroundZero.of(Theory.Mode.NQTHM);

  /** What the attempts since the last report took. */
  private double seconds;

  RunLedger(Run run, Unit unit) {
    this.run = run;
    this.unit = unit;
    this.hidden = new Unit(unit.file, false, null);
  }

  @Override
  public ProverSettings settings() {
    return run.settings;
  }

  @Override
  public boolean halted() {
    return run.halted.getAsBoolean();
  }

  @Override
  public Ledger library(String name) {
    String label = EventFile.BUNDLED + name;
    return new RunLedger(run, new Unit(new EventFile(label, label, "", null), false, null));
  }

  @Override
  public void startFrom(Theory theory) {
    Heading heading = new Heading(1, 1, "note-lib", "", "", false);
    report(heading, Admission.giving(theory), List.of(), List.of());
  }

  private Result bare(Heading at) {
    return new Result(
        unit.file.label(),
        at.line(),
        at.column(),
        at.event(),
        at.name(),
        at.source(),
        Outcome.OK,
        List.of(),
        null);
  }

  @Override
  public boolean attempt(Heading heading, Theory theory, Consumer<Clock> work) {
    Result bare = bare(heading);
    Outcome outcome =
        run.attend(
            bare,
            heading.shown() ? run.settings.timeLimit : 0,
            clock -> {
              try {
                clock.during(
                    () -> {
                      work.accept(clock);
                      return true;
                    });
                return Outcome.OK.taking(clock.elapsed());
              } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                return Outcome.thrown(fault, theory, run.settings.width).taking(clock.elapsed());
              }
            });
    seconds += outcome.seconds();
    if (!outcome.isOk()) {
      seconds = 0;
      queue(heading, CompletableFuture.completedFuture(bare.with(outcome, null)), true);
    }
    return outcome.isOk();
  }

  @Override
  public void report(Heading heading, Effect effect, List<Task> tasks, List<Warning> warnings) {
    Result admitted =
        bare(heading)
            .with(Outcome.OK.taking(heading.shown() ? seconds : 0).warning(warnings), effect);
    seconds = 0;
    if (run.settings.strict && !warnings.isEmpty()) {
      Outcome refused = Outcome.of(Fault.of(warnings.get(0).asError()), List.of());
      queue(heading, CompletableFuture.completedFuture(admitted.with(refused, effect)), true);
    } else {
      boolean owned = run.owns(admitted) || !heading.shown();
      CompletableFuture<Outcome> outcome =
          tasks.isEmpty()
              ? CompletableFuture.completedFuture(admitted.outcome())
              : run.later(() -> prove(admitted, tasks, owned));
      tasks.forEach(task -> theorems.add(task.after(), first(tasks), outcome));
      queue(heading, outcome.thenApply(settled -> admitted.with(settled, effect)), owned);
    }
    last = effect.theory();
  }

  private void queue(Heading heading, CompletableFuture<Result> result, boolean owned) {
    run.slots.add(new Slot.Row(heading.shown() ? unit : hidden, result, last, owned, 0));
  }

  /** The first failure among the tasks, or else the last success, resting on what they all used. */
  private Outcome prove(Result admitted, List<Task> tasks, boolean owned) {
    Outcome whole = admitted.outcome();
    List<Result> parts = new ArrayList<>();
    Set<Name> used = new LinkedHashSet<>();
    for (Task task : tasks) {
      Result part = admitted.with(Outcome.OK, Admission.giving(task.after()));
      Outcome outcome =
          owned && whole.isOk()
              ? told(task, settle(task, part, tasks))
              : passedOver(task, owned ? "it was not proved" : ConjectureProver.ANOTHER_SHARDS);
      parts.add(part.with(outcome, part.effect()));
      used.addAll(outcome.basis().used());
      whole = whole.isOk() ? whole.then(outcome) : whole;
    }
    Outcome.Basis basis = whole.basis();
    return new Outcome(
        whole.fault(),
        whole.findings(),
        whole.warnings(),
        whole.seconds(),
        new Outcome.Basis(false, basis.searched(), used, basis.lemmas(), basis.idle()),
        whole.verdict(),
        run.settings.certify ? new Outcome.Evidence("", parts) : Outcome.Evidence.NONE);
  }

  /** The event's own tasks share one outcome, so a proof must not wait for them. */
  private Outcome settle(Task task, Result part, List<Task> siblings) {

    return new Proving(run, unit, task.conjecture(), new Sexp.Word("", 1, 1), part)
        .prove(theorems.before(first(siblings)));
  }

  private static int first(List<Task> tasks) {
    return tasks.get(0).after().lastEvent().name().event();
  }

  private Outcome passedOver(Task task, String cause) {
    return run.settings.certify
        ? Outcome.OK.with(
            null, ConjectureProver.uncertified(task.conjecture(), task.after(), cause))
        : Outcome.OK;
  }

  /** That a part of an event is false does not make its statement so. */
  private static Outcome told(Task task, Outcome outcome) {
    if (outcome.isOk() || task.role().isEmpty()) {
      return outcome;
    }
    Status status = outcome.status() == Status.DISPROVED ? Status.FAILED : outcome.status();
    Fault fault = new Fault(status, task.role() + " is not proved: " + outcome.cause());
    return Outcome.of(fault, outcome.details())
        .taking(outcome.seconds())
        .with(outcome.verdict(), outcome.evidence());
  }
}
