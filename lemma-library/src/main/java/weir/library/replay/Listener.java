package weir.library.replay;

import java.util.List;

/** Hears a run's results in file order, on the thread that started it. */
public interface Listener {
  /**
   * An event has ended.
   *
   * @param shown false if it belongs to a library that was not asked for, and succeeded
   */
  void result(Result result, boolean shown);

  /** An event has been admitted, but is another shard's to prove and report. */
  default void elsewhere(Result result) {}

  /** A file has ended, having assumed those axioms. */
  default void finished(String file, List<String> axioms, boolean shown) {}

  /** That share of the text has been dealt with. */
  default void progress(double share) {}

  /** The run is waiting for that work. This is said a few times a second. */
  default void waiting(Activity activity) {}
}
