package weir.library.replay;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.events.GroundZero;
import weir.events.ProverSettings;
import weir.logic.syntax.Warning;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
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

  private final RunSteps steps;

  /**
   * With certificates, the shared steps that are under way, innermost first. Each that adds events
   * has a certificate of its own, which those of its users name as their library.
   */
  private final Deque<Unit> apart = new ArrayDeque<>();

  /** The units whose certificates have been told where they start. */
  private final Set<Unit> started = new HashSet<>();

  private final TheoremOutcomes theorems = new TheoremOutcomes();
  private Theory last = GroundZero.of(Theory.Mode.NQTHM);

  /** What the attempts since the last report took. */
  private double seconds;

  RunLedger(Run run, Unit unit) {
    this.run = run;
    this.unit = unit;
    this.hidden = new Unit(unit.file, false, null);
    this.steps = new RunSteps(run, this, unit.file, unit.shown ? run.passOver(unit) : null);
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
  public Steps steps() {
    return steps;
  }

  /** The ledger of a library that comes with the language. It is shown only where it fails. */
  Ledger library(String name) {
    String label = EventFile.BUNDLED + name;
    RunLedger library =
        new RunLedger(run, new Unit(new EventFile(label, label, "", null), false, null));
    library.started.add(library.hidden);
    return library;
  }

  /** Starts the file from a theory. If certificates are wanted, a library must end with it. */
  void startFrom(Theory theory) {
    if (!run.settings.certify) {
      begin(hidden, theory);
    }
    last = theory;
  }

  private void begin(Unit target, Theory theory) {
    if (started.add(target)) {
      Result note = bare(new Heading(1, 1, "note-lib", "", "", false)).in(target.file.label());
      note = note.with(Outcome.OK, Admission.giving(theory));
      Theory none = GroundZero.of(Theory.Mode.NQTHM);
      run.slots.add(new Slot.Row(target, completedFuture(note), none, true, 0));
    }
  }

  /** Does the work of a shared step. */
  <S> S apart(String name, Supplier<S> work) {
    if (!run.settings.certify) {
      return work.get();
    }
    String label = run.label(name);
    apart.push(new Unit(new EventFile(label, label, "", null), false, null));
    apart.getFirst().owner = unit.file.label();
    try {
      return work.get();
    } finally {
      apart.pop();
    }
  }

  /** The file has been gone through, or the run is over. */
  void end() {
    begin(hidden, last);
    steps.end();
    unit.complete = !halted() && run.settings.shards == 1;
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
      steps.spoil();
      run.slots.add(
          new Slot.Row(
              heading.shown() ? unit : hidden,
              completedFuture(bare.with(outcome, null)),
              last,
              true,
              0));
    }
    return outcome.isOk();
  }

  @Override
  public void report(Heading heading, Effect effect, List<Task> tasks, List<Warning> warnings) {
    enter(new Report(heading, effect, tasks, warnings), heading, warnings, null);
  }

  /** Makes a report again, of a form that is now that many lines further down. */
  void repeat(Report report, int lines) {
    Heading old = report.heading;
    Outcome settled =
        report.proved != null || !steps.repeatsFailures() ? report.proved : report.failed;
    enter(
        report,
        new Heading(
            old.line() + lines, old.column(), old.event(), old.name(), old.source(), old.shown()),
        Lists.map(report.warnings, w -> new Warning(w.line() + lines, w.column(), w.text())),
        settled);
  }

  /** The same for a shared step, taken at that line. With certificates, it has its own already. */
  void repeatShared(Report report, int line) {
    CompletableFuture<Outcome> first = report.first;
    if (run.settings.certify && first != null) {
      report.tasks.forEach(
          task -> theorems.add(task.after(), TaskProofs.first(report.tasks), first));
      steps.note(report, first);
      last = report.effect.theory();
    } else {
      repeat(report, line - report.heading.line());
    }
  }

  private void enter(
      Report report, Heading heading, List<Warning> warnings, @Nullable Outcome settled) {
    Effect effect = report.effect;
    List<Task> tasks = report.tasks;
    List<Entry> history = effect.theory().history();
    List<Entry> added =
        history.subList(Math.min(last.history().size(), history.size()), history.size());
    if (unit.cache != null) {
      run.meanings.rest(added, effect.used());
    } else if (run.settings.certify) {
      // A certified proof names each fact that its inductions rest on, so their grounds do not
      // matter.
      run.meanings.rest(added, Set.of());
    }
    Outcome own = Outcome.OK.taking(heading.shown() ? seconds : 0).warning(warnings);
    seconds = 0;
    Unit target = heading.shown() ? unit : Objects.requireNonNullElse(apart.peek(), hidden);
    Result admitted = bare(heading).in(target.file.label()).with(own, effect);
    // Hidden reports take no turn, as a shard that recalls a step may make fewer of them.
    boolean owned = !heading.shown() || run.owns(admitted);
    CompletableFuture<Outcome> outcome;
    if (run.settings.strict && !warnings.isEmpty()) {
      outcome = completedFuture(Outcome.of(Fault.of(warnings.get(0).asError()), List.of()));
      owned = true;
    } else if (settled != null) {
      outcome = completedFuture(settled.again(0, true).warning(warnings));
    } else if (tasks.isEmpty()) {
      outcome = completedFuture(own);
      report.proved = own;
    } else {
      boolean proving = owned;
      TaskProofs proofs = new TaskProofs(run, unit, admitted, tasks, theorems, !heading.shown());
      outcome = run.later(() -> kept(report, proofs.settle(proving), proving));
    }
    tasks.forEach(task -> theorems.add(task.after(), TaskProofs.first(tasks), outcome));
    if (run.settings.certify) {
      report.first = outcome.thenApply(full -> full.with(null, Outcome.Evidence.NONE));
    }
    steps.note(report, outcome);
    // A certificate names its library only when it first has an event of its own.
    Unit certificate = target == unit ? hidden : target;
    if (!added.isEmpty()) {
      begin(certificate, last);
    }
    Effect told = started.contains(certificate) ? effect : null;
    if (told != null || heading.shown()) {
      run.slots.add(
          new Slot.Row(target, outcome.thenApply(end -> admitted.with(end, told)), last, owned, 0));
    }
    last = effect.theory();
  }

  /** Notes the outcome in the report, unless it is another shard's or may have been cut short. */
  private Outcome kept(Report report, Outcome outcome, boolean owned) {
    if (owned && !halted() && !run.settings.certify) {
      if (outcome.isOk()) {
        report.proved = outcome.again(0, true);
      } else if (run.settings.warm != null) {
        report.failed = outcome;
      }
    }
    return outcome;
  }
}
