package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rewriting under the user's equivalences. The functions are opaque, so nothing else can help. */
class EquivalenceTest {
  private static final String LAWS =
      "(and (%1$s a a) (implies (%1$s a b) (%1$s b a)) (implies (and (%1$s b c) (%1$s a b)) (%1$s a c)))";

  /** FINE refines COARSE. SIZE respects COARSE, and only the truth of HOLDS respects FINE. */
  private static final String THEORY =
      """
      (dcl fine (a b)) (dcl coarse (a b)) (dcl size (a)) (dcl holds (a)) (dcl pair (a b))
      (dcl shuffle (a)) (dcl squash (a)) (dcl pad (a)) (dcl mix (a b)) (dcl ok (a))
      (add-axiom older (rewrite) (fine (shuffle a) a))
      (add-axiom fine-laws (equivalence) %s)
      (add-axiom coarse-laws (equivalence) %s)
      (add-axiom finer (refinement) (implies (fine a b) (coarse a b)))
      (add-axiom sizes (congruence) (implies (coarse a b) (equal (size a) (size b))))
      (add-axiom truths (congruence) (implies (fine a b) (iff (holds a) (holds b))))
      (add-axiom seconds (congruence) (implies (fine a b) (fine (pair x a) (pair x b))))
      (add-axiom both (congruence) (implies (and (fine a b) (fine c d)) (fine (mix a c) (mix b d))))
      (add-axiom squashes (rewrite) (implies (ok a) (coarse (squash a) a)))
      (add-axiom backwards (rewrite) (fine a (pad a)))
      (add-axiom commutes (rewrite) (fine (mix a b) (mix b a)))
      """
          .formatted(LAWS.formatted("fine"), LAWS.formatted("coarse"));

  @TempDir Path folder;

  private Run prove(String text) throws IOException {
    return Run.weir(
        "prove",
        "--keep-going",
        "--json",
        "--no-testing",
        "--no-search",
        "--certificates",
        folder,
        Files.writeString(folder.resolve("a.events"), text));
  }

  private static String lemma(String formula) {
    return "(prove-lemma it () " + formula + " ((do-not-induct t)))\n";
  }

  private static String last(Run run) {
    return run.values("status").get(run.values("status").size() - 1);
  }

  /** The first is proved and certified, and the second is not proved. */
  private void differ(String more, String sound, String nearMiss) throws IOException {
    prove(THEORY + more + lemma(sound)).exits(0);
    Run.weir("check", folder).exits(0);
    assertEquals("failed", last(prove(THEORY + more + lemma(nearMiss))), nearMiss);
  }

  @Test
  void anArgumentIsRewrittenOnlyWhereACongruenceAllows() throws IOException {
    differ("", "(equal (size (shuffle x)) (size x))", "(equal (ok (shuffle x)) (ok x))");
    differ(
        "",
        "(equal (size (pair y (pad (shuffle x)))) (size (pair y x)))",
        "(equal (size (pair (shuffle y) x)) (size (pair y x)))");
    differ("", "(fine (mix y (shuffle x)) (mix x y))", "(equal (mix y x) (mix x y))");
  }

  @Test
  void aCongruenceOfTruthSaysNothingOfValues() throws IOException {
    differ("", "(implies (holds x) (holds (shuffle x)))", "(equal (holds x) (holds (shuffle x)))");
  }

  @Test
  void aRefinementGoesOneWayAndHypothesesAreRelieved() throws IOException {
    String squashed = "(implies (ok x) (equal (size (squash x)) (size x)))";
    differ("", squashed, "(implies (and (ok x) (holds x)) (holds (squash x)))");
    differ("", squashed, "(equal (size (squash x)) (size x))");
  }

  @Test
  void anAssumptionIsUsedEitherWayRoundButItsDenialIsNot() throws IOException {
    differ(
        "",
        "(implies (and (fine x y) (fine z y)) (equal (size z) (size x)))",
        "(implies (not (fine x y)) (equal (size y) (size x)))");
    differ("", "(implies (fine x (ok y)) (fine (ok y) x))", "(implies (coarse x y) (fine y x))");
  }

  @Test
  void disablingAnyLinkStopsIt() throws IOException {
    for (String link : List.of("older", "fine-laws", "coarse-laws", "finer", "sizes")) {
      assertEquals(
          "failed",
          last(
              prove(
                  THEORY
                      + "(disable "
                      + link
                      + ")"
                      + lemma("(equal (size (shuffle x)) (size x))"))),
          link);
    }
  }

  @Test
  void rulesThatGoRoundDoNoHarm() throws IOException {
    String circle =
        "(dcl up (a)) (dcl down (a)) (add-axiom there (rewrite) (fine (up a) (down a)))"
            + " (add-axiom back (rewrite) (fine (down a) (up a)))"
            + " (add-axiom coarser (refinement) (implies (coarse a b) (fine a b)))"
            + " (add-axiom grows (rewrite) (fine (ok a) (ok (cons a a))))";
    differ(
        circle,
        "(implies (holds (mix (up x) y)) (holds (mix (up x) (shuffle y))))",
        "(holds (up x))");
  }

  @Test
  void aLemmaOfAnotherShapeIsRefused() throws IOException {
    String[][] refusals = {
      {
        "equivalence",
        "(and (mix a a) (implies (mix a b) (mix b a)))",
        "lacks (implies (and (mix a b) (mix b c)) (mix a c))"
      },
      {
        "equivalence",
        LAWS.formatted("mix").replace("(mix b a)", "(mix a b)"),
        "lacks (implies (mix a b) (mix b a))"
      },
      {"equivalence", LAWS.formatted("mix").replace("(mix a a)", "(mix 0 0)"), "lacks (mix a a)"},
      {"equivalence", "(implies (ok a) " + LAWS.formatted("mix") + ")", "lacks (r x x)"},
      {"equivalence", LAWS.formatted("mix").replace(" c)", " a)"), "lacks (implies (and"},
      {
        "congruence",
        "(implies (mix a b) (equal (ok a) (ok b)))",
        "mix has no lemma with the rule class equivalence"
      },
      {"congruence", "(implies (fine a b) (mix (ok a) (ok b)))", "mix has no lemma"},
      {"congruence", "(implies (fine a b) (equal (pair a a) (pair a b)))", "has the form"},
      {"congruence", "(implies (fine a b) (equal (pair b a) (pair b b)))", "has the form"},
      {"congruence", "(implies (fine a b) (equal (pair 0 a) (pair 0 b)))", "has the form"},
      {"congruence", "(implies (fine a b) (equal (pair x a) (pair y b)))", "has the form"},
      {"congruence", "(implies (and (fine a b) (fine a c)) (equal (ok a) (ok b)))", "has the form"},
      {"congruence", "(implies (and (fine a b) (ok a)) (equal (ok a) (ok b)))", "has the form"},
      {"congruence", "(implies (fine a b) (equal (ok a) (size b)))", "has the form"},
      {"refinement", "(implies (fine a a) (coarse a a))", "has the form"},
      {"refinement", "(implies (fine a b) (coarse a c))", "has the form"},
      {"refinement", "(implies (fine a b) (equal a b))", "has the form"},
    };
    for (String[] refusal : refusals) {
      Run run = prove(THEORY + "(add-axiom odd (" + refusal[0] + ") " + refusal[1] + ")");
      assertEquals("error", last(run.says(refusal[2])), refusal[1]);
    }
  }

  private static String list(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> random.nextInt(3) == 0 ? "b" : "a";
      case 1 -> "(append " + list(random, depth - 1) + " " + list(random, depth - 1) + ")";
      case 2 -> "(merge " + list(random, depth - 1) + " " + list(random, 0) + ")";
      case 3, 4 ->
          List.of("(reverse ", "(insertion-sort ").get(random.nextInt(2))
              + list(random, depth - 1)
              + ")";
      default ->
          List.of("(cons x ", "(insert x ", "(delete x ").get(random.nextInt(3))
              + list(random, depth - 1)
              + ")";
    };
  }

  /** The checker is the judge: each theorem is certified, or is one that was not proved. */
  @Test
  void whatIsProvedOfRandomPermutationsIsCertified() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("(note-lib \"sorting\")\n");
    List<String> shapes =
        List.of(
            "(perm %s %s)",
            "(implies (perm a b) (equal (length %s) (length %s)))",
            "(implies (member y %s) (member y %s))",
            "(equal (car %s) (car %s))");
    for (int i = 0; i < 160; i++) {
      String formula = shapes.get(i % shapes.size()).formatted(list(random, 2), list(random, 2));
      text.append(lemma(formula).replace(" it ", " p" + i + " "));
    }
    List<String> statuses = prove(text.toString()).values("status");
    long failed = statuses.stream().filter(status -> !status.equals("ok")).count();
    assertTrue(failed > 20 && failed < 140, "both outcomes should be common: " + failed);
    String report = Run.weir("check", "--list", folder).exits(1).out();
    assertEquals(failed, report.lines().filter(line -> line.endsWith("it was not proved")).count());
    assertFalse(
        report.replaceAll("uncertified p\\d+ .*not proved", "").contains("  uncertified"), report);
  }
}
