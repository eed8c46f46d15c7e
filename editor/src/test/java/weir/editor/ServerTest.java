package weir.editor;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.editor.Editor.Window;
import weir.editor.text.Source;
import weir.editor.text.Text;
import weir.logic.term.Lists;

class ServerTest {
  private static final String REV =
      "(defn rev (l) (if (listp l) (append (rev (cdr l)) (list (car l))) nil))\n";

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

  private Window open(String name, String content) throws IOException {
    return editor.open(folder.resolve(name), content);
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  private static String shown(Location place) {
    Path file = Source.path(place.getUri());
    return file.getFileName() + ":" + (place.getRange().getStart().getLine() + 1);
  }

  private Location definition(Window window, String part) {
    return editor
        .documents
        .definition(new DefinitionParams(window.id, window.at(part)))
        .join()
        .getLeft()
        .get(0);
  }

  @Test
  void eachFaultIsMarkedOnItsOwnRangeUntilItIsMended() throws Exception {
    Window file =
        open(
            "a.events",
            "; \uD83D\uDE00\r\n"
                + REV
                + "(prove-lemma same () (equal (rev (list a b)) (list a b)))\n"
                + "(defn g (x) (rve x))\n");
    assertEquals(List.of("disproved (prove-lemma same", "error rve"), file.settled());
    assertHas(file.messages(), "It evaluates to f at:");
    assertHas(file.hover("same"), "same: disproved");
    assertEquals(List.of(), file.replace("a b)))", "b a)))").replace("rve", "rev").settled());
    assertHas(file.hover("same"), "same: ok");
  }

  @Test
  void aTheoremIsRefutedOnceItsLibraryChangesEvenUnsaved() throws Exception {
    Window library = open("lib.events", "(defn k () 1)");
    assertEquals(List.of(), library.settled());
    Window file = open("a.events", "(note-lib \"lib\")\n(prove-lemma one () (equal (k) 1))");
    assertEquals(List.of(), file.settled());
    library.replace("1", "2");
    assertEquals(List.of("disproved (prove-lemma one"), file.settled());
    editor.documents.didClose(new DidCloseTextDocumentParams(library.id));
    assertEquals(List.of(), file.settled());
  }

  @Test
  void aTheoremThatRestsOnAFalseOneSaysSo() throws Exception {
    Files.writeString(
        folder.resolve("lib.events"), "(dcl p (x)) (prove-lemma all (rewrite) (p x))");
    Window file = open("a.events", "(note-lib \"lib\")\n(prove-lemma one () (p 1))");
    assertEquals(List.of("library (note-lib \"lib\")"), file.settled());
    assertHas(file.hover("one"), "one: ok, assuming all");
  }

  @Test
  void aLongAttemptShowsProgressAndIsCancelledByAnEdit() throws Exception {
    Window file =
        open(
            "a.events",
            """
            (defn step (n) (if (equal (remainder n 2) 0) (quotient n 2) (add1 (times 3 n))))
            (defn run (n k) (if (zerop k) n (run (step n) (sub1 k))))
            (prove-lemma hard () (implies (lessp 4 n) (not (equal (run n (add1 k)) n))))
            """);
    for (String said = ""; !said.contains("prove-lemma hard"); ) {
      said = editor.progress.poll(Editor.PATIENCE_SECONDS, SECONDS);
      assertNotNull(said);
    }
    assertEquals(
        List.of(),
        file.replace("(lessp 4 n)", "(lessp n n)").replace("n n", "n 0").settled().stream()
            .filter(each -> !each.startsWith("warning"))
            .toList());
  }

  @Test
  void namesAreFollowedAcrossLibraries() throws Exception {
    Files.writeString(folder.resolve("lib.events"), "(note-lib \"lists\")\n\n" + REV);
    Window file =
        open(
            "a.events",
            "(note-lib \"lib\") ; rev\n(prove-lemma rev-nil (rewrite) (equal (length (rev nil)) 0))");
    file.settled();
    assertEquals("lib.events:3", shown(definition(file, "rev nil")));
    Location bundled = definition(file, "length");
    Text text = new Text(Files.readString(Source.path(bundled.getUri())));
    assertEquals("length", text.in(text.span(bundled.getRange())));
    assertHas(file.hover("rev nil"), "(rev l) is a defined function");
    assertEquals(
        List.of("a.events:2", "lib.events:3"),
        Lists.map(
            editor
                .documents
                .references(
                    new ReferenceParams(file.id, file.at("rev nil"), new ReferenceContext(false)))
                .join(),
            ServerTest::shown));
    assertEquals(
        "prove-lemma ok",
        editor
            .documents
            .documentSymbol(new DocumentSymbolParams(file.id))
            .join()
            .get(0)
            .getRight()
            .getDetail());
    List<CompletionItem> items =
        editor
            .documents
            .completion(new CompletionParams(file.id, file.at("v nil")))
            .join()
            .getRight()
            .getItems();
    assertTrue(Lists.map(items, CompletionItem::getLabel).containsAll(List.of("rev", "remainder")));
  }

  @Test
  void theLemmasThatWereFoundCanBeInserted() throws Exception {
    Window file =
        open(
            "a.events",
            REV
                + "(defn qrev (l a) (if (listp l) (qrev (cdr l) (cons (car l) a)) a))\n"
                + "(prove-lemma quick () (equal (qrev l nil) (rev l)))");
    file.settled();
    assertEquals(List.of(), file.act("quick", "lemmas").settled());
    assertHas(file.content(), "(prove-lemma quick-");
    assertFalse(file.hover("quick ()").contains("Weir found"));
  }

  @Test
  void hintsJoinThoseThatAreThere() throws Exception {
    Window file =
        open(
            "a.events",
            """
            (dcl op (x y))
            (add-axiom commutes () (equal (op x y) (op y x)))
            (prove-lemma swapped () (equal (op a (op b c)) (op (op c b) a))
              ((use (commutes (x b) (y c)))))
            """);
    file.settled();
    assertEquals(List.of(), file.act("swapped", "hints").settled());
    assertFalse(file.hover("swapped").contains("Weir found"));
  }

  @Test
  void aMeasureAndAMissingHypothesisCanBeInserted() throws Exception {
    Window file =
        open(
            "a.events",
            REV
                + "(defn upto (i n) (if (lessp i n) (cons i (upto (add1 i) n)) nil))\n"
                + "(prove-lemma twice () (equal (rev (rev l)) l))");
    assertEquals(1, file.settled().size());
    assertEquals(List.of(), file.act("twice", "(properp l)").settled());
    assertEquals(List.of(), file.act("upto", "measure").settled());
    assertHas(file.content(), "((lessp (difference n i))");
  }

  @Test
  void placesOutsideTheTextAreNoFault() throws Exception {
    Window file = open("a.events", "(defn f1 (x) \"open");
    assertEquals(1, file.settled().size());
    assertEquals(
        List.of(),
        editor
            .documents
            .definition(new DefinitionParams(file.id, new Position(99, 99)))
            .join()
            .getLeft());
  }

  @Test
  void haskellPropertiesAreVerifiedAsTheyAreTyped() throws Exception {
    Files.writeString(
        folder.resolve("Nat.hs"), "module Nat where\ndata N = Z\n  | S N deriving Eq\n");
    Window file =
        open(
            "Add.hs",
            """
            import Nat
            add Z n = n
            add (S m) n = S (add m n)
            prop_zero n = add n Z == Z
            """);
    assertEquals(List.of("disproved prop_zero"), file.settled());
    assertEquals(List.of(), file.replace("== Z", "== n").settled());
    assertHas(file.hover("prop_zero"), "prop_zero: ok");
    assertHas(file.hover("add n Z"), "add (S m) n");
    assertEquals("Nat.hs:3", shown(definition(file, "S (add")));
    assertEquals(List.of("unsupported ad"), file.replace("add n Z", "ad n Z").settled());
  }
}
