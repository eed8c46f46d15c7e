package weir.library.replay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.library.replay.Ledger.Task;
import weir.logic.term.Lists;
import weir.logic.theory.Name;

/** The proofs of the tasks that one event of a {@link Language} has left. */
final class TaskProofs {
  private final Run run;
  private final Unit unit;
  private final Result admitted;
  private final List<Task> tasks;
  private final TheoremOutcomes theorems;

  /** One for each task, if certificates are wanted. */
  private final List<EarlierProofs.Turn> turns;

  /** Whether the event is a library's, and so may have a proof that another file has found. */
  private final boolean lent;

  TaskProofs(
      Run run, Unit unit, Result admitted, List<Task> tasks, TheoremOutcomes all, boolean lent) {
    this.run = run;
    this.unit = unit;
    this.admitted = admitted;
    this.tasks = tasks;
    // The event's own tasks share one outcome, so a proof must not wait for them.
    this.theorems = all.before(first(tasks));
    this.turns = run.settings.certify ? Lists.map(tasks, run.earlierProofs::enter) : List.of();
    this.lent = lent;
  }

  /** The outcome of them all; if they are not owned, they are left to another shard. */
  Outcome settle(boolean owned) {
    try {
      return prove(owned);
    } finally {
      turns.forEach(EarlierProofs.Turn::end);
    }
  }

  /** The first failure among the tasks, or else the last success, resting on what they all used. */
  private Outcome prove(boolean owned) {
    Outcome whole = admitted.outcome();
    List<Result> parts = new ArrayList<>();
    Set<Name> used = new LinkedHashSet<>();
    for (Task task : tasks) {
      Result part = admitted.with(Outcome.OK, Admission.giving(task.after()));
      Outcome outcome =
          owned && whole.isOk()
              ? told(task, prove(parts.size(), part))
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
        new Outcome.Basis(
            Lists.all(parts, part -> part.outcome().basis().cached()),
            basis.searched(),
            used,
            basis.lemmas(),
            basis.idle()),
        whole.verdict(),
        run.settings.certify ? new Outcome.Evidence("", parts) : Outcome.Evidence.NONE);
  }

  private Outcome prove(int index, Result part) {
    EarlierProofs.Turn turn = turns.isEmpty() ? null : turns.get(index);
    Outcome outcome = turn != null && lent ? turn.recall() : null;
    if (outcome == null && turn != null && lent && turn.isHopeless()) {
      Task task = tasks.get(index);
      String cause = "an earlier attempt at it has failed";
      return Outcome.of(new Fault(Status.FAILED, cause), List.of())
          .with(null, ConjectureProver.uncertified(task.conjecture(), task.after(), cause));
    }
    if (outcome == null) {
      outcome = new Proving(run, unit, tasks.get(index).conjecture(), null, part).prove(theorems);
      if (turn != null) {
        turn.offer(outcome);
      }
    }
    return outcome;
  }

  /** The place in the history of the first of the tasks. */
  static int first(List<Task> tasks) {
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
