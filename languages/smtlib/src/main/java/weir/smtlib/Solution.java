package weir.smtlib;

import java.util.List;
import java.util.Map;
import weir.library.replay.Result;

/**
 * The answer to a problem.
 *
 * @param reason why the answer is unknown
 * @param model after sat: for each open symbol, its name and sort, and then its value
 * @param events the accepted events of the translation; after unsat, the goal is the last
 */
public record Solution(Kind kind, String reason, Map<String, String> model, List<Result> events) {
  /** The three answers. */
  public enum Kind {
    UNSAT,
    SAT,
    UNKNOWN
  }

  static Solution unknown(String reason, List<Result> events) {
    return new Solution(Kind.UNKNOWN, reason, Map.of(), events);
  }
}
