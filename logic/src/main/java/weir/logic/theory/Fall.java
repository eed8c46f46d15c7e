package weir.logic.theory;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.ORDINALP;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.List;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;

/** The proof that, under some tests, a recursive call makes a measure smaller. */
public record Fall(List<Term> tests, Measure smaller, Measure larger, Claim claim) {
  /** The fall that follows from instances of proved clauses. */
  public static Fall of(
      List<Term> tests, Measure smaller, Measure larger, List<Citation.Instance> evidence) {
    Term below = smaller.below(larger);
    Term conclusion =
        larger.relation() == ORD_LESSP ? AND.of(ORDINALP.of(smaller.tuple()), below) : below;
    return new Fall(
        tests,
        smaller,
        larger,
        Claim.of(
            Lists.concat(Literals.negate(tests), List.of(conclusion)),
            Refutation.know(evidence, Refutation.EXHAUST)));
  }
}
