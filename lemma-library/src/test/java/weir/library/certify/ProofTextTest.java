package weir.library.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static weir.logic.evidence.Refutation.CLOSE;
import static weir.logic.evidence.Refutation.SPLIT;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.PLUS;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.events.GroundZero;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

class ProofTextTest {
  private static final Theory THEORY = GroundZero.of(Theory.Mode.NQTHM);
  private static final Var X = Var.of("X");
  private static final Var Y = Var.of("Y");

  private static String text(Refutation proof) {
    return new Script(":", THEORY).refutation(proof).toString();
  }

  private static Refutation citing(Citation... facts) {
    return Refutation.know(List.of(facts).stream().map(Citation.Instance::of).toList(), CLOSE);
  }

  @Test
  void termsAndFunctionsAreSpeltOnce() {
    Term test = LESSP.of(CAR.of(X), CAR.of(CAR.of(X)));
    assertEquals(
        ": cases LESSP CAR ?X @1 1 close cases 3 split close",
        text(Refutation.cases(test, CLOSE, Refutation.cases(test, SPLIT, CLOSE))));
  }

  @Test
  void aClaimIsNumberedAfterThoseInItsProof() {
    Claim inner = Claim.of(List.of(X), SPLIT);
    Claim outer = Claim.of(List.of(Y), citing(inner));
    assertEquals(
        ": know 3 claim 1 ?Y know 1 claim 1 ?X split 0 close 0 0 0 1 0 close",
        text(citing(outer, inner, outer)));
  }

  @Test
  void clausesProvedTogetherAreWrittenOnce() {
    List<Claim> both =
        Claim.byInduction(LESSP, List.of(X), List.of(List.of(X), List.of(Y)), clause -> CLOSE);
    assertEquals(
        ": know 3 induct 1 LESSP 1 ?X 2 1 0 1 ?Y close close 0 0 0 1 0 close",
        text(citing(both.get(1), both.get(0), both.get(1))));
  }

  @Test
  void aSubgoalIsWrittenOnlyIfItIsCited() {
    List<Claim> subgoals = List.of(Claim.of(List.of(X), SPLIT), Claim.of(List.of(Y), CLOSE));
    assertEquals(
        ": know 1 claim 1 ?Y close 0 close",
        text(Refutation.among(subgoals, Refutation.subgoal(List.of(LISTP.of(X), Y)))));
  }

  @Test
  void aFactFromTheSideIsAClaimAndOthersGoByName() {
    Name side = new Name("SIDE", 0, Name.Origin.PROVE_LEMMA, 1);
    Name rule = THEORY.name("CAR-CONS");
    Refutation proof =
        citing(
            Citation.of(side),
            Citation.of(THEORY.rulesOf(rule).get(0)),
            Citation.of(THEORY.name(PLUS.name())));
    assertEquals(
        ": know 3 claim 1 ?X split 0 CAR-CONS/0 0 PLUS/unfold 0 close",
        text(new Refutation.Given(side, Claim.of(List.of(X), SPLIT), proof)));
  }

  @Test
  void aTypeRuleIsProvedOnceInALine() {
    Refutation.TypeRule rule = new Refutation.TypeRule((App) LISTP.of(X), true, TypeSet.LIST, 0);
    assertEquals(
        ": typing LISTP ?X true 16 0 split close",
        text(new Refutation.Typed(rule, SPLIT, new Refutation.Typed(rule, SPLIT, CLOSE))));
  }

  @Test
  void aRuleGivesOnlyTheBindingsThatItsMatchLeaves() {
    Bindings match = Bindings.of(X, Num.ONE);
    Conversion rule =
        Conversion.rule(new Citation.Axiom("R"), match, match.with(Y, Num.ZERO), List.of(SPLIT));
    assertEquals(
        ": rw at 1 rule R 1 ?Y '0 split eval . . close",
        text(
            Refutation.rewrite(
                Conversion.at(1, Conversion.sequence(rule, Conversion.EVALUATE)), CLOSE)));
  }
}
