package weir.checker;

import org.junit.jupiter.api.Test;

/** The side conditions of the steps and the principles. */
class NearMissTest extends Pairs {
  @Test
  void theShellsAreNeverAllKnown() throws Exception {
    differ(
        "theorem A IMPLIES LISTP ?X NOT NUMBERP 0 : close",
        "LISTP ?X NOT NUMBERP 0",
        "NOT LISTP ?X NUMBERP 0",
        "does not follow");
  }

  @Test
  void aFieldHoldsOnlyWhatMeetsItsRestriction() throws Exception {
    differ("theorem A NOT EQUAL ?X CONS 0 ?Y : close", "CONS 0 ?Y", "FIX 0", "does not follow");
    differ(
        "shells 1 BOX - BOXP 1 INSIDE -1 value '0 0\ntheorem A NOT EQUAL ?X BOX 0 : close",
        "INSIDE -1",
        "INSIDE 4",
        "does not follow");
  }

  @Test
  void aDefaultMeetsItsRestriction() throws Exception {
    differ("shells 1 BOX - BOXP 1 INSIDE 4 value '0 0", "INSIDE 4", "INSIDE 16", "not admissible");
    differ(
        "shells 1 BOX - BOXP 1 INSIDE 4 value '0 0", "INSIDE 4", "INSIDE 1028", "does not exist");
  }

  @Test
  void anEquivalenceSaysNothingOfValues() throws Exception {
    String axiom = "declare P 1 ?X\naxiom R IFF P ?X TRUE\n";
    differ(
        axiom + "theorem A EQUAL NOT P ?X FALSE : rw at 0 at 0 rule R 0 . . . close",
        "NOT P ?X FALSE : rw at 0 at 0 rule R 0 . . .",
        "P ?X TRUE : rw at 0 rule R 0 . .",
        "equivalence is used");
  }

  @Test
  void aTermThatHoldsNeedNotBeT() throws Exception {
    String axiom = "declare P 1 ?X\naxiom R P ?X\n";
    differ(
        axiom + "theorem A P ?X : rw rule R 0 . close",
        "A P ?X : rw rule R 0 .",
        "A EQUAL P ?X TRUE : rw at 0 rule R 0 . .",
        "not known to be Boolean");
  }

  @Test
  void subtractionStopsAtZero() throws Exception {
    differ(
        "derived A 2 LESSP ?X ?Y NOT LESSP 0 PLUS DIFFERENCE 0 1 1 : sum 2 1 holds 5 close 1 upper 3",
        "A 2 LESSP ?X ?Y",
        "A 2 EQUAL ?X ?Y",
        "may stop at 0");
  }

  @Test
  void multipliersArePositive() throws Exception {
    differ(
        "theorem A NOT LESSP ?X 0 : sum 1 1 holds 1 close",
        "sum 1 1",
        "sum 1 -1",
        "must be positive");
    differ(
        "theorem A NOT LESSP ?X 0 : sum 1 1 holds 1 close",
        "LESSP ?X 0 : sum 1 1 holds 1",
        "LESSP ?X ?Y : sum 1 1 holds 2",
        "do not add up");
  }

  @Test
  void onlyNumbersThatDifferAreOrdered() throws Exception {
    differ(
        "derived A 5 NOT NUMBERP ?X NOT NUMBERP ?Y LESSP 0 3 LESSP 3 0 EQUAL 0 3 : order 6 close close",
        "NOT NUMBERP ?Y",
        "NOT LITATOM ?Y",
        "different numbers");
  }

  @Test
  void aRecursionDecreasesItsMeasure() throws Exception {
    differ(LEN.strip(), "IF LISTP 0", "IF LITATOM 0", "does not follow");
    differ(LEN.strip(), "LEN CDR 0", "LEN CAR 0", "does not follow");
    differ(LEN.strip(), ": LESSP 1", ": GREATERP 1", "not known to be well-founded");
    differ(LEN.strip(), ": LESSP 1", ": ORD-LESSP 1", "not shown to decrease");
  }

  @Test
  void anInferredTypeFollowsFromTheBody() throws Exception {
    differ(
        LEN + "types 1 LEN ?L value 4 0",
        "value 4 0",
        "value 16 0",
        "does not follow from the definition");
    differ(LEN + "types 1 LEN ?L value 4 0", "value 4 0", "value 0 0", "malformed");
    differ(LEN + "types 1 LEN ?L value 4 0", "value 4 0", "value 1024 0", "malformed");
  }

  @Test
  void aHypothesisIsOnlyForSmallerValues() throws Exception {
    String proof =
        "theorem A NUMBERP LEN ?L : know 1 induct 0 LESSP 1 COUNT 0 1 1 2 rw at 0 rule LEN 0 . . close 0 close";
    differ(
        LEN + proof,
        "2 rw at 0 rule LEN 0 . . close",
        "2 hypothesis 0 0 close close",
        "not shown to decrease");
    differ(
        LEN + proof,
        ": know 1 induct",
        ": hypothesis 0 0 close know 1 induct",
        "outside an induction");
  }

  @Test
  void aClaimCannotCiteItself() throws Exception {
    differ(
        "theorem A TRUE : know 1 claim 1 0 close 0 close",
        "1 0 close 0",
        "1 0 know 1 0 0 close 0",
        "used before it is established");
    differ(
        "theorem A TRUE : close",
        "TRUE : close",
        "FALSE : know 1 A 0 close",
        "used before it is established");
  }

  @Test
  void aWitnessIsClosedAndMeetsItsConstraint() throws Exception {
    String constraint = "constrain C 1 G 1 ?X ADD1 0 NUMBERP G 0 : close";
    differ(constraint, "ADD1 0 NUMBERP", "CAR 0 NUMBERP", "does not follow");
    differ(constraint, "ADD1 0 NUMBERP", "ADD1 ?Y NUMBERP", "a variable is free");
  }

  @Test
  void aReplacementMeetsTheAxioms() throws Exception {
    String instance =
        "constrain C 1 G 1 ?X ADD1 0 NUMBERP G 0 : close\ninstance I C 1 G 1 ?X COUNT 0 NUMBERP 1 : 0";
    differ(instance, "COUNT 0 NUMBERP", "CAR 0 NUMBERP", "not shown to meet");
    differ(instance, "C 1 G 1 ?X COUNT", "C 1 FIX 1 ?X COUNT", "cannot be replaced");
  }

  @Test
  void aWitnessDependsOnEveryFreeVariable() throws Exception {
    differ(
        "choose exists ?Y LESSP ?X 0 P 1 1 ?W SK 1 1 P-BOOLEAN",
        "SK 1 1",
        "SK 0",
        "wrong arguments");
    differ("choose exists ?Y LESSP ?X 0 P 1 1 ?W SK 1 1 P-BOOLEAN", "?W", "1", "is not new");
  }

  @Test
  void onlyTotalFunctionsAreReflected() throws Exception {
    differ(
        "declare G 1 ?X\ntheorem A EQUAL APPLY$ 'FIX ?L FIX CAR 1 : rw at 0 reflect . . close",
        "'FIX ?L FIX",
        "'G ?L G",
        "no axiom of the interpreter");
  }

  @Test
  void aLoopsVariableIsNew() throws Exception {

    String step =
        "derived B 2 LISTP ?Y EQUAL FOR 'V ?L CONS 'QUOTE CONS FALSE 'NIL 'SUM 2 6 '0 : rw at 0 loop ?X . . eval . . close";

    differ(step, "loop ?X", "loop 0", "is not new");
  }
}
