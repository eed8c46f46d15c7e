package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random suites have the names and the outcomes under Weir that their frameworks give them. */
class AgainstFrameworksTest {
  private static final long SEED = Long.getLong("weir.seed", 23);
  private static final int PARTS = Integer.getInteger("weir.parts", 10);

  /**
   * A suite of each shape, with holes for a name (N), a formula in x and y (F) and a suite (S). The
   * words group, test and all are the framework's.
   */
  private static final List<String> SHAPES =
      List.of(
          "group N [S, S]",
          "test N $ \\x y -> F",
          "test N (\\x -> forAll (elements [False, True]) $ \\y -> F)",
          "let law x y = F in test N law",
          "let x = True in test N $ \\y -> F",
          "negated N $ \\x y -> F",
          "wrapped N (S)",
          "(test N . property) (\\x y -> F)",
          "group N (map (\\(name, x) -> test name (\\y -> F)) [(\"yes\", True), (\"no\", False)])",
          "group N (map (uncurry test) [(\"a\", property $ \\x y -> F), (\"b\", property $ \\x y -> F)])",
          "group N [wrapsAt \"byte\" (255 :: Word8), wrapsAt \"integer\" (255 :: Integer)]",
          "let n = 255 in group N [test \"grows\" (n + 1 > n), test \"is\" (n == (255 :: Word8))]");

  private static final List<String> FORMULAS =
      List.of(
          "x || not x || y",
          "x || y",
          "(x && y) == (y && x)",
          "x == y && y",
          "not (x && not x && y)");

  private static final String COMMON =
      """
      import Data.Word
      import Test.QuickCheck
      negated :: String -> (Bool -> Bool -> Bool) -> Suite
      negated name p = test ("not " ++ name) (\\x y -> not (p x y))
      wrapped name inner = group name [inner]
      wrapsAt :: (Eq a, Num a) => String -> a -> Suite
      wrapsAt name top = group name [test "wraps" (top + 1 == 0), test "stays" (top + 0 == top)]
      test :: Testable p => String -> p -> Suite
      """;

  @TempDir Path folder;
  private final Random random = new Random(SEED);
  private int names;

  private String suite(String shape, int depth) {
    return Pattern.compile("\\b[NFS]\\b")
        .matcher(shape)
        .replaceAll(
            hole ->
                switch (hole.group()) {
                  case "N" -> "\"t" + names++ + "\"";
                  case "F" ->
                      "(" + FORMULAS.get(random.nextInt(FORMULAS.size())) + ") && (x || y || True)";
                  default ->
                      suite(SHAPES.get(depth == 0 ? 1 : random.nextInt(SHAPES.size())), depth - 1)
                          .replace("\\", "\\\\")
                          .replace("$", "\\$");
                });
  }

  /** Each shape once, and then random ones. */
  private Path module(String imports, String definitions) throws IOException {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < SHAPES.size() + PARTS; i++) {
      parts.add(suite(SHAPES.get(i < SHAPES.size() ? i : random.nextInt(SHAPES.size())), 2));
    }
    String suite = "suite :: Suite\nsuite = group \"all\" [" + String.join("\n  , ", parts) + "]\n";
    return Files.writeString(folder.resolve("Suite.hs"), imports + COMMON + definitions + suite);
  }

  /** What a program prints, although it fails. The test is skipped unless GHC has the package. */
  private String run(String needed, Path file, String arguments)
      throws IOException, InterruptedException {
    assumeTrue(
        Peer.output(folder, "sh", "-c", "ghc-pkg latest " + needed + " || true")
            .startsWith(needed + "-"));
    return Peer.output(
        folder, "sh", "-c", "runghc " + file.getFileName() + " " + arguments + " || true");
  }

  private static Map<String, String> verdicts(Path file) {
    Run run = Run.weir("verify", "--json", "--no-cache", "--step-limit", 500_000, file);
    Map<String, String> verdicts = new TreeMap<>();
    List<String> statuses = run.values("status");
    for (String name : run.values("name")) {
      verdicts.put(name, statuses.get(verdicts.size()));
    }
    assertTrue(verdicts.containsValue("ok") && verdicts.containsValue("disproved"), run.out());
    return verdicts;
  }

  @Test
  void tasty() throws IOException, InterruptedException {
    Path file =
        module(
            "import Test.Tasty\nimport Test.Tasty.QuickCheck\n",
            "test name p = testProperty name p\ntype Suite = TestTree\ngroup = testGroup\nmain = defaultMain suite\n");
    List<String> outcomes =
        Pattern.compile("(?m)^ +[\\w ]+: +(OK|FAIL)")
            .matcher(run("tasty-quickcheck", file, ""))
            .results()
            .map(each -> each.group(1))
            .toList();
    Map<String, String> expected = new TreeMap<>();
    for (String name : run("tasty-quickcheck", file, "--list-tests").lines().toList()) {
      expected.put(name, outcomes.get(expected.size()).equals("OK") ? "ok" : "disproved");
    }
    assertEquals(expected, verdicts(file));
  }

  @Test
  void hspec() throws IOException, InterruptedException {
    Path file =
        module(
            "import Test.Hspec\n",
            """
            test name p = it name (property p)
            type Suite = Spec
            group :: String -> [Spec] -> Spec
            group name = describe name . sequence_
            main = hspec suite
            """);
    String output = run("hspec", file, "");
    Map<String, String> verdicts = verdicts(file);
    List<String> failures =
        Pattern.compile("--match \"/(.*)/\"")
            .matcher(output)
            .results()
            .map(each -> each.group(1))
            .sorted()
            .toList();
    assertTrue(output.contains("\n" + verdicts.size() + " examples"), output);
    verdicts.values().removeIf("ok"::equals);
    assertEquals(failures, List.copyOf(verdicts.keySet()));
    assertEquals(List.of("disproved"), verdicts.values().stream().distinct().toList());
  }

  /** Each of Hedgehog's bounds is reached, and none is passed. */
  @Test
  void hedgehogsRanges() throws IOException, InterruptedException {
    String imports =
        "import Hedgehog\nimport qualified Hedgehog.Gen as Gen\nimport Hedgehog.Range\n";
    List<String> ranges = new ArrayList<>();
    List<String> sizes = new ArrayList<>();
    for (String kind : List.of("constantFrom", "linearFrom", "exponentialFrom")) {
      for (int i = 0; i < 4; i++) {
        int low = random.nextInt(30) - 20;
        int origin = low + random.nextInt(20);
        ranges.add(
            "(%s (%d) (%d) (%d) :: Range Int)"
                .formatted(
                    kind,
                    origin,
                    low,
                    origin + (i == 0 && kind.startsWith("linear") ? 250 : random.nextInt(40))));
        sizes.add(String.valueOf(i == 0 ? 99 : random.nextInt(100)));
      }
    }
    StringBuilder asked = new StringBuilder(imports + "main = do\n");
    for (int i = 0; i < ranges.size(); i++) {
      asked.append("  print (bounds " + sizes.get(i) + " " + ranges.get(i) + ")\n");
    }
    List<String> bounds =
        run("hedgehog", Files.writeString(folder.resolve("Ask.hs"), asked), "").lines().toList();
    StringBuilder claims = new StringBuilder(imports);
    for (int i = 0; i < ranges.size(); i++) {
      String drawn =
          " = property $ forAll (Gen.resize %s (Gen.int %s)) >>= \\n -> let (a, b) = %s in assert "
              .formatted(sizes.get(i), ranges.get(i), bounds.get(i));
      claims.append("prop_within" + i + drawn + "(a <= n && n <= b)\n");
      if (!ranges.get(i).contains("exponential") || sizes.get(i).equals("99")) {
        claims.append("prop_low" + i + drawn + "(n /= a)\nprop_high" + i + drawn + "(n /= b)\n");
      }
    }
    verdicts(Files.writeString(folder.resolve("Claims.hs"), claims))
        .forEach(
            (name, status) ->
                assertEquals(
                    !name.startsWith("prop_within"),
                    status.equals("disproved"),
                    name + " of " + claims));
  }
}
