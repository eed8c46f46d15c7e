package weir.events.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.waterfall.induction.Induction;
import weir.waterfall.proof.Schema;

/** Finds the place at which a step case's conclusion stops matching its induction hypothesis. */
final class Mismatch {
  private record Difference(Term assumed, Term wanted) {}

  private static final int LARGEST_SHOWN = 60;

  private Mismatch() {}

  static void describe(List<Term> clause, Schema schema, Prose prose) {
    if (clause.isEmpty()) {
      return;
    }
    Term conclusion = clause.get(clause.size() - 1);
    List<Term> instances = Induction.focus(schema).hypotheses();
    for (Term literal : Lists.reversed(clause.subList(0, clause.size() - 1))) {
      Term hypothesis = Literals.negate(literal);
      if (hypothesis instanceof App app
          && conclusion.is(app.fn())
          && Lists.any(instances, term -> Terms.contains(hypothesis, term))) {
        Difference difference = find(hypothesis, conclusion);
        if (difference != null
            && difference.wanted.nodes() < LARGEST_SHOWN
            && difference.assumed instanceof App call
            && Terms.calls(difference.wanted, call.fn())) {
          prose.say(
              "The induction hypothesis has "
                  + prose.show(difference.assumed)
                  + " where the conclusion has "
                  + prose.show(difference.wanted)
                  + ". A lemma about the latter may close the gap.",
              2);
          return;
        }
      }
    }
  }

  /** The innermost call out of which the difference has not rippled. */
  private static @Nullable Difference find(Term assumed, Term wanted) {
    if (Terms.contains(wanted, assumed) || assumed.nodes() <= 2) {
      return null;
    }
    if (assumed instanceof App app && wanted.is(app.fn())) {
      for (int i = 0; i < app.args().length; i++) {
        Difference inner = find(app.arg(i), wanted.arg(i));
        if (inner != null) {
          return inner;
        }
      }
    }
    return new Difference(assumed, wanted);
  }
}
