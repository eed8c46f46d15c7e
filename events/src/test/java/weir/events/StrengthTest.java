package weir.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import weir.search.Effort;
import weir.search.Verdict;
import weir.search.graph.Profile;

/**
 * Bounds on the steps that small problems take, and what each is settled by. Steps are the same on
 * every machine, and a tactic or template that is switched off settles nothing.
 */
class StrengthTest {
  private static final Pattern PROBLEM =
      Pattern.compile(
          "^; (\\d+) steps by (.*): (.*)\\n(\\(prove-lemma (\\S+) .*(?:\\n .*)*)",
          Pattern.MULTILINE);

  private final Profile all = new Profile();

  @TestFactory
  Stream<DynamicTest> eachProblemIsSettledWithinItsBound() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/strength.events"));
    Desk desk = new Desk(PROBLEM.matcher(text).replaceAll(""));
    return Stream.concat(
        PROBLEM
            .matcher(text)
            .results()
            .map(problem -> DynamicTest.dynamicTest(problem.group(3), () -> settle(desk, problem))),
        Stream.of(
            DynamicTest.dynamicTest("a function rises with its argument", () -> rises(desk)),
            DynamicTest.dynamicTest("whatever is tried settles something", this::allEarn)));
  }

  private void settle(Desk desk, MatchResult problem) {
    String name = problem.group(5);
    long bound = Long.parseLong(problem.group(1));
    Verdict verdict =
        desk.settle(problem.group(4), Effort.FULL.withDefinitions(null).within(bound));
    all.add(verdict.profile());
    assertEquals(!name.startsWith("false-"), verdict.proved(), name);
    assertEquals(name.startsWith("false-"), verdict.counterexample() != null, name);
    assertEquals(
        Set.of(problem.group(2).split(", ")), Set.copyOf(verdict.profile().credited()), name);
  }

  /** The sum's closed form would settle it first. */
  private void rises(Desk desk) {
    Verdict verdict =
        desk.settle(
            "(prove-lemma rises () (leq (triangle (quotient n 2)) (triangle n)))",
            Effort.FULL.without("closed forms").within(4_000_000));
    all.add(verdict.profile());
    assertTrue(verdict.profile().credited().contains("monotonicity"));
  }

  private void allEarn() {
    Set<String> idle = new TreeSet<>(all.tactics().keySet());
    idle.addAll(all.templates().keySet());
    idle.removeAll(all.credited());
    // These have tests of their own, since each needs a theory of its own.
    assertEquals(
        Set.of(
            "Stålmarck's method",
            "conditions",
            "connections",
            "earlier lemmas",
            "earlier lemmas first",
            "divisions",
            "long inductions",
            "without types"),
        idle);
  }
}
