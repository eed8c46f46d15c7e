package weir.definitions;

import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Literals;
import weir.logic.term.Term;

/** A recursive call, and the tests that govern it. */
public record Call(List<Term> tests, App term) {
  /** The clause that says that the tests imply the conclusion. */
  List<Term> implying(Term conclusion) {
    List<Term> clause = Literals.negate(tests);
    clause.add(conclusion);
    return clause;
  }
}
