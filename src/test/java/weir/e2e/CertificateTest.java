package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateTest {
  private static final Path EVENTS = Run.RESOURCES.resolve("events/language.events");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static List<String> lines = List.of();

  @BeforeAll
  static void certify() throws IOException {
    Run.weir("prove", "--certificates", shared, EVENTS).exits(0);
    lines = Files.readAllLines(shared.resolve("language.cert"));
  }

  private static int find(String start) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private Run check(List<String> text) throws IOException {
    return Run.weir("check", Files.write(folder.resolve("changed.cert"), text));
  }

  private Run changed(String start, String pattern, String replacement) throws IOException {
    List<String> copy = new ArrayList<>(lines);
    copy.set(find(start), lines.get(find(start)).replaceFirst(pattern, replacement));
    assertNotEquals(lines, copy);
    return check(copy).exits(1);
  }

  @Test
  void theLibrariesAndExamplesAreProvedAndCertified() {
    Run.weir(
            "prove",
            "--certificates",
            folder,
            Run.ROOT.resolve("examples"),
            Run.ROOT.resolve("lemma-library/src/main/resources/weir/libraries"),
            Run.RESOURCES.resolve("events/thm-mode.events"))
        .exits(0);
    Run.weir("check", folder, "--events", Run.ROOT.resolve("examples/sorts.events"))
        .exits(0)
        .says("Its statements are those of")
        .says("Everything holds");
  }

  @Test
  void theWholeLanguageIsCertified() {
    Run.weir("check", "--list", "--events", EVENTS, shared)
        .exits(0)
        .says("assuming 1 axiom: key-is-a-number")
        .says("theorem len-append: (equal (len (append a b)) (plus (len a) (len b)))");
  }

  @Test
  void aChangedStatementIsRejected() throws IOException {
    changed("theorem LEN-APPEND ", " PLUS ", " TIMES ")
        .says("uncertified len-append")
        .says("rests on len-append");
  }

  @Test
  void aDroppedCaseIsRejected() throws IOException {
    changed("theorem LEN-APPEND ", "(induct .*? cut) 2( .*? exhaust) .* exhaust", "$1 1$2 exhaust")
        .says("uncertified len-append")
        .says("a case is not covered");
  }

  @Test
  void aWrongInstanceIsRejected() throws IOException {
    changed("theorem LEN-TWICE ", "use LEN-APPEND 2 (\\S+) \\S+", "use LEN-APPEND 2 $1 '0")
        .says("uncertified len-twice");
  }

  @Test
  void aCircularUseIsRejected() throws IOException {
    changed("theorem LEN-APPEND ", " : .*", " : know 1 LEN-APPEND 0 close")
        .says("len-append is used before it is established");
    changed("theorem LEN-APPEND ", " : .*", " : know 1 LEN-TWICE 0 close")
        .says("len-twice is used before it is established");
  }

  @Test
  void aMeasureThatDoesNotFallIsRejected() throws IOException {
    changed("define 1 LEN ", " : LESSP 1 COUNT ", " : LESSP 1 FIX ").says("uncertified len");
    changed("theorem LEN-APPEND ", "(induct 0 LESSP 1) COUNT", "$1 FIX")
        .says("not shown to decrease its measure");
  }

  @Test
  void aCutOffFileIsRejected() throws IOException {
    Random random = new Random(1);
    String whole = String.join("\n", lines);
    check(lines.subList(0, lines.size() - 1)).exits(1).says("the file is cut off");
    for (int trial = 0; trial < 10; trial++) {
      check(List.of(whole.substring(0, random.nextInt(whole.length() - 1))))
          .exits(1)
          .says("rejected at line");
    }
  }

  /**
   * Each equation is made a strict inequality, which is false, and a word of its proof is changed
   * at random.
   */
  @Test
  void noDamagedProofEstablishesAFalsehood() throws IOException {
    Random random = new Random(2);
    List<String> copy = new ArrayList<>();
    int planted = 0;
    for (String line : lines) {
      for (int trial = 0; trial < 20 && line.matches("theorem \\S+ EQUAL .*"); trial++) {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        int start = words.indexOf(":") + 1;
        words.set(
            start + random.nextInt(words.size() - start),
            words.get(start + random.nextInt(words.size() - start)));
        words.set(1, "FALSE-" + planted++);
        words.set(2, "LESSP");
        copy.add(String.join(" ", words));
      }
      copy.add(line);
    }
    Run run = check(copy).exits(1);
    assertTrue(planted > 100);
    assertEquals(
        planted, run.out().lines().filter(line -> line.startsWith("  uncertified false-")).count());
  }

  @Test
  void anUnprovedTheoremIsUncertifiedAndSoIsWhatUsesIt() throws IOException {
    Files.writeString(
        folder.resolve("base.events"), "(prove-lemma wrong (rewrite) (equal (car x) 0))");
    Path user =
        Files.writeString(
            folder.resolve("user.events"),
            "(note-lib \"base\") (prove-lemma user () (equal (caar x) 0))");
    Run.weir("prove", "--keep-going", "--certificates", folder, user).exits(1);
    Run.weir("check", folder.resolve("user.cert"))
        .exits(1)
        .says("it was not proved")
        .says("uncertified user")
        .says("it rests on wrong");
    Files.delete(folder.resolve("base.cert"));
    Run.weir("check", folder.resolve("user.cert")).exits(1).says("base.cert is missing");
  }

  @Test
  void anAxiomThatIsUndoneIsStillListed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.events"),
            "(add-axiom absurd () f) (prove-lemma p () f ((use (absurd)))) (ubt absurd)");
    Run.weir("prove", "--certificates", folder, file).exits(0).says("assumes 1 axiom: absurd");
    Run.weir("check", folder).exits(0).says("1 theorem certified, assuming 1 axiom: absurd");
  }

  @Test
  void anotherFilesStatementsAreNotConfirmed() throws IOException {
    String text = Files.readString(EVENTS);
    for (String other :
        List.of(
            text.replace("(times 2 (len a))", "(times 3 (len a))"),
            text.replace("(add-axiom key", "(prove-lemma key"),
            text.replace("(leaf (leaf))", "(leaf x)"),
            text + "(prove-lemma more () t)")) {
      assertNotEquals(text, other);
      Run.weir(
              "check", "--events", Files.writeString(folder.resolve("other.events"), other), shared)
          .exits(1)
          .says("differs from");
    }
  }

  @Test
  void aLibraryMayBeEmptyOrJustNameAnother() throws IOException {
    Files.writeString(
        folder.resolve("a.events"),
        "(comment) (note-lib \"relay\") (prove-lemma p () (numberp (power 2 x)))");
    Files.writeString(folder.resolve("b.events"), "(note-lib \"empty\") (prove-lemma p () t)");
    Files.writeString(folder.resolve("relay.events"), "(note-lib \"naturals\")");
    Files.writeString(folder.resolve("empty.events"), "");
    Run.weir("prove", "--certificates", folder, folder).exits(0);
    for (String name : List.of("a", "b", "relay")) {
      Run.weir("check", folder, "--events", folder.resolve(name + ".events")).exits(0);
    }
  }
}
