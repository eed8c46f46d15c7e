package weir.definitions;

import static java.util.Objects.requireNonNull;

import java.util.List;
import weir.logic.term.Term;
import weir.logic.theory.Measure;

/** A definition's recursion was not shown to end. */
public final class Refusal extends RuntimeException {
  /**
   * A measure that was tried, and the first call that it was not shown to suit.
   *
   * @param unproved what was left of the goal for that call
   */
  public record Trial(Measure measure, Call call, List<List<Term>> unproved) {}

  private final transient List<Trial> trials;

  Refusal(String cause, List<Trial> trials) {
    super(cause, null, false, false);
    this.trials = trials;
  }

  /** What went wrong, in a sentence. */
  public String reason() {
    return requireNonNull(getMessage());
  }

  public List<Trial> trials() {
    return trials;
  }
}
