package weir.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import weir.search.Effort;
import weir.search.Verdict;

/** Bounds on the steps that small problems take. Steps are the same on every machine. */
class StrengthTest {
  private static final Pattern PROBLEM =
      Pattern.compile(
          "^; (\\d+) steps: (.*)\\n(\\(prove-lemma (\\S+) .*(?:\\n .*)*)", Pattern.MULTILINE);

  @TestFactory
  Stream<DynamicTest> eachProblemIsSettledWithinItsBound() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/strength.events"));
    Matcher problems = PROBLEM.matcher(text);
    Desk desk = new Desk(PROBLEM.matcher(text).replaceAll(""));
    return problems
        .results()
        .map(
            problem ->
                DynamicTest.dynamicTest(
                    problem.group(2),
                    () ->
                        settle(
                            desk,
                            problem.group(3),
                            problem.group(4),
                            Long.parseLong(problem.group(1)))));
  }

  private static void settle(Desk desk, String event, String name, long bound) {
    Verdict verdict = desk.climb(event, Effort.FULL.withDefinitions());

    assertEquals(!name.startsWith("false-"), verdict.proved(), name);
    assertEquals(name.startsWith("false-"), verdict.counterexample() != null, name);
    assertTrue(verdict.steps() <= bound, name + " took " + verdict.steps() + " steps");
  }
}
