package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Verification;
import weir.library.replay.Settings;
import weir.library.replay.Status;

/** QuickCheck must agree with each verdict, fail at each counterexample, and pass each lemma. */
class AgainstQuickCheckTest {
  private static final Path MODULE = Run.RESOURCES.resolve("quickcheck/Meanings.hs");

  /** Their counterexamples have a value from a forAll, which cannot be passed as an argument. */
  private static final Set<String> QUANTIFIED =
      Set.of("prop_false_elements", "prop_false_frequency", "prop_false_resize");

  private static final String CHECK =
      """

      check :: Testable p => String -> p -> IO ()
      check name p = do
        let args = stdArgs {chatty = False, maxSuccess = 2000, replay = Just (read "SMGen 1 3", 0)}
        result <- quickCheckWithResult args p
        putStrLn (name ++ " " ++ show (isSuccess result))
      main = do
      """;

  @TempDir Path folder;

  private final StringBuilder checks = new StringBuilder(CHECK);
  private final List<String> expected = new ArrayList<>();

  private void check(String name, String property, boolean holds) {
    checks.append("  check \"%s\" (%s)\n".formatted(name, property));
    expected.add(name + (holds ? " True" : " False"));
  }

  private static String closed(String lemma) {
    List<String> variables =
        Pattern.compile("\\b[a-z]s?\\d*\\b")
            .matcher(lemma)
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    return "\\" + String.join(" ", variables) + " -> " + lemma;
  }

  @Test
  void quickCheckAgrees() throws IOException, InterruptedException {
    String text = Files.readString(MODULE);
    List<PropertyResult> verdicts = new ArrayList<>();
    new Verification(MODULE, text, new Settings(), () -> false).run(name -> {}, verdicts::add);
    for (PropertyResult verdict : verdicts) {
      String name = verdict.name();
      // QuickCheck passes an expected failure only by chance, so that is neither proved nor
      // disproved.
      boolean byChance = name.startsWith("prop_chance");
      boolean holds = byChance || name.startsWith("prop_true");
      assertEquals(
          byChance ? Status.FAILED : holds ? Status.OK : Status.DISPROVED,
          verdict.status(),
          name + verdict.message());
      check(name, name, holds);
      if (!verdict.counterexample().isEmpty() && !QUANTIFIED.contains(name)) {
        String values = String.join(") (", verdict.counterexample().values());
        check(name + " there", name + " (" + values + ")", false);
      }
      verdict.lemmas().forEach(lemma -> check(name + " lemma", closed(lemma.body()), true));
    }
    assertFalse(verdicts.stream().allMatch(each -> each.lemmas().isEmpty()));
    Files.writeString(
        folder.resolve("Meanings.hs"), "{-# LANGUAGE ExtendedDefaultRules #-}\n" + text + checks);
    assertEquals(
        expected, Peer.output(folder, "ghc", "-w", "-e", "main", "Meanings.hs").lines().toList());
  }
}
