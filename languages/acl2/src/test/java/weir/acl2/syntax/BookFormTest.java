package weir.acl2.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;

class BookFormTest {
  private static List<String> whole(String text) {
    return Lists.map(BookForm.whole(text), BookForm::toString);
  }

  @Test
  void marksBelongToWhatFollowsThem() {
    assertEquals(
        List.of(
            "'(a)", "#c(1 2)", "#+acl2 (b)", "#-(or x) (c)", "'d", "#\\(", "|e (|", "\"\\\")\""),
        whole("'(a) #c(1 2) #+acl2 (b) #-(or x) (c) 'd #\\( ; )\n|e (| \"\\\")\""));
  }

  @Test
  void commentsNest() {
    assertEquals(List.of("(a)", "(d)"), whole("(a) #| (b #| c) |# (e) |# (d)"));
  }

  @Test
  void whatIsLeftOpenIsALastForm() {
    assertEquals(List.of("(a)", "(b (c)"), whole("(a) (b (c)"));
    assertEquals(List.of("(a)", "\"b (c)"), whole("(a) \"b (c)"));
    assertEquals(List.of("(a)", "#| (c)"), whole("(a) #| (c)"));
    assertEquals("\n  (b)", BookForm.all("(a)\n  (b)").get(1).inPlace());
  }

  @Test
  void onlyRelativeIncludesAreRelocated() {
    String others = " (include-book \"/b\") (include-book \"c\" :dir :system)";
    assertEquals(
        "(local (include-book \"d/a\"))" + others,
        BookForm.relocated("(local (include-book \"a\"))" + others, Path.of("d/book.lisp")));
  }
}
