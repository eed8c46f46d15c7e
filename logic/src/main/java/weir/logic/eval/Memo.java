package weir.logic.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.code.Routine;
import weir.logic.term.Value;

/**
 * The results of one function's costly calls. A function's value depends on its arguments alone, so
 * a stored result is the one that running the body would give.
 */
final class Memo {
  /** A call is worth storing if it takes this many others. */
  static final int COSTLY = 24;

  private static final int MOST_ENTRIES = 1 << 15;
  private static final int LOOKUP_COST = 8;

  private final Map<List<Value>, Stored> results = new HashMap<>();

  /**
   * The work that lookups have saved, less what they have cost. They pause while it is negative.
   */
  private long credit = 500;

  private record Stored(Value value, long cost) {}

  Value call(Routine routine, Value[] frame, int arity, Evaluator evaluator) {
    if (credit++ < 0) {
      return routine.run(frame, evaluator);
    }
    List<Value> args = Arrays.asList(Arrays.copyOf(frame, arity));
    Stored known = results.get(args);
    credit += (known == null ? 0 : known.cost) - 2 * LOOKUP_COST;
    if (known != null) {
      return known.value;
    }
    long before = evaluator.spent();
    Value result = routine.run(frame, evaluator);
    long cost = evaluator.spent() - before;
    if (cost >= COSTLY) {
      if (results.size() == MOST_ENTRIES) {
        results.clear();
      }
      results.put(args, new Stored(result, cost));
    }
    return result;
  }
}
