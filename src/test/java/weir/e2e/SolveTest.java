package weir.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveTest {
  @TempDir Path folder;

  static List<Path> problems() throws IOException {
    return Run.files(Run.RESOURCES.resolve("smt"), ".smt2");
  }

  /**
   * A file's name gives its answer. One named open-... is satisfiable in a way that Weir need not
   * find.
   */
  @ParameterizedTest
  @MethodSource("problems")
  void answersAndCertifies(Path problem) {
    String name = problem.getFileName().toString();
    String expected = name.substring(0, name.indexOf('-'));
    Run run =
        Run.weir(
                "solve",
                "--time-limit",
                expected.equals("open") ? 2 : 300,
                "--certificates",
                folder,
                problem)
            .exits(0);
    String answer = run.out().lines().findFirst().orElseThrow();
    if (expected.equals("open")) {
      assertNotEquals(name.contains("no-solution") ? "sat" : "unsat", answer);
    } else {
      assertEquals(expected, answer, run.out());
    }
    if (expected.equals("unsat")) {
      Run.weir("check", folder).exits(0);
    }
  }

  private Run solve(String text) throws IOException {
    return Run.weir("solve", Files.writeString(folder.resolve("p.smt2"), text));
  }

  @Test
  void aModelIsInTheProblemsSyntax() throws IOException {
    solve(
            "(declare-datatype L ((Nil) (Cons (hd Int) (tl L)))) (declare-const xs L) (assert ((_ is Cons) xs)) (assert (= (hd xs) (- 7))) (assert (= (tl xs) Nil)) (check-sat)")
        .exits(0)
        .says("sat (define-fun xs () L (Cons (- 7) Nil))");
  }

  @Test
  void whatIsUnspecifiedIsNotProved() throws IOException {
    for (String claim :
        List.of(
            "(= (div 1 0) 0)",
            "(= (mod 1 0) 1)",
            "(= (hd Nil) 0)",
            "(forall ((x Int)) (>= x 0))",
            "(forall ((a U) (b U)) (= a b))",
            "(exists ((a U) (b U)) (distinct a b))")) {
      assertTrue(
          solve(
                  "(declare-sort U 0) (declare-datatype L ((Nil) (Cons (hd Int) (tl L)))) (assert (not "
                      + claim
                      + ")) (check-sat)")
              .out()
              .startsWith("sat"),
          claim);
    }
  }

  @Test
  void errorsHaveAPlaceAndTheoriesAName() throws IOException {
    solve("(declare-const x Int)\n(assert (= x true))").exits(2).says("p.smt2:2:");
    solve("").exits(2).says("no commands");
    solve("(declare-const x Real) (check-sat)").exits(0).says("unknown").says("Real");
  }

  @Test
  void aDeniedGoalIsAnAssertionLikeAnyOther() throws IOException {
    String unsolvable = "(define-fun-rec f ((x Int)) Int (+ 1 (f x))) (assert-not false)";
    assertTrue(solve(unsolvable).out().matches("(?s)(unsat|unknown)\n.*"));
  }

  @Test
  void anOptionThatHasNoEffectIsNamed() throws IOException {
    solve("(set-option :fmf-fun true) (check-sat)").exits(0).says("p.smt2:1:1:").says(":fmf-fun");
  }

  private Run solve(String name, byte[] content, Object... options) throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    return Run.weir(Stream.concat(Stream.of("solve", file), Stream.of(options)).toArray());
  }

  private static byte[] packed(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void packedFilesAreRead() throws IOException {
    String clauses = "p cnf 1 2\n1 0\n-1 0\n";
    solve("a.dimacs", clauses.getBytes(UTF_8)).exits(0).says("s UNSATISFIABLE");
    solve("a.cnf.gz", packed(clauses)).exits(0).says("s UNSATISFIABLE");
    solve("a.smt2.gz", packed("(assert false) (check-sat)")).exits(0).says("unsat");
    solve("b.p.gz", packed("fof(c, conjecture, p => p)."), "--proof")
        .says("status Theorem for b % SZS output start Proof for b ")
        .says("% SZS output end Proof for b ");
    solve("a.cnf.gz", Arrays.copyOf(packed(clauses), 15)).exits(2).says("cut short");
    solve("a.cnf.bz2", "BZh91AY".getBytes(UTF_8)).exits(2).says("packed by bzip2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.owl  ; <?xml version="1.0"?><rdf:RDF/> ; in RDF/XML
          a.rdf  ; <rdf:RDF/>                      ; in RDF/XML
          a.owl  ; @prefix : <urn:t#> .            ; in Turtle
          a.txt  ; p cnf 1 0                       ; end the name in .cnf
          a.cnf  ; cnf(a, axiom, p).               ; end the name in .p
          a.p    ; (assert false)                  ; end the name in .smt2
          """)
  void aFileInAnotherFormatIsToldSo(String name, String text, String cause) throws IOException {
    solve(name, text.getBytes(UTF_8)).exits(2).says(name + ":1:1:").says(cause);
  }

  @Test
  void theTranslationReplaysAsEvents() throws IOException {
    Run events =
        Run.weir("solve", "--events", Run.RESOURCES.resolve("smt/unsat-mirror.smt2")).exits(0);
    Run.weir("prove", Files.writeString(folder.resolve("p.events"), events.out()))
        .exits(0)
        .says("the-goal");
  }

  static List<Path> scripts() throws IOException {
    return Run.files(Run.RESOURCES.resolve("scripts"), ".smt2");
  }

  /** A script's first line has a pattern for its answers. */
  @ParameterizedTest
  @MethodSource("scripts")
  void everyQuestionOfAScriptIsAnswered(Path script) throws IOException {
    String text = Files.readString(script);
    String expected = text.lines().findFirst().orElseThrow().replace("; expect: ", "");
    String answers =
        Run.piped(text, "solve", "--time-limit", expected.contains("unknown") ? 1 : 300, "-")
            .out()
            .lines()
            .filter(line -> line.matches("sat|unsat|unknown"))
            .collect(Collectors.joining(" "));
    assertTrue(answers.matches(expected), answers);
  }
}
