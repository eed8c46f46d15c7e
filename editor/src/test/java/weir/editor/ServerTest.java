package weir.editor;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    assertHas(file.content(), "-for-quick (rewrite)");
    assertFalse(file.hover("quick ()").contains("Weir found"));
  }

  @Test
  void aConjectureThatWouldFinishTheProofCanBeInserted() throws Exception {
    Window file =
        open(
            "a.events",
            """
            (defdata tree leaf (node tree tree))
            (defn flip (x) (match x (leaf (leaf)) ((node l r) (node (flip r) (flip l)))))
            (prove-lemma ends () (forall ((a tree)) (equal (cons (flip (flip a)) b) (cons a b)))
              ((do-not-induct t)))""");
    assertEquals(1, file.settled().size());
    assertEquals(List.of(), file.act("ends", "conjecture").settled());
    assertHas(file.content(), "-for-ends (rewrite)");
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
  void theEditorIsAskedToWatchFiles() throws Exception {
    Registration watchers = editor.registered.get(Editor.PATIENCE_SECONDS, SECONDS);
    assertEquals("workspace/didChangeWatchedFiles", watchers.getMethod());
    assertHas(watchers.getRegisterOptions().toString(), "**/*.lhs");
  }

  /** Saves by renaming, so that no check can see half the text. The server is not told. */
  private void save(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.move(Files.writeString(folder.resolve("new"), content), file, ATOMIC_MOVE);
  }

  @Test
  void aLibraryIsFollowedAsItIsMadeChangedAndRemoved() throws Exception {
    Window file = open("a.events", "(note-lib \"sub/lib\")\n(prove-lemma one () (equal (k) 1))");
    assertHas(file.settled().get(0), "error");
    save("sub/lib.events", "(defn k () 1)");
    assertEquals(List.of(), file.settled());
    save("sub/lib.events", "(defn k () 2)");
    assertEquals(List.of("disproved (prove-lemma one"), file.settled());
    Files.delete(folder.resolve("sub/lib.events"));
    assertHas(file.settled().get(0), "error");
  }

  @Test
  void aMissingImportIsNoticedOnceItIsMade() throws Exception {
    Window file = open("A.hs", "import Sub.K\nprop_one = k == 1\n");
    assertEquals(1, file.settled().size());
    save("Sub/K.hs", "module Sub.K where\nk :: Integer\nk = 1\n");
    assertEquals(List.of(), file.settled());
    save("Sub/K.hs", "module Sub.K where\nk :: Integer\nk = 2\n");
    assertEquals(List.of("disproved prop_one"), file.settled());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n"})
  void anyLineEndClosesAComment(String end) throws Exception {
    Window events = open("a.events", "; one" + end + "; two" + end + "(prove-lemma no () f)" + end);
    assertEquals(List.of("disproved (prove-lemma no"), events.settled());
    assertEquals(List.of(), events.replace("() f", "() t").settled());
    Window module = open("A.hs", "-- one" + end + "k = False" + end + "prop_k = k" + end);
    assertEquals(List.of("disproved prop_k"), module.settled());
  }

  @Test
  void aMarkAfterATabIsOnItsWord() throws Exception {
    Window module = open("A.hs", "prop_a x =\n\tx &&\tmissing || x || not x || x\n");
    assertHas(module.settled().get(0), " missing");
    assertEquals(List.of("error rve"), open("a.events", "(defn g (x)\t(rve x))        ").settled());
  }

  @Test
  void theEditorsNameForALanguageCountsWhereTheEndingSaysNothing() throws Exception {
    List<String> refuted = List.of("disproved prop_no");
    assertEquals(refuted, editor.open("untitled:One", "haskell", "prop_no = False\n").settled());
    assertEquals(
        refuted, editor.open("untitled:Two", "lhaskell", "Text.\n\n> prop_no = False\n").settled());
    assertEquals(
        refuted, editor.open(folder.toUri() + "A.hs", "weir", "prop_no = False\n").settled());
  }

  @ParameterizedTest
  @ValueSource(strings = {"file://localhost%s/a%%20b+c/a.events", "file:%s/a b+c/a.events"})
  void eachSpellingOfAFileFindsItsLibraries(String uri) throws Exception {
    save("a b+c/lib.events", "(defn k () 1)");
    assertEquals(List.of(), editor.open(uri.formatted(folder), "", "(note-lib \"lib\")").settled());
  }

  @Test
  void noRequestIsAnsweredAfterAShutdown() throws Exception {
    Window file = open("a.events", REV);
    file.settled();
    editor.server.shutdown().join();
    Throwable refusal = assertThrows(CompletionException.class, () -> file.hover("rev")).getCause();
    assertEquals(
        ResponseErrorCode.InvalidRequest.getValue(),
        ((ResponseErrorException) refusal).getResponseError().getCode());
  }

  @Test
  void aHaskellProofsLemmasGoAboveItsProperty() throws Exception {
    Window file =
        open(
            "Rev.hs",
            """
            onto [] ys = ys
            onto (x : xs) ys = onto xs (x : ys)
            prop_count :: [Bool] -> Bool
            prop_count xs = length (onto xs []) == length xs
            """);
    assertEquals(List.of(), file.settled());
    assertEquals(List.of(), file.act("prop_count xs", "that Weir found").settled());
    assertHas(file.hover("prop_length_onto xs"), "ok");
    assertFalse(file.hover("prop_count xs").contains("Weir found"));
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
    assertEquals(List.of("error ad"), file.replace("add n Z", "ad n Z").settled());
  }
}
