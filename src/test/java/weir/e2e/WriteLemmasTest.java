package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The round trip of {@code verify --write}, on modules that are made from a seed: every lemma that
 * is printed is written, and then GHC compiles it, QuickCheck passes it and Weir proves it.
 */
class WriteLemmasTest {
  /** In these, the capitals stand for what the seed chooses. */
  private static final String FUNCTIONS =
      """
      (APP) :: SEQ -> SEQ -> SEQ
      NIL APP b = b
      (a CONS b) APP c = a CONS (b APP c)

      REV, FAST :: SEQ -> SEQ
      REV NIL = NIL
      REV (a CONS b) = REV b APP (a CONS NIL)
      FAST a = onto a NIL

      onto :: SEQ -> SEQ -> SEQ
      onto NIL b = b
      onto (a CONS b) c = onto b (a CONS c)

      put :: ITEM -> SEQ -> SEQ
      put a NIL = a CONS NIL
      put a (b CONS c) = if a <= b then a CONS (b CONS c) else b CONS put a c

      arranged :: SEQ -> SEQ
      arranged NIL = NIL
      arranged (a CONS b) = put a (arranged b)

      has :: ITEM -> SEQ -> Bool
      has _ NIL = False
      has a (b CONS c) = a == b || has a c

      rising :: SEQ -> Bool
      rising (a CONS (b CONS c)) = a <= b && rising (b CONS c)
      rising _ = True
      """;

  private static final List<String> PROPERTIES =
      List.of(
          "-- | Twice is never.\nprop_twice :: SEQ -> Bool\nprop_twice a = FAST (FAST a) == a",
          "prop_rising a = rising (arranged a)",
          "prop_keeps a b = has a (arranged b) == has a b",
          "prop_swap a b = REV (REV a APP REV b) == b APP a");

  private static final String OWN_LIST =
      """
      data Chain = End | ITEM :> Chain deriving (Eq, Show)
      instance Arbitrary Chain where arbitrary = foldr (:>) End <$> (arbitrary :: Gen [ITEM])
      """;

  @TempDir Path folder;

  static IntStream seeds() {
    int first = Integer.getInteger("weir.seed", 0);
    return IntStream.range(first, first + 2 * Integer.getInteger("weir.rounds", 1));
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String module(Random random, boolean own) {
    List<String> properties = new ArrayList<>(PROPERTIES);
    Collections.shuffle(properties, random);
    // This one needs a lemma, whatever the others need.
    properties.add(0, "prop_fast a = FAST a == REV a");
    String text =
        String.join(
            "\n",
            any(random, "import Test.QuickCheck", "import Test.QuickCheck (Arbitrary (..), Gen)"),
            own ? OWN_LIST : "",
            any(random, "", "xs = 'x'\nprop_put = True\n"),
            FUNCTIONS,
            String.join(any(random, "\n", "\n\n"), properties.subList(0, 3)),
            "");
    return text.replace("SEQ", own ? "Chain" : "[ITEM]")
        .replace("ITEM", any(random, "Int", "Integer", "Char"))
        .replace("NIL", own ? "End" : "[]")
        .replace("CONS", own ? ":>" : ":")
        .replace("APP", any(random, "+++", "<+>", "\u2295"))
        .replace("REV", any(random, "rev", "mirror'", "x"))
        .replace("FAST", any(random, "fast", "ys"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatIsPrintedIsWrittenCompiledAndProved(int seed) throws IOException, InterruptedException {
    Random random = new Random(new Random(seed).nextLong());
    boolean literate = random.nextInt(3) == 0;
    String end = any(random, "\n", "\r\n");
    List<String> before =
        module(random, seed % 2 == 1).lines().map(line -> literate ? "> " + line : line).toList();
    Path file =
        Files.writeString(
            folder.resolve(literate ? "M.lhs" : "M.hs"), String.join(end, before) + end);
    Run first = Run.weir("verify", "--no-cache", "--write", file).exits(0).says("Wrote ");
    String after = Files.readString(file);
    assertEquals(
        before.stream().filter(line -> !line.isEmpty()).toList(),
        after.lines().filter(line -> !line.isEmpty() && before.contains(line)).toList());
    assertFalse(after.replace(end, "").contains("\n"));
    first
        .out()
        .lines()
        .filter(line -> line.startsWith("      prop_"))
        .forEach(line -> assertTrue(after.contains(line.strip() + end), line + first.out()));
    Peer.output(folder, "ghc", "--version");
    Run second = Run.weir("verify", "--no-cache", "--with-ghc", "--json", file).exits(0);
    assertEquals(
        List.of("agrees"), second.values("ghc").stream().distinct().toList(), second.out());
  }
}
