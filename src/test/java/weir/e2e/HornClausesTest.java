package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Horn clauses that a short derivation refutes, and their near misses. */
class HornClausesTest {
  private static final int PROBLEMS = Integer.getInteger("weir.problems", 24);
  private static final long SEED = Long.getLong("weir.seed", 1);

  private static final String CLAUSES =
      """
      (declare-datatype Stack ((bottom) (on (top Int) (below Stack))))
      (declare-fun pours (Stack Stack Stack) Bool)
      (assert (forall ((t Stack)) (pours bottom t t)))
      (assert (forall ((v Int) (s Stack) (t Stack) (u Stack)) (=> (pours s (on v t) u) (pours (on v s) t u))))
      (declare-fun fib (Int Int) Bool)
      (assert (forall ((n Int)) (=> (and (<= 0 n) (< n 2)) (fib n n))))
      (assert (forall ((n Int) (a Int) (b Int))
        (=> (and (>= n 2) (fib (- n 1) a) (fib (- n 2) b)) (fib n (+ a b)))))
      (declare-fun counts (Int Bool) Bool)
      (assert (counts 0 true))
      (assert (forall ((n Int) (even Bool)) (=> (counts n even) (counts (+ n 1) (not even)))))
      """;

  @TempDir Path folder;

  private Path problem(String query) throws IOException {
    return Files.writeString(
        folder.resolve("horn.smt2"),
        "%s(assert (forall ((s Stack) (u Stack) (n Int)) (=> %s false)))(check-sat)"
            .formatted(CLAUSES, query));
  }

  @ParameterizedTest
  @CsvSource({
    "(and (pours s bottom u) (distinct s u)), (and (pours s bottom u) (= s bottom) (distinct s u))",
    "(and (fib 5 n) (= n 5)), (and (fib 5 n) (= n 6))",
    "(counts 30 true), (counts 30 false)"
  })
  void aDerivationIsCertifiedAndItsNearMissIsNot(String reached, String missed) throws IOException {
    Path proofs = folder.resolve("proofs");
    Run found =
        Run.weir("solve", "--step-limit", 1_000_000, "--certificates", proofs, problem(reached));
    assertEquals("unsat", found.out().lines().findFirst().orElseThrow());
    Run.weir("check", proofs).exits(0);
    Run miss = Run.weir("solve", "--step-limit", 100_000, problem(missed));
    assertNotEquals("unsat", miss.out().lines().findFirst().orElseThrow());
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String constraint(Random random) {
    return "(%s %s %d)"
        .formatted(
            pick(random, "<", ">", "=", "distinct"),
            pick(random, "x", "y", "(+ x y)", "(- x y)"),
            random.nextInt(7));
  }

  private static String clause(String premises, Random random) {
    String[] terms = {"x", "y", "(+ x 1)", "(+ y 2)", "(+ x y)", "(- y 1)", "(* 2 x)"};
    return "(assert (forall ((x Int) (y Int)) (=> (and %s %s) (%s %s %s))))"
        .formatted(
            premises,
            constraint(random),
            pick(random, "p", "q"),
            pick(random, terms),
            pick(random, terms));
  }

  @Test
  void noAnswerContradictsZ3() throws IOException, InterruptedException {
    Random random = new Random(SEED);
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < PROBLEMS; i++) {
      problems.add(
          String.join(
              " ",
              "(declare-fun p (Int Int) Bool) (declare-fun q (Int Int) Bool)",
              clause("(= x 0) (= y 1)", random),
              "(assert (p 1 0))",
              clause("(p x y)", random),
              clause("(q x y)", random),
              clause("(p x y) (q y x)", random),
              "(assert (forall ((x Int) (y Int)) (=> (and (%s x y) %s %s) false))) (check-sat)"
                  .formatted(pick(random, "p", "q"), constraint(random), constraint(random))));
    }
    String script = "(push 1)" + String.join("(pop 1)(push 1)", problems);
    List<String> ours =
        Run.piped(script, "solve", "--step-limit", 60_000, "-").out().lines().toList();
    assertEquals(PROBLEMS, ours.size());
    int unsafe = 0;
    int refuted = 0;
    for (int i = 0; i < PROBLEMS; i++) {
      String theirs = Peer.z3(folder, "(set-logic HORN)" + problems.get(i));
      if (!ours.get(i).equals("unknown") && !theirs.equals("unknown")) {
        assertEquals(theirs, ours.get(i), problems.get(i));
      }
      unsafe += theirs.equals("unsat") ? 1 : 0;
      refuted += ours.get(i).equals("unsat") ? 1 : 0;
    }
    assertTrue(unsafe > 0 && 4 * refuted >= 3 * unsafe, refuted + " of " + unsafe);
  }
}
