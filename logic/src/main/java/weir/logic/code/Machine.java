package weir.logic.code;

import weir.logic.term.Fn;
import weir.logic.term.Value;

/** What compiled code needs of the evaluator that runs it. */
public interface Machine {
  /** Counts work; throws {@link Irreducible} once there has been too much. */
  void spend(long work);

  /** Applies any function. It may keep the array. */
  Value apply(Fn fn, Value... args);

  /** The compiled meaning of a function; throws {@link Irreducible} if it has none. */
  Routine routineOf(Fn fn);

  /** Whether that meaning is the function's own definition, and not a witness. */
  boolean isDefined(Fn fn);

  /** Runs a function's routine on a frame that holds its arguments. */
  Value call(Fn fn, Routine routine, Value[] frame);

  /** Whether every call must be seen, so that a tail call may not become a loop. */
  boolean tracing();
}
