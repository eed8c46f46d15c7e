package weir.definitions;

import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Measure;

/**
 * A definition that has been read but not admitted.
 *
 * @param hinted the measures that the user gave, if any
 */
public record Proposal(Fn fn, List<Var> formals, Term body, List<Measure> hinted) {
  /** The function applied to its formals. */
  public App head() {
    return (App) fn.of(formals);
  }

  Proposal withBody(Term equal) {
    return new Proposal(fn, formals, equal, hinted);
  }
}
