package weir.search.discovery;

import java.util.List;
import weir.logic.term.Term;

/** Hears what the ladder tries. It cannot change a verdict. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** A row of the schedule is reached. */
  default void strategy(String name) {}

  /** A proof of the lemma is begun. */
  default void trying(Term lemma) {}

  /** That proof has ended. */
  default void tried(Term lemma, boolean proved) {}

  /** A lemma is wanted for the clause. */
  default void stuck(List<Term> clause) {}
}
