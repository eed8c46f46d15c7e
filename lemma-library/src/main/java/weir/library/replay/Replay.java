package weir.library.replay;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Threads;

/**
 * Replays event files. One thread admits events in order while a pool proves them; results come out
 * in file order.
 */
public final class Replay {
  private final Settings settings;
  private final BooleanSupplier interrupted;
  private final BlockingQueue<Slot> slots = new LinkedBlockingQueue<>();
  private final Assumptions assumptions = new Assumptions();
  private volatile boolean halted;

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
    ExecutorService pool = Executors.newFixedThreadPool(settings.jobs, Threads::deep);
    Admitter admitter =
        new Admitter(settings, pool, slots::add, () -> halted || interrupted.getAsBoolean(), files);
    Threads.deep(() -> admitter.admitAll(start)).start();
    try {
      return report(listener, files.stream().mapToDouble(file -> file.text().length()).sum());
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      halted = true;
      pool.shutdownNow();
    }
  }

  private boolean report(Listener listener, double total) throws InterruptedException {
    boolean allOk = true;
    double done = 0;
    for (Slot slot = slots.take(); !(slot instanceof Slot.Last); slot = slots.take()) {
      if (slot instanceof Slot.Row row) {
        row.proved().join();
        Result result = assumptions.settle(row);
        boolean ok = result.outcome().isOk();
        allOk &= ok;
        row.unit().note(result);
        if (row.owned() || !ok) {
          listener.result(result, row.unit().shown || !ok);
        }
        if (!ok && !settings.keepGoing) {
          return false;
        }

      } else if (slot instanceof Slot.End end) {
        end.unit().finish();
        listener.finished(end.unit().file.label(), end.unit().axioms, end.unit().shown);
        done += end.unit().shown ? end.unit().file.text().length() : 0;
      }
      if (slot instanceof Slot.Row row && row.unit().shown) {
        listener.progress((done + row.end()) / total);
      }
    }
    return allOk && !interrupted.getAsBoolean();
  }
}
