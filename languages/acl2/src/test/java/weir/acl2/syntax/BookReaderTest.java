package weir.acl2.syntax;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static weir.logic.term.Core.F;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Value;

class BookReaderTest {
  private static final Packages PACKAGES =
      Packages.initial().with("P", List.of(Data.symbol("CAR")), F);

  private static Value read(String text) {
    BookReader.Surroundings surroundings =
        new BookReader.Surroundings() {
          @Override
          public Packages packages(String wanted) {
            return PACKAGES;
          }

          @Override
          public @Nullable Value constant(String word) {
            return word.equals("*C*") ? Num.ONE : null;
          }
        };
    return requireNonNull(new BookReader(text, surroundings).next());
  }

  private static void reads(String text, String expected) {
    assertEquals(expected, DataText.doc(read(text)).line());
    assertEquals(read(text), read(expected));
  }

  @Test
  void aNumberHasOneForm() {
    reads(
        "(4/6 -6/3 +5. #x-1F #b101/11 #c(1/2 0) #C(0 -2/4) 1+ |1| -)",
        "(2/3 -2 5 -31 5/3 1/2 #c(0 -1/2) 1+ |1| -)");
  }

  @Test
  void aSymbolIsItsNameAndItsHome() {
    reads(
        "(p::car p::cdr p::nil common-lisp::nil :a |a| \\b |A:B| #!p(x car))",
        "(car p::cdr p::nil nil :a |a| |b| acl2::|A:B| (p::x car))");
    assertEquals(F, read("()"));
    assertNotEquals(F, read("p::nil"));
  }

  @Test
  void commentsAndFeaturesAreSkipped() {
    reads(
        "(a #| #| ) |# |# #+acl2 b #-acl2 q::c #+(or ccl (not acl2)) 1.5 #.*c* #\\( #\\space \"\\\"\" . d)",
        "(a b 1 #\\( #\\Space \"\\\"\" . d)");
  }

  @Test
  void aBackquoteBuildsItsTemplate() {
    reads("`(a ,b ,@c . ,d)", "(cons 'a (cons b (append c d)))");
  }

  @Test
  void whatCannotBeReadHasAPlace() {
    for (String text :
        List.of(
            "(a",
            "1.5",
            "1/0",
            "q::a",
            "#\\bell",
            "#'f",
            ",a",
            "(a . b c)",
            "\"a",
            "#|",
            ")",
            "`,@a")) {
      assertEquals(2, assertThrows(InputError.class, () -> read("\n" + text), text).line());
    }
  }

  @Test
  void differentWordsAreDifferentVariables() {
    List<String> words = List.of("X", "F", "P::X", "x", "V{}X", "{78}", "1X");
    assertEquals(words, Lists.map(words, word -> Names.word(Names.variable(word))));
  }
}
