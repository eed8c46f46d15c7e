package weir.definitions;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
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

  public Proposal withBody(Term other) {
    return new Proposal(fn, formals, other, hinted);
  }

  /** The first result that calls none of the functions; F if the body's IFs lead to none. */
  public Term baseCase(List<Fn> clique) {
    Deque<Term> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Term term = pending.remove();
      if (term.is(IF)) {
        pending.addAll(List.of(term.arg(1), term.arg(2)));
      } else if (!Terms.anyApp(term, app -> clique.contains(app.fn()))) {
        return term;
      }
    }
    return F;
  }
}
