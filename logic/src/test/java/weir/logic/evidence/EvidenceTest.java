package weir.logic.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static weir.logic.evidence.Refutation.CLOSE;
import static weir.logic.evidence.Refutation.SPLIT;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CONS;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.Var;

class EvidenceTest {
  private static final Var X = Var.of("X");
  private static final Var Y = Var.of("Y");

  @Test
  void stepsThatDoNothingAreLeftOut() {
    assertSame(SPLIT, Refutation.rewrite(Conversion.at(0, Conversion.sequence()), SPLIT));
    assertSame(SPLIT, Refutation.know(List.of(), SPLIT));
    assertSame(SPLIT, Refutation.cut(List.of(), List.of(), SPLIT));
  }

  @Test
  void aClaimThatOnlyRepeatsAnotherIsPruned() {
    Claim claim = Claim.of(List.of(X), SPLIT);
    assertSame(claim, Claim.of(List.of(X), Refutation.contradicts(claim, Bindings.NONE)));
    assertNotSame(claim, Claim.of(List.of(X, Y), Refutation.contradicts(claim, Bindings.NONE)));
    assertNotSame(claim, Claim.of(List.of(X), Refutation.contradicts(claim, Bindings.of(X, Y))));
  }

  @Test
  void aConversionReachesJustTheChosenSubterms() {
    Term term = CONS.of(Y, CAR.of(X));
    assertEquals(
        new Conversion.At(1, new Conversion.At(0, new Conversion.To(Y))),
        Conversion.where(term, term, (part, same) -> part == X ? Conversion.to(Y) : null));
  }

  @Test
  void eachConditionThatCanFailHasItsCase() {
    assertEquals(
        Refutation.cases(Y, Refutation.cases(X, SPLIT, CLOSE), CLOSE),
        Refutation.provided(List.of(X, Y), SPLIT, failed -> CLOSE));
  }

  @Test
  void evidencePrints() {
    assertEquals(
        "Use[fact=Claim[x], bindings={x=(car y)}, hypotheses=[], rest=CLOSE]",
        Refutation.use(Claim.of(List.of(X), SPLIT), Bindings.of(X, CAR.of(Y)), List.of(), CLOSE)
            .toString());
  }
}
