package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
