package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every command ends when its time limit does. This tests no speed: each input would take hours if
 * a loop ignored the limit, and the patience here is hundreds of times the limit.
 */
class LimitsTest {
  private static final String LIMIT = "0.1";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long SEED = Long.getLong("weir.seed", 1);

  @TempDir Path folder;

  private static void assertEnds(String input, Supplier<Run> command) {
    String shown = input.substring(0, Math.min(input.length(), 200));
    Run run = assertTimeoutPreemptively(PATIENCE, command::get, shown);
    assertTrue(run.status() <= 1, shown + run.err());
    assertFalse(run.out().contains("loops"), shown + run.out());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyEventKeepsTheLimitOnAnyBlowup() throws IOException {
    Random random = new Random(SEED);
    int turn = random.nextInt(Blowups.EVENTS.size());
    for (String term : Blowups.terms(random)) {
      for (int i = 0; i < Integer.getInteger("weir.events", 2); i++) {
        String event = Blowups.EVENTS.get(turn++ % Blowups.EVENTS.size()).replace("TERM", term);
        Path file = file("a.events", Blowups.PRELUDE + event);
        assertEnds(
            event,
            () ->
                Run.weir(
                    "prove",
                    file,
                    "--no-cache",
                    "--keep-going",
                    "--time-limit",
                    LIMIT,
                    "--narrate",
                    "--certificates",
                    folder,
                    "--report",
                    folder));
      }
    }
  }

  @Test
  void theReplKeepsTheLimit() {
    List<String> inputs =
        List.of(
            "(ack 5 5)",
            "(double 60 1)",
            "(equal (double 27 1) (double 27 (fix 1)))",
            "(prove-lemma a () (equal (d7 x) (d7 y)))");
    String typed = String.join("\n", inputs);
    assertEnds(typed, () -> Run.piped(Blowups.PRELUDE + "\n" + typed, "--time-limit", LIMIT));
  }

  @Test
  void solveKeepsTheLimit() throws IOException {
    String lets =
        Blowups.each(60, i -> "(let ((v%d (g v%d v%d)))".formatted(i + 1, i, i))
            + " v60"
            + ")".repeat(60);
    String macros =
        Blowups.each(
            60, i -> "(define-fun m%d ((x Int)) Int (m%d (m%d x)))".formatted(i + 1, i, i));
    String header =
        "(declare-fun g (Int Int) Int) (declare-const v0 Int) (define-fun m0 ((x Int)) Int (g x x))";
    for (String script :
        List.of(
            "(assert (distinct v0 " + lets + "))",
            macros + "(assert (distinct v0 (m60 v0)))",
            "(assert (distinct " + Blowups.each(2000, i -> "(g v0 " + i + ")") + "))",
            "(assert (xor " + Blowups.each(80, i -> "(< 0 (g v0 " + i % 40 + "))") + "))")) {
      Path file = file("a.smt2", header + script + "(check-sat)");
      assertEnds(script, () -> Run.weir("solve", file, "--time-limit", LIMIT));
    }
  }
}
