package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.ORDINALP;
import static weir.logic.term.Core.ORD_LESSP;
import static weir.logic.term.Core.T;

import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Term;

/**
 * A well-founded order on tuples of terms: LESSP, lexicographically on tuples of one length, or an
 * order of ground zero. No later line can take those names.
 */
record Order(Fn relation, int length) {
  static Order of(Fn relation, int length, Theory theory) {
    boolean single =
        theory.nqthm() ? relation == ORD_LESSP : List.of("LEX2", "LEX3").contains(relation.name());
    require(
        length > 0 && (relation == LESSP || (single && length == 1)),
        relation + " is not known to be well-founded on these measures");
    return new Order(relation, length);
  }

  /** That the first tuple is the smaller. ORD-LESSP is well-founded on the ordinals alone. */
  Term below(List<Term> small, List<Term> large) {
    require(small.size() == length && large.size() == length, "the measures differ in length");
    Term formula = relation.of(small.get(length - 1), large.get(length - 1));
    for (int i = length - 2; i >= 0; i--) {
      Term a = small.get(i);
      Term b = large.get(i);
      formula = a.equals(b) ? formula : IF.of(LESSP.of(a, b), T, IF.of(LESSP.of(b, a), F, formula));
    }
    return relation == ORD_LESSP ? AND.of(ORDINALP.of(small), formula) : formula;
  }
}
