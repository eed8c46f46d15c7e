package weir.waterfall.proof;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import weir.logic.term.Deadline;

/** Threads with stacks deep enough for the deepest terms that the limits allow. */
public final class Threads {
  private static final long STACK_BYTES = 1L << 30;

  private Threads() {}

  public static Thread deep(Runnable work) {
    Thread thread = new Thread(null, Deadline.inherited(work), "weir", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Does the work on such a thread, and waits for it. */
  public static <R> R call(Supplier<R> work) {
    CompletableFuture<R> result = CompletableFuture.supplyAsync(work, task -> deep(task).start());
    try {
      return result.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
    }
  }
}
