package weir.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ways to prove F, or to seem to, through names, scopes, histories and sizes. */
class ForgeryTest extends Pairs {
  private static final String RUNS =
      "\ntheorem RUNS V&C$ TRUE CONS 'FOO 'NIL 'NIL : rw reflect . close";

  @Test
  void theInterpreterEndsOnlyIfTheWrittenBodyDoes() throws Exception {
    String needless = "define 1 FOO 0 IF FOO '0 1 : LESSP 1 1 1 0";
    assertEquals("", fault(needless));
    differ(
        "define 1 FOO 0 IF TRUE '0 FOO : LESSP 1 1 1 0" + RUNS,
        "IF TRUE '0 FOO",
        "IF FOO '0 1",
        "no axiom of the interpreter");
    differ(
        "define 1 FOO 0 IF TRUE TRUE FOO : LESSP 1 '0 TRUE 0" + RUNS,
        "IF TRUE TRUE FOO",
        "OR TRUE FOO",
        "no axiom of the interpreter");
  }

  @Test
  void theSecondBodyIsTheFirst() throws Exception {
    differ(
        "define 1 FOO 0 AND FALSE FOO : LESSP 1 '0 FALSE 0",
        "AND FALSE FOO",
        "NOT FOO",
        "this is not the body");
  }

  @Test
  void aDefinitionThatFailsGivesNothing() throws Exception {
    differ(
        "define 1 FOO 0 NOT TRUE : LESSP 1 '0 1 0\ntheorem A NOT FOO : know 1 FOO 0 close",
        "NOT TRUE",
        "NOT FOO",
        "it rests on foo");
  }

  @Test
  void aHelperServesOneTheoremAndLeavesNoTrace() throws Exception {
    String helper = "helper 1 FOO 0 TRUE : LESSP 1 '0 0 0\n";
    String helped = helper + "theorem A TRUE : close";
    differ(helped, "A TRUE : close", "A FOO : know 1 FOO 0 close", "mentions a helper");
    differ(helped, "theorem A TRUE : close", "event 1", "no theorem after it");
    differ(helped, "theorem A TRUE : close", "derived A 1 TRUE : close", "no theorem after it");
    differ(helped, "theorem A", "axiom B NOT FOO\ntheorem A", "no theorem after it");
    // The name is free again, so neither the old axiom nor the old body may outlive the theorem.
    String again = helped + "\ndefine 1 FOO 0 FALSE : LESSP 1 '0 0 0\n";
    assertEquals("", fault(again + "theorem B NOT FOO : know 1 FOO 0 close"));
    assertFalse(fault(again + "theorem B FOO : know 1 FOO 0 close").isEmpty());
    differ(
        "define 1 FOO 0 TRUE : LESSP 1 '0 0 0" + RUNS,
        "define",
        "helper",
        "no axiom of the interpreter");
  }

  @Test
  void aHelperMustEnd() throws Exception {
    differ(
        "helper 1 FOO 0 NOT TRUE : LESSP 1 '0 1 0\ntheorem A TRUE : know 1 FOO 0 close",
        "NOT TRUE",
        "NOT FOO",
        "it rests on foo");
  }

  @Test
  void groundZeroComesFirst() throws Exception {
    for (String start : List.of("", "event 1\nboot NQTHM\nevent 1\nundo 1\n")) {
      String text = Certificate.HEADER + "\n" + start + "shells 1 TRUE - TRUEP 0 0\nend\n";
      Certificate certificate =
          Checker.check(List.of(Files.writeString(folder.resolve("b.cert"), text)), 1).get(0);
      assertTrue(
          certificate.fault.contains(start.isEmpty() ? "must start from boot" : "not a new name"),
          certificate.fault);
    }
    differ("event 1\nundo 1", "undo 1", "undo 2", "no such event");
  }

  @Test
  void noFunctionPassesForSyntax() throws Exception {
    for (String name : List.of("LIST", "QUOTE", "CADR", "COND", "LET", "T", "F", "NIL")) {
      differ("declare G 1 ?X", "G", name, "is a reserved name");
      differ("shells 1 BOX - BOXP 0 1 GOOD 128", "GOOD", name, "is a reserved name");
    }
    differ("declare G 1 ?X", "G", "car", "not a new name");
    differ("declare G 1 ?X", "G", "CAR", "reserved");
    differ("declare G 1 ?X", "G", "PLUS", "not a new name");
  }

  @Test
  void noNameInAStatementPassesForSomethingElse() throws Exception {
    for (String variable : List.of("?T", "?NIL", "?x", "?X)(Y", "?7", "?")) {
      differ("axiom A LISTP ?X", "?X", variable, "a variable is misnamed");
    }
    for (String name : List.of("a", "A:\u00a0F", "A\033[2K")) {
      differ("theorem OK TRUE : close", "OK", name, "is not a name");
      differ("axiom OK TRUE", "OK", name, "is not a name");
    }
  }

  @Test
  void aNameIsTakenOnce() throws Exception {
    differ("axiom A TRUE\nderived B 1 TRUE : close", "derived B", "derived A", "already a fact");
    differ("axiom A TRUE\ndefine 1 B 0 '0 : LESSP 1 0 0 0", "1 B", "1 A", "already a fact");
    differ("define 2 A 0 B 0 '0 0 : LESSP 1 0 1 0 0 0 0 0", "B 0", "A 0", "not a new name");
  }

  @Test
  void aStatementEndsWhereTheCheckerStopsReading() throws Exception {
    differ("axiom A TRUE", "TRUE", "TRUE : FALSE", "goes on");
    differ("event 1", "1", "1 2", "goes on");
    differ("theorem A TRUE : close", "close", "close close", "goes on");
    differ("event 1\nevent 2", "event 1", "event 3", "out of order");
  }

  @Test
  void aNumberStandsOnlyForAFinishedTerm() throws Exception {
    differ("theorem A EQUAL ?X 0 : close", "?X 0", "?X 1", "malformed");
    differ("theorem A NOT @0 TRUE : close", "@0", "@1", "malformed");
  }

  @Test
  void whatIsUndoneIsGone() throws Exception {
    String again =
        "event 1\ndefine 1 K 0 '0 : LESSP 1 0 0 0\ntypes 1 K value 4 0\nderived OLD 1 EQUAL K '0 : use K 0 close\nevent 2\nundo 2\ndefine 1 K 0 'A : LESSP 1 '0 0 0\n";
    differ(
        again + "theorem A EQUAL K 'A : use K 0 close",
        "'A : use K",
        "'0 : use OLD",
        "used before it is established");
    differ(
        again + "theorem A LITATOM K : rw eval . close",
        "LITATOM K : rw eval .",
        "NUMBERP K :",
        "does not follow");
    differ(
        "event 1\naxiom NO FALSE\nevent 2\nundo 1\ntheorem A FALSE : use NO 0 close",
        "undo 1",
        "undo 2",
        "used before");
    differ(
        "axiom NO FALSE\nevent 2\ntheorem A FALSE : use NO 0 close",
        "event 2",
        "boot NQTHM",
        "used before");
  }

  @Test
  void aLibraryIsCheckedAndCannotNameItself() throws Exception {
    String start = Certificate.HEADER + "\nboot NQTHM\n";
    Files.writeString(folder.resolve("good.cert"), start + "derived L 1 TRUE : close\nend\n");
    Files.writeString(folder.resolve("bad.cert"), start + "derived L 1 FALSE : close\nend\n");
    Files.writeString(folder.resolve("cut.cert"), start + "derived L 1 TRUE : close\n");
    String user = "library good.cert\ntheorem A TRUE : use L 0 close";
    differ(user, "good", "cut", "cannot be read");
    differ(user, "good", "a", "circular");
    differ(user, "good", "none", "is missing");
    Files.writeString(folder.resolve("user.cert"), start + user.replace("good", "bad") + "\nend\n");
    assertFalse(Checker.check(List.of(folder.resolve("user.cert")), 1).get(1).holds());
  }

  @Test
  void aTypeRuleIsAboutEveryCall() throws Exception {
    differ("typing R EQUAL ?X ?Y value 3 0 : close", "?Y value 3", "0 value 2", "malformed");
    differ("typing R CAR ?X value -1 0 : close", "?X value -1", "'0 value 4", "malformed");
    differ("typing R IF ?X ?Y ?Z value 0 6 : close", "0 6", "0 2", "does not follow");
    differ("typing R IF ?X ?Y ?Z value 0 6 : close", "0 6", "0 14", "malformed");
    differ("typing R LISTP ?X true 16 0 : close", "true", "false", "does not follow");
  }

  @Test
  void aTypeRuleInAProofRestsOnNoAssumption() throws Exception {
    differ(
        "derived A 2 NOT NUMBERP CAR ?X TRUE : typing 1 value -1 0 close close",
        "value -1",
        "value 4",
        "does not follow");
  }

  @Test
  void noSetCoversTheShellsToCome() throws Exception {
    differ("typing R CAR ?X value -1 0 : close", "-1", "127", "does not follow");
    differ(
        "typing R CAR ?X value -1 0 : close",
        "-1",
        Long.toString(Long.MAX_VALUE),
        "does not follow");
    differ("shells 1 BOX - BOXP 0 1 ALL 255", "255", "-1", "does not exist");
    differ("shells 1 BOX - BOXP 1 INSIDE -129 value '0 0", "-129", "-257", "does not exist");
  }

  @Test
  void aShellWithABaseHasTwoObjects() throws Exception {
    differ(
        "shells 1 UNIT - UNITP 0 0\nderived A 2 NOT UNITP ?X EQUAL 0 UNIT : close",
        "UNIT - ",
        "UNIT OTHER ",
        "does not follow");
    differ("shells 1 BOX END BOXP 1 INSIDE 128 base 0", "BOX END", "BOX -", "malformed");
    differ("shells 1 BOX END BOXP 1 INSIDE 128 base 0", "base", "value END", "used before");
  }

  @Test
  void typesAreAssumedOnlyOfARecursionThatEnds() throws Exception {
    differ("types 1 V&C$ ?A ?B ?C value -1 0", "-1", "24", "does not follow");
    differ("declare G 1 ?X\ntypes 1 FIX ?X value 4 0", "1 FIX", "1 G", "does not follow");
  }

  @Test
  void aClaimRestsOnNoAssumption() throws Exception {
    differ(
        "derived A 2 LISTP ?X NLISTP 0 : cut 1 1 NOT 1 close close",
        "cut 1 1 NOT 1 close",
        "know 1 claim 1 NOT 1 close 0",
        "does not follow");
  }

  @Test
  void aClaimWithinAnInductionHasNoHypothesis() throws Exception {
    differ(
        "theorem A TRUE : use induct 0 LESSP 1 ?N 1 1 0 use claim 1 0 close 0 close 0 close",
        "claim 1 0 close",
        "claim 1 0 hypothesis 0 0 close close",
        "outside an induction");
  }

  @Test
  void everyStepOfAChainFalls() throws Exception {
    String start = "theorem A TRUE : use induct 0 LESSP 1 '2 1 1 NUMBERP FALSE ";
    assertTrue(
        fault(start + "hypothesis 0 1 1 '1 close close close 0 close")
            .contains("not shown to decrease"));
    assertTrue(
        fault(start + "hypothesis 0 1 1 '3 close close close 0 close")
            .contains("not shown to decrease"));
    assertTrue(
        fault(start + "hypothesis 0 1 2 '1 '0 close close close 0 close")
            .contains("differ in length"));
  }

  @Test
  void onlyOrdinalsAreWellFounded() throws Exception {
    String descends =
        "define 1 D 1 ?X IF ORD-LESSP CAR 0 0 IF ORDINALP 1 D 1 '0 5 : ORD-LESSP 1 0 7 0";
    differ(descends, "IF ORDINALP", "IF LISTP", "not shown to decrease");
    differ(
        "boot THM\ndefine 1 D 1 ?X 0 : LEX2 1 0 0 0",
        "THM",
        "NQTHM\ndeclare LEX2 2 ?X ?Y",
        "not known to be well-founded");
  }

  @Test
  void aWitnessIsOld() throws Exception {
    differ("constrain C 1 G 1 ?X COUNT 0 NUMBERP G 0 : close", "COUNT 0", "G 0", "used before");
    differ(
        "constrain C 1 G 1 ?X COUNT 0 NUMBERP G 0 : close",
        ": close",
        ": use C 0 close",
        "used before");
  }

  @Test
  void anInstanceAnswersToAxiomsAndDefinitions() throws Exception {
    String assumed =
        "declare G 0\ndeclare H 0\naxiom SAME EQUAL G H\naxiom ZERO EQUAL H '0\ntheorem OLD EQUAL G '0 : know 2 SAME 0 ZERO 0 close\n";
    differ(
        assumed + "instance I OLD 2 G 0 '0 H 0 0 EQUAL 0 0 : 0",
        "G 0 '0 H 0 0 EQUAL 0 0",
        "G 0 '1 H 0 0 EQUAL 0 '0",
        "not shown to meet");
    String defined = "define 1 K 0 '0 : LESSP 1 0 0 0\ntheorem OLD NUMBERP K : rw eval . close\n";
    differ(
        defined + "instance I OLD 1 K 0 '0 NUMBERP 0 : 0",
        "K 0 '0 NUMBERP",
        "K 0 'A NUMBERP",
        "not shown to meet");
    differ(
        defined + "instance I OLD 1 K 0 '0 NUMBERP 0 : 0",
        "NUMBERP 0 :",
        "LISTP 0 :",
        "not the instance");
  }

  @Test
  void aFreeVariableOfAReplacementIsNotCaptured() throws Exception {
    String same =
        "constrain C 1 G 1 ?X 0 EQUAL G 0 0 : close\ntheorem OLD EQUAL G ?Y 0 : use C 1 ?X 0 close\n";
    differ(
        same + "instance I OLD 1 G 1 ?Z 0 EQUAL ?Y 1 : 0",
        "?Z 0 EQUAL ?Y 1",
        "?Z ?X EQUAL 1 ?Y",
        "not shown to meet");
  }

  @Test
  void aQuantifierIsNotCapturedOrHidden() throws Exception {
    String choice = "choose forall ?X exists ?Y EQUAL 0 1 P 0 A 0 ?V ?W B 1 ?W P-BOOLEAN";
    differ(choice, "?W B 1 ?W", "?Y B 1 ?Y", "captured");
    differ(choice, "choose ", "choose LISTP ", "inside a term");
    differ(choice, "EQUAL 0 1", "EQUAL 0 ?Z", "a variable is free");
    differ(choice, "EQUAL 0 1", "NOT P", "used before");
  }

  @Test
  void aFunctionThatInterpretsItselfIsNotTotal() throws Exception {
    differ(
        "define 1 FOO 0 NOT EVAL$ TRUE CONS 'TRUE 'NIL 2 : LESSP 1 '0 5 0" + RUNS,
        "CONS 'TRUE",
        "CONS 'FOO",
        "no axiom of the interpreter");
    differ(
        "boot THM\ndefine 1 FOO 0 NOT CONS 'FOO 'NIL : LESSP 1 '0 3 0",
        "CONS",
        "APPLY$",
        "may not be used");
  }

  @Test
  void aMetafunctionIsProvedForEveryTermAndAlist() throws Exception {
    String use =
        "axiom M EQUAL EVAL$ TRUE ?X ?A EVAL$ 0 IDENTITY 1 2\ntheorem A EQUAL CAR ?V 1 : rw at 0 meta M IDENTITY 1 0 . . close";
    differ(use, "?X ?A", "?X 1", "not a metatheorem");
    differ(use, "EVAL$ TRUE", "EVAL$ 'LIST", "not a metatheorem");
    differ(use, "meta M IDENTITY", "meta M CAR", "not a metatheorem");
    differ(use, "IDENTITY 1 0 .", "IDENTITY 0 0 .", "the wrong term");
  }

  @Test
  void numbersDoNotWrapRound() throws Exception {
    String sum = "theorem A EQUAL TIMES '4294967296 0 '18446744073709551616 : rw eval . close";
    differ(sum, "'18446744073709551616", "'0", "does not follow");
    differ(
        "theorem A LESSP '9223372036854775807 ADD1 0 : close",
        "ADD1 0",
        "'-9223372036854775808",
        "does not follow");
  }

  private static String doubled(String function, int times) {
    StringBuilder numbers = new StringBuilder(" ?X");
    for (int i = 0; i < times; i++) {
      numbers.append(' ').append(i);
    }
    return (" " + function).repeat(times) + numbers;
  }

  @Test
  void aLimitEndsTheCheckAndEstablishesNothing() throws Exception {
    assertTrue(fault("axiom A" + doubled("CONS", 60)).contains("too large"));
    String slow = "theorem A" + doubled("IFF", 25) + " : split";
    Path file =
        Files.writeString(
            folder.resolve("slow.cert"), Certificate.HEADER + "\nboot NQTHM\n" + slow + "\nend\n");
    Certificate certificate = Checker.check(List.of(file), 1, 1e-9).get(0);
    assertFalse(certificate.holds());
    assertEquals("the time limit is reached", certificate.lines.get(1).fault);
  }
}
