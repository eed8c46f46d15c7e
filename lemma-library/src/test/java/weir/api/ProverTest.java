package weir.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProverTest {
  private static final Prover LISTS =
      Prover.create()
          .submit("(defn rev (l) (if (listp l) (append (rev (cdr l)) (list (car l))) nil))");

  @Test
  void provesAndEvaluates() {
    LISTS.assertProved("(equal (member x (rev l)) (member x l))");
    assertEquals("'(2 1)", LISTS.evaluate("(rev '(1 2))"));
  }

  @Test
  void aFalsePropertyFailsWithItsCounterexample() {
    Answer answer = LISTS.attempt("(equal (rev (rev l)) l)");
    assertTrue(answer.isDisproved());
    assertEquals(
        "f",
        LISTS.evaluate(
            "(let ((l " + answer.counterexample().get("l") + ")) (equal (rev (rev l)) l))"));
    assertTrue(
        assertThrows(AssertionError.class, () -> LISTS.assertProved("(equal (rev l) l)"))
            .getMessage()
            .contains("l = "));
  }

  @Test
  void loadsFilesAndLibraries(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.events"),
            "(note-lib \"sorting\") (defn twice (l) (insertion-sort (insertion-sort l)))");
    Prover.create()
        .withTimeLimit(Duration.ofMinutes(5))
        .load(file)
        .assertProved("(ordered (twice l))");
    assertTrue(
        assertThrows(WeirException.class, () -> LISTS.load(folder.resolve("none.events")))
            .getMessage()
            .contains("no such file"));
  }

  @Test
  void badInputThrowsAndChangesNothing() {
    assertTrue(
        assertThrows(WeirException.class, () -> LISTS.submit("(defn g (x) (reb x))"))
            .getMessage()
            .contains("did you mean rev?"));
    assertThrows(WeirException.class, () -> LISTS.attempt("(g x"));
    assertEquals("1", LISTS.submit("(defn g (x) x)").evaluate("(g 1)"));
  }
}
