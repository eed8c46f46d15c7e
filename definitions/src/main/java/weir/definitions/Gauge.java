package weir.definitions;

import java.util.List;
import java.util.function.UnaryOperator;
import weir.logic.term.Fn;
import weir.logic.term.Term;

/**
 * A count that may measure a recursion, and that has to be defined first. All of it is a guess,
 * which its events and the admission then prove.
 */
public interface Gauge {
  /** A word for what is counted. */
  String stem();

  /** Formulas that help with the events where they are true. */
  default List<Term> helpful() {
    return List.of();
  }

  /**
   * The text of the events that define the count, and prove how it changes.
   *
   * @param fresh makes an unused name from a likely one
   */
  List<String> events(String count, UnaryOperator<String> fresh);

  /** The calls of the count that may measure the function. */
  List<Term> measures(Fn count, Proposal member);
}
