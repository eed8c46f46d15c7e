package weir.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.editor.Editor.Window;
import weir.editor.text.Source;

/** The language server on ACL2's books. */
class BookServerTest {
  @TempDir Path folder;
  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new Editor();
  }

  @AfterEach
  void stop() {
    editor.quit();
  }

  @Test
  void faultsAreMarkedAndWhatIsFoundIsInserted() throws Exception {
    Files.writeString(
        folder.resolve("lib.lisp"),
        "\n(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))");
    Window book =
        editor.open(
            folder.resolve("a.lisp"),
            """
            (include-book "lib")
            (encapsulate () (defthm same (equal (app x y) (app y x)) :rule-classes nil))
            (defun g (x) (ap x x))
            (defthm thrice (equal (app (app x x) x) (app x (app x x))))
            """);
    assertEquals(List.of("disproved (defthm same", "error (ap x x)"), book.settled());
    assertTrue(book.hover("app x y").contains("(defun app (x y)"), book.hover("app x y"));
    Location home =
        editor
            .documents
            .definition(new DefinitionParams(book.id, book.at("app x y")))
            .join()
            .getLeft()
            .get(0);
    assertEquals(folder.resolve("lib.lisp"), Source.path(home.getUri()));
    assertEquals(1, home.getRange().getStart().getLine());
    assertEquals(
        List.of(), book.replace("(app y x)", "(app x y)").replace("(ap x", "(app x").settled());
    assertEquals(List.of(), book.act("thrice", "Insert the lemmas that Weir found").settled());
    assertTrue(book.content().contains("(defthmd app-associates-for-thrice"), book.content());
  }

  @Test
  void anIncludedBookIsReadFromItsWindow() throws Exception {
    Window library = editor.open(folder.resolve("lib.lisp"), "(defconst *k* 1)");
    assertEquals(List.of(), library.settled());
    Window book =
        editor.open(
            folder.resolve("a.lisp"),
            "(include-book \"lib\")\n(defthm one (equal *k* 1) :rule-classes nil)");
    assertEquals(List.of(), book.settled());
    library.replace("1", "2");
    assertEquals(List.of("disproved (defthm one"), book.settled());
  }
}
