package weir.library.replay;

import java.util.List;
import java.util.function.Consumer;
import weir.events.Effect;
import weir.events.ProverSettings;
import weir.logic.syntax.Warning;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/**
 * Where a {@link Language} reports the events of one file, and leaves their conjectures to be
 * proved. The theories that it reports must each extend the one before.
 */
public interface Ledger {
  /**
   * An event, as its report names it.
   *
   * @param source its text; or if it is hidden and comes from an included file, that file's path
   * @param shown false if it is to be told only if it fails
   */
  record Heading(int line, int column, String event, String name, String source, boolean shown) {}

  /**
   * A conjecture, which is assumed while its proof runs.
   *
   * @param after the theory that ends with the entry that rests on it
   * @param role what it is to its event, as a noun phrase; empty if it is the event's statement
   */
  record Task(Effect.Conjecture conjecture, Theory after, String role) {}

  ProverSettings settings();

  /** Whether the run is over, so that there is no use in going on. */
  boolean halted();

  /** Does an event's work under the time limit. If that throws, the event is reported as failed. */
  boolean attempt(Heading heading, Theory theory, Consumer<Clock> work);

  /** Reports an event whose effect holds all that was added since the last. */
  void report(Heading heading, Effect effect, List<Task> tasks, List<Warning> warnings);

  /** The means by which work that has been done before is not done again. */
  Steps steps();
}
