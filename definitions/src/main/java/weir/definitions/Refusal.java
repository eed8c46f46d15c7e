package weir.definitions;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Measure;

/** A definition's recursion was not shown to end. */
public final class Refusal extends RuntimeException {
  /**
   * A measure that was tried, and the first call that it was not shown to suit.
   *
   * @param rise a step of that call at which the measure does not fall, if tests found one
   */
  public record Trial(Measure measure, Fn caller, Call call, @Nullable Rise rise) {}

  /** A call on values, the call that it makes, and the measure of each. */
  public record Rise(Term from, List<Value> before, Term to, List<Value> after) {}

  /**
   * Calls on values, each made by the one before.
   *
   * @param loops whether the last is also an earlier one. Otherwise the run was only cut off
   */
  public record Run(List<Term> calls, boolean loops) {}

  /**
   * What is known of why.
   *
   * @param run a run that does not seem to end, if tests found one
   * @param plausible a measure that no test refutes, if there is one
   * @param missing all that remains to prove of that measure. Proved as it stands, it is used
   */
  public record Findings(
      @Nullable Run run, List<Trial> trials, @Nullable Measure plausible, List<Term> missing) {}

  private final transient Findings findings;

  Refusal(String cause, Findings findings) {
    super(cause, null, false, false);
    this.findings = findings;
  }

  /** What went wrong, in a sentence. */
  public String reason() {
    return requireNonNull(getMessage());
  }

  public Findings findings() {
    return findings;
  }
}
