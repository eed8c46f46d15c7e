package weir.library.replay;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Threads;

/**
 * Replays event files. One thread admits events in order while a pool proves them; results come out
 * in file order.
 */
public final class Replay {
  /** How often a listener hears what the run is waiting for. */
  private static final long PULSE_MILLISECONDS = 250;

  private final Settings settings;
  private final BooleanSupplier interrupted;

  public Replay(Settings settings, BooleanSupplier interrupted) {
    this.settings = settings;
    this.interrupted = interrupted;
  }

  /** Replays the files, each from ground zero; true if every event succeeded. */
  public boolean run(List<EventFile> files, Listener listener) {
    return run(files, null, listener);
  }

  /** Replays the file in the theory; true if every event succeeded. */
  public boolean extend(Theory theory, EventFile file, Listener listener) {

    return run(List.of(file), theory, listener);
  }

  private boolean run(List<EventFile> files, @Nullable Theory start, Listener listener) {
    Run run = new Run(settings, interrupted);
    Threads.deep(() -> new Admitter(run, files).admitAll(start)).start();
    try {
      return report(run, listener, files.stream().mapToDouble(file -> file.text().length()).sum());
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      run.end();
    }
  }

  private boolean report(Run run, Listener listener, double total) throws InterruptedException {
    Assumptions assumptions = new Assumptions();
    boolean allOk = true;
    double done = 0;
    for (Slot slot = next(run, listener);
        !(slot instanceof Slot.Last);
        slot = next(run, listener)) {
      if (slot instanceof Slot.Row row) {
        Result result = assumptions.settle(row);
        boolean ok = result.outcome().isOk();
        allOk &= ok;
        row.unit().note(result);
        String owner = row.unit().owner;
        if (owner != null && !ok) {
          listener.elsewhere(result);
          Outcome told = result.outcome().with(result.outcome().verdict(), Outcome.Evidence.NONE);
          listener.result(result.in(owner).with(told, null), true);
        } else if (owner == null && (row.owned() || !ok)) {
          listener.result(result, row.unit().shown || !ok);
        } else {
          listener.elsewhere(result);
        }
        if (!ok && (!settings.keepGoing || interrupted.getAsBoolean())) {
          return false;
        }
        if (row.unit().shown) {
          listener.progress((done + row.end()) / total);
        }
      } else if (slot instanceof Slot.End end) {
        end.unit().finish();
        listener.finished(end.unit().file.label(), end.unit().axioms, end.unit().shown);
        done += end.unit().shown ? end.unit().file.text().length() : 0;
      }
    }
    return allOk && !interrupted.getAsBoolean();
  }

  /** The next slot, once its outcome is complete. */
  private static Slot next(Run run, Listener listener) throws InterruptedException {
    Slot slot = null;
    while (true) {
      slot = slot != null ? slot : run.slots.poll(PULSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (slot != null && (!(slot instanceof Slot.Row row) || ends(row.result()))) {
        return slot;
      }
      Activity activity = run.oldest();
      if (activity != null) {
        listener.waiting(activity);
      }
    }
  }

  private static boolean ends(CompletableFuture<Result> proof) throws InterruptedException {
    try {
      proof.get(PULSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException fault) {
      throw new IllegalStateException(fault.getCause());
    }
  }
}
