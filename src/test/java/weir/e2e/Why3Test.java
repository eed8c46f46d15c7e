package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals that Why3 writes with the example's driver. */
class Why3Test {
  @Test
  void theTrueGoalsAreProvedAndTheFalseOneHasAModel(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path example = Run.ROOT.resolve("examples/why3");
    Peer.output(
        example, "why3", "prove", "-D", "./weir.drv", "-o", folder.toString(), "lemmas.mlw");
    Map<String, String> answers = new TreeMap<>();
    for (Path goal : Run.files(folder, ".smt2")) {
      answers.put(
          goal.getFileName().toString().replace(".smt2", ""),
          Run.weir("solve", goal).out().lines().findFirst().orElse(""));
    }
    assertEquals(
        "{append_commutes=sat, loop_is_sum=unsat, mirror_reverses=unsat, reverse_twice=unsat}",
        answers.toString());
  }
}
