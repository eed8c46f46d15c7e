package weir.checker;

import org.junit.jupiter.api.Test;

/** The side conditions that come with ACL2's ground zero. */
class LispNearMissTest extends Pairs {
  private static final String LISP = "lisp ACL2\n";

  @Test
  void onlyIntegersHaveNothingBetweenThem() throws Exception {
    differ(
        LISP
            + "theorem A IMPLIES INT{P} ?X IMPLIES A{<} '0 ?X NOT A{<} ?X '1 : sum 2 1 whole A{<} '0 ?X close 1 compares A{<} ?X '1 close",
        "INT{P}",
        "RATIONALP{}",
        "not a comparison of integers");
  }

  @Test
  void aNumberMayBeNegative() throws Exception {
    differ(
        LISP
            + "theorem A NOT A{<} BINARY-+{} '1 ?X ?X : sum 1 1 compares A{<} BINARY-+{} '1 ?X ?X close",
        "'1 ?X ?X",
        "'1 ?X '0",
        "do not add up");
  }

  @Test
  void aSumIsStrictOnlyIfAPremiseIs() throws Exception {
    differ(
        LISP + "theorem A NOT A{<} ?X ?X : sum 1 1 compares A{<} ?X ?X close",
        "NOT A{<} ?X ?X : sum 1 1 compares",
        "A{<} ?X ?X : sum 1 1 compares NOT",
        "do not add up");
  }

  @Test
  void aComplexNumberCanBeOnEitherSideOfZero() throws Exception {
    differ(
        LISP + "theorem A IMPLIES RATIO{+}P ?X NOT A{<} ?X '0 : close",
        "RATIO{+}P",
        "COMPLEX{C}P",
        "does not follow");
  }

  @Test
  void aSquareIsNotNegativeUnlessItIsComplex() throws Exception {
    differ(
        LISP + "theorem A IMPLIES RATIONALP{} ?X NOT A{<} BINARY-*{} ?X ?X '0 : close",
        "RATIONALP{}",
        "ACL2-NUMBERP{}",
        "does not follow");
  }

  @Test
  void aStepOfOneStopsAtZeroOnlyAmongIntegers() throws Exception {
    differ(
        LISP
            + "theorem A IMPLIES INT{P} ?X IMPLIES A{<} ?X '0 NOT A{<} '0 BINARY-+{} '1 ?X : close",
        "INT{P}",
        "RATIONALP{}",
        "does not follow");
  }

  @Test
  void anObjectThatIsNoNumberHasTheSignOfZero() throws Exception {
    differ(
        LISP
            + "theorem A IMPLIES RATIONALP{} ?X IMPLIES NOT EQUAL ?X '0 NOT EQUAL UNARY--{} ?X '0 : close",
        "RATIONALP{}",
        "SYMBOLP{}",
        "does not follow");
  }

  @Test
  void aTypeRuleHoldsOnlyOnItsDomain() throws Exception {
    differ(
        LISP
            + "define 1 ID 1 ?X ?X : LESSP 1 '0 ?X 0\ntyping R ID ?X given 4 4 0 : know 1 ID 0 close\ntheorem A IMPLIES NUMBERP ?X NUMBERP ID ?X : close",
        "IMPLIES NUMBERP",
        "IMPLIES INT{P}",
        "does not follow");
  }

  @Test
  void aWitnessDependsOnEveryOtherVariable() throws Exception {
    differ("witness EQUAL ?X ?Y ?Y SAME 1 ?X", "SAME 1 ?X", "SAME 0", "is free");
  }

  @Test
  void theShellsOfAcl2HaveFixedPlaces() throws Exception {
    differ(
        LISP + "declare P 1 ?X",
        LISP,
        "shells 1 BOX - BOXP 0 0\n" + LISP,
        "before any other shell");
  }
}
