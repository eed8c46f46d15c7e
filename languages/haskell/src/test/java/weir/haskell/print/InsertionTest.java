package weir.haskell.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.haskell.check.Program;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** Where lemmas go in a module, and what they are called there. */
class InsertionTest {
  private static final Lemma LEMMA = new Lemma("prop_l", "b", "", "b || not b");

  /** The text with the lemma above the property at that line. */
  private static String written(String file, String text, int line) {
    Program program = Program.load(Path.of(file), text, List.of(), path -> {});
    return Insertion.apply(
        Insertion.above(new Place(file, line, 1), List.of(LEMMA), program.source(), text).stream()
            .toList(),
        text);
  }

  @Test
  void aLemmaGoesAboveTheSignatureAndItsComments() {
    String before = "f = 1 {- of f -}\n";
    String rest =
        "{- Two\n lines -}\n-- | A law.\nprop_p :: Bool -> Bool\nprop_p True = True\nprop_p _ = True\n";
    assertEquals(before + "prop_l b = b || not b\n\n" + rest, written("M.hs", before + rest, 7));
  }

  @Test
  void aPragmaStaysAtTheTop() {
    String top = "{-# LANGUAGE LambdaCase #-}\n";
    assertEquals(
        top + "prop_l b = b || not b\n\nprop_p = True\n",
        written("M.hs", top + "prop_p = True\n", 2));
  }

  @Test
  void aLemmaTakesTheFilesMarginAndLineEnds() {
    assertEquals(
        "Prose.\n\n>  prop_l b = b || not b\n\n>  prop_p = True\n",
        written("M.lhs", "Prose.\n\n>  prop_p = True\n", 3));
    assertEquals(
        "f = 1\r\nnew\r\np = 2\r\n",
        Insertion.apply(List.of(new Insertion(2, "new\n")), "f = 1\r\np = 2\r\n"));
  }

  @Test
  void aPropertyInACommentGetsNoLemma() {
    String text = "f = 1\n-- prop> f == 1\ng = 2\n";
    assertEquals(text, written("M.hs", text, 2));
  }

  @Test
  void insertionsAtOneLineKeepTheirOrder() {
    List<Insertion> all =
        List.of(new Insertion(1, "a\n"), new Insertion(2, "c\n"), new Insertion(1, "b\n"));
    assertEquals("a\nb\nx\nc\ny\n", Insertion.apply(all, "x\ny\n"));
  }

  @Test
  void aLemmaHasOneNameAndNoOtherHasThat() {
    LemmaNames names = new LemmaNames("prop_l"::equals);
    Lemma other = new Lemma("prop_l", "b", "", "not b || b");
    assertEquals(
        List.of("prop_l_2", "prop_l_3", "prop_l_2"),
        Lists.map(List.of(LEMMA, other, LEMMA), each -> names.named(each).name()));
  }
}
