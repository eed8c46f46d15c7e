package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/** The REPL, the reports and the other tools, on ACL2's books. */
class BookToolsTest {
  private static final String REV =
      "(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<Path> pages(Path report) throws IOException {
    try (Stream<Path> all = Files.walk(report)) {
      return all.filter(each -> each.getFileName().toString().startsWith("event-")).toList();
    }
  }

  private static Run repl(String input) {
    return Run.piped(input, "--acl2", "--no-cache");
  }

  @Test
  void whatIsUndoneOrRefusedIsNoLongerKnown() {
    String axiom = "(defstub p (x) t) (defaxiom all (p x)) (thm (p 1))\n";
    repl(axiom).exits(0).says("rests on the unproved all");
    repl(axiom + ":u (thm (p 1))").exits(1).says("undid (defaxiom all ...)");
    repl(axiom + ":ubt p :oops :pe all").exits(0).says("; command 2");
    Run refused =
        repl("(progn (defun f (x) x) (defthm no (equal (f x) 0)))\n:pe f (thm (equal x 0))");
    refused.exits(1).says("input:2:5: unknown name f").says("disproved thm");
  }

  @Test
  void aSessionIsSavedAsABookAndLoadedAgain() throws IOException {
    write("lib.lisp", "(defconst *two* 2)");
    Path first = write("first.lisp", "(include-book \"lib\")\n" + REV);
    Path saved = folder.resolve("saved.lisp");
    repl("(ld \"%s\") (rev (list 1 *two*)) :save \"%s\"".formatted(first, saved))
        .exits(0)
        .says("(2 1)");
    assertEquals(
        List.of("in-package", "include-book", "defun"),
        Run.weir("prove", "--json", saved).exits(0).values("event"));
  }

  @Test
  void counterexamplesAreOfEveryKindOfObject() {
    repl(REV
            + """
                (thm (equal (rev (rev x)) x))
                (thm (implies (and (rationalp q) (< 0 q)) (<= 1 q)))
                (thm (implies (and (stringp s) (stringp u)) (equal (string-append s u) (string-append u s))))
                (thm (implies (characterp c) (< (char-code c) 98)))
                (thm (implies (alistp a) (equal (cdr (assoc k (append a (acons k v nil)))) v)))
                (defun down (n) (if (equal n 0) 0 (down (- n 1))))
                """)
        .says("Try the hypothesis (true-listp")
        .says("q = 1/2")
        .says("s = \"a")
        .says("c = #\\b")
        .says("a = '((")
        .says("which is false at n = ");
  }

  @Test
  void aBookAssumesWhatFailedInOneThatItIncludes() throws IOException {
    Path base = write("base.lisp", "(defun id (x) x) (defthm wrong (equal (len x) 0))");
    write(
        "between.lisp",
        "(include-book \"base\") (defthm none (equal (+ 1 (len x)) 1) :rule-classes nil)");
    Path top =
        write(
            "TOP.LISP",
            """
            (include-book "between")
            (thm (equal (len y) (len z)))
            (thm (equal (id x) x))
            (thm (equal (+ 1 (len x)) 1) :hints (("Goal" :by none)))
            """);
    Path other =
        write(
            "other.lsp",
            "(defthm wrong (equal (car (cons x y)) x)) (thm (equal (car (cons 1 z)) 1))");
    String wrong = "[\"wrong\"]";
    assertEquals(
        List.of("[]", "[]", wrong, wrong, "[]", wrong, "[]", "[]"),
        Run.weir("prove", "--json", "--keep-going", top, base, other).exits(1).values("assumes"));
  }

  @Test
  void plantedNearMissesAreRefusedByTheSearchWithoutTests() {
    Run run =
        Run.weir(
            "prove",
            "--json",
            "--keep-going",
            "--no-cache",
            "--no-testing",
            "--step-limit",
            400_000,
            Run.RESOURCES.resolve("books/planted.lisp"));
    List<String> names = run.values("name");
    assertEquals(5, Lists.filter(names, name -> name.startsWith("bad")).size());
    assertEquals(
        Lists.map(names, name -> !name.startsWith("bad")),
        Lists.map(run.values("status"), "ok"::equals),
        run.out());
  }

  @Test
  void reportsAndNarrationHaveTheBooksOwnNames() throws IOException {
    Path book =
        write(
            "odd.lisp",
            """
            (defpkg "Q" (union-eq *acl2-exports* *common-lisp-symbols-from-main-lisp-package*))
            (in-package "Q")
            (defun <> (x) (if (endp x) nil (append (<> (cdr x)) (list (car x)))))
            (defthm <>-len (equal (len (<> x)) (len x)))
            (defthm <>-loops (equal (<> (append x nil)) (<> (append (append x nil) nil))))
            (thm (equal (<> (<> (append x nil))) (true-list-fix x)))
            """);
    Path report = folder.resolve("report");
    StringBuilder text =
        new StringBuilder(
            Run.weir(
                    "prove",
                    "--narrate",
                    "--keep-going",
                    "--step-limit",
                    200_000,
                    "--report",
                    report,
                    book)
                .says("induct on x")
                .out());
    for (Path page : pages(report)) {
      text.append(Files.readString(page));
    }
    assertTrue(text.toString().contains("class=\"uses\""));
    assertEquals(
        List.of(),
        text.toString().lines().filter(line -> line.matches(".*(\\{|weir::|q::x).*")).toList());
  }

  @Test
  void aCertificateIsComparedWithItsBook() throws IOException {
    Path book = write("rev.lisp", REV + "(defthm rev-len (equal (len (rev x)) (len x)))");
    Path out = folder.resolve("out");
    Run.weir("prove", "--quiet", "--certificates", out, book).exits(0);
    Run.weir("check", out, "--events", book).exits(0).says("Its statements are those of");
    write("rev.lisp", REV + "(defthm rev-len (equal (len (rev x)) (len y)))");
    Run.weir("check", out, "--events", book).exits(1).says("which is theorem rev-len");
  }

  @Test
  void aFailureThatIsIncludedAgainIsStillNotCertified() throws IOException {
    write("weak.lisp", REV + "(defthm bad-rev (equal (rev x) x))");
    String user = "(in-package \"ACL2\") (defun %s (x) x) (include-book \"weak\")";
    String theorem = " (defthm uses-it (equal (rev y) y) :rule-classes nil)";
    Path first = write("first.lisp", user.formatted("one") + theorem);
    Path second = write("second.lisp", user.formatted("two") + theorem);
    Path out = folder.resolve("out");
    Run.weir("prove", "--keep-going", "--certificates", out, first, second)
        .exits(1)
        .says("an earlier attempt at it has failed");
    Run.weir("check", out.resolve("second.cert"), "--events", second).exits(1);
  }

  @Test
  void aNamedDocumentationBookCastsNoDoubtOnItsStandIn() throws IOException {
    Files.createDirectories(folder.resolve("xdoc"));
    Path real = write("xdoc/top.lisp", "(in-package \"ACL2\") (defstobj docs field)");
    Path user = write("user.lisp", REV + "(include-book \"xdoc/top\") (thm (equal x x))");
    Run run = Run.weir("prove", "--keep-going", "--no-cache", real, user).exits(1);
    assertFalse(run.out().contains("rests on"), run.out());
  }
}
