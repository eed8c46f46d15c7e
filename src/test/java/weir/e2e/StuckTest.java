package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user is given when a proof needs the search, or fails. */
class StuckTest {
  private static final String REVERSE =
      """
      (defn rev (l) (if (listp l) (append (rev (cdr l)) (list (car l))) nil))
      (defn rev-onto (l a) (if (listp l) (rev-onto (cdr l) (cons (car l) a)) a))
      (prove-lemma reverses () (equal (rev-onto l nil) (rev l)))
      """;

  @TempDir Path folder;

  private Run prove(String events, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("a.events"), events);
    Object[] fixed = {"prove", "--no-cache", "--keep-going", "--step-limit", 2_000_000, file};
    return Run.weir(Stream.concat(Arrays.stream(fixed), Arrays.stream(options)).toArray());
  }

  private String written() throws IOException {
    return Files.readString(folder.resolve("a.events"));
  }

  @Test
  void whatIsFoundIsAcceptedAndReplaysWithNoSearch() throws IOException {
    String text = Files.readString(Run.RESOURCES.resolve("stuck/found-proofs.events"));
    Run first = prove(text, "--write").exits(0).says("for 6 theorems");
    assertFalse(first.out().contains("needs the search"), first.out());
    String amended = written();
    assertFalse(amended.contains("found-"), amended);
    assertTrue(amended.contains(")) ; A comment stays where it is."), amended);
    prove(amended, "--no-search", "--write").exits(0);
    assertEquals(amended, written());
  }

  @Test
  void writingKeepsLineEndsAndRefusesAnotherEncoding() throws IOException {
    prove(REVERSE.replace("\n", "\r\n"), "--write").exits(0);
    assertTrue(written().contains("-for-reverses"));
    assertFalse(written().replace("\r\n", "").contains("\n"));
    Path wide = Files.writeString(folder.resolve("b.events"), REVERSE, StandardCharsets.UTF_16);
    Run.weir("prove", "--no-cache", "--write", wide).exits(2).says("is not in UTF-8");
    assertEquals(REVERSE, Files.readString(wide, StandardCharsets.UTF_16));
  }

  @Test
  void aTypesPredicateCanBeWrittenBeforeAnythingDefinesIt() throws IOException {
    prove("(prove-lemma p () (implies (is-list{list{nat}} x) (is-list{any} x)))").exits(0);
    prove("(prove-lemma p () (implies (is-list{any} x) (is-list{nat} x)))").says("disproved");
    prove("(prove-lemma p () (is-list{nosuch} x))").says("1:20: unknown type nosuch");
  }

  @Test
  void aTheoremRestsOnlyOnWhatItUsed() throws IOException {
    Run run =
        prove(
            """
            (defn copy (l) (if (listp l) (cons (fix (car l)) (copy (cdr l))) nil))
            (prove-lemma one () (forall ((l (list nat))) (equal (copy (copy l)) l)) ((do-not-induct t)))
            (prove-lemma two () (forall ((l (list nat))) (equal (copy l) l)))
            (prove-lemma three () (forall ((l (list nat))) (equal (copy (copy l)) l)) ((use (one))))
            """,
            "--json");
    assertEquals(List.of("[]", "[]", "[]", "[\"one\"]"), run.values("assumes"));
  }

  @Test
  void errorsNameTheirCause() throws IOException {
    prove("(defdata exp (lit nat) (less exp exp))\n(defn one () (lit 1))\n(defn two () (one))")
        .says("the constructor less needs the recogniser lessp")
        .says("lit is unknown, because (defdata exp ...) on line 1 was not accepted")
        .says("one is unknown, because (defn one ...) on line 2 was not accepted");
    prove("(defn-partial p (n) (or t (p n)))").says("rule out each of its recursive calls");
  }

  @Test
  void aCaseExplosionNamesTheFunctionToClose() throws IOException {
    prove(
            """
            (dcl good (x))
            (defn clamp (x) (cond ((listp x) (car x)) ((numberp x) (sub1 x)) ((litatom x) (unpack x)) (t x)))
            (defn row (a b c d) (list (clamp a) (clamp b) (clamp c) (clamp d)))
            (prove-lemma p () (good (row a b c d)) ((do-not-induct t)))
            """,
            "--no-search")
        .says("256 goals were left")
        .says("(disable clamp)");
  }

  @Test
  void aBlockedRuleBringsAConjectureThatWouldUnblockIt() throws IOException {
    prove(
            """
            (defn prefix (a b) (if (listp a) (and (listp b) (equal (car a) (car b)) (prefix (cdr a) (cdr b))) t))
            (defn rest (a b) (if (listp a) (rest (cdr a) (cdr b)) b))
            (prove-lemma rejoins (rewrite) (implies (prefix a b) (equal (append a (rest a b)) b)))
            (prove-lemma p () (equal (append (cdr l) (rest (cdr l) (cdr l))) (cdr l)) ((do-not-induct t)))
            """,
            "--no-search")
        .says("rejoins matches")
        .says("would finish the proof")
        .says("(prefix x x)");
  }

  @Test
  void definitionsAloneNeverLoop() throws IOException {
    Run run =
        prove(
            """
            (dcl good (x))
            (defn spin (l) (if (listp l) (cons l (spin (cdr l))) nil))
            (dcl same (x))
            (prove-lemma q () (implies (equal (cdr (same l)) (same l)) (good (spin (same l))))
              ((expand (spin (same l))) (do-not-induct t)))
            """,
            "--no-search");
    assertFalse(run.exits(1).out().contains("loops"), run.out());
  }

  @Test
  void whatAnAssumptionRulesOutIsNotForgotten() throws IOException {
    String tree = "(defdata tree leaf (node tree tree) (twig tree))\n";
    String claim = "(prove-lemma p () (implies (and (not (nodep x)) (treep x)%s) (leafp x)))";
    prove(tree + claim.formatted(" (not (twigp x))"), "--no-search").exits(0);
    prove(tree + claim.formatted("")).says("disproved");
  }

  @Test
  void printedNamesCanBeShown() {
    Matcher found =
        Pattern.compile("\\S+-for-reverses").matcher(Run.piped(REVERSE, "--no-cache").out());
    assertTrue(found.find());
    Run.piped(
            REVERSE
                + ":show "
                + found.group()
                + "\n"
                + """
                :goal (prove-lemma big () (forall ((l (list nat))) (exists m (lessp (car l) m))))
                :show big-exists
                :show is-list{nat}
                (expand (big-exists l))
                :abort
                """,
            "--no-cache")
        .exits(0)
        .says("it is not in the theory")
        .says("(big-exists l) stands for (exists m (lessp (car l) m))")
        .says("(lessp (car l) (big-m l))");
  }

  @Test
  void eachStepOfTheEditorKeepsToTheStepLimit() {
    String goal = ":goal (equal (times a (plus b c)) (plus (times a b) (times a c)))\nprove\n";
    Run.piped(goal, "--no-cache", "--step-limit", 300).says("the step limit ran out");
    Run.piped(goal, "--no-cache").exits(0).says("No goal is left");
  }

  @Test
  void theFirstReleasesScriptsStillReplay() throws IOException {
    prove(
            """
            (prove-lemma p () (equal (append (append a b) c) (append a (append b c)))
              ((proof (induct a) prove (expand (append a b)))))
            """)
        .exits(0);
  }
}
