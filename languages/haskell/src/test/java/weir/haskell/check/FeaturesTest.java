package weir.haskell.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Verification;
import weir.library.replay.Settings;
import weir.logic.term.Lists;
import weir.search.Effort;

/**
 * Modules that use the extensions of the language. A property's name gives its verdict: {@code
 * prop_ok} is proved, {@code prop_no} is a near miss that is disproved and never proved, and {@code
 * prop_tested} passes its tests and is beyond the translation. QuickCheck must agree under GHC.
 */
class FeaturesTest {
  private static final long STEPS = 2_000_000;
  private static final Pattern PROPERTY = Pattern.compile("(?m)^prop_\\w+");
  static final List<String> MODULES =
      List.of(
          "Classes",
          "Coercing",
          "Defaulted",
          "Eager",
          "Families",
          "Gadts",
          "Nested",
          "Overloaded",
          "Rebound",
          "Streams",
          "Unboxed",
          "Values",
          "Views");

  @TempDir Path folder;

  private static String text(String module) throws IOException {
    return Ghci.resource("features/" + module + ".hs");
  }

  private static List<String> properties(String module) throws IOException {
    return PROPERTY.matcher(text(module)).results().map(each -> each.group()).distinct().toList();
  }

  private List<PropertyResult> verdicts(String module, String text, Effort effort) {
    Settings settings = new Settings();
    settings.effort = effort.within(STEPS);
    List<PropertyResult> verdicts = new ArrayList<>();
    new Verification(folder.resolve(module + ".hs"), text, settings, () -> false)
        .run(name -> {}, verdicts::add);
    return verdicts;
  }

  @ParameterizedTest
  @FieldSource("MODULES")
  void eachPropertyHasTheVerdictThatItsNameGives(String module) throws IOException {
    List<PropertyResult> verdicts = verdicts(module, text(module), Effort.FULL);
    assertEquals(properties(module), Lists.map(verdicts, PropertyResult::name));
    List<String> faults = new ArrayList<>();
    for (PropertyResult each : verdicts) {
      String verdict = each.status().word() + " " + each.message();
      String expected =
          each.name().startsWith("prop_ok")
              ? "(?s)ok.*"
              : each.name().startsWith("prop_no")
                  ? "(?s)disproved.*"
                  : "(?s)unsupported.*in a proof.*";
      if (!verdict.matches(expected)) {
        faults.add(each.name() + ": " + verdict);
      }
    }
    String misses = text(module).replaceAll("(?m)^prop_(ok|tested)", "other_$1");
    for (PropertyResult each : verdicts(module, misses, Effort.WATERFALL_ALONE.withoutTesting())) {
      if (each.status().word().equals("ok")) {
        faults.add(each.name() + ": proved without tests");
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void quickCheckAgreesUnderGhc() throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (String module : MODULES) {
      Path file = Files.writeString(folder.resolve(module + ".hs"), text(module));
      commands.add(":load " + file);
      commands.add("import qualified Test.QuickCheck as Q");
      commands.add("import qualified Test.QuickCheck.Random as Q");
      commands.add("import qualified Prelude as P");
      for (String name : properties(module)) {
        commands.add(
            ("Q.quickCheckWithResult Q.stdArgs { Q.chatty = P.False, Q.replay = P.Just (Q.mkQCGen 1, 0) }"
                    + " %s P.>>= \\r -> P.putStrLn (\"%s \" P.++ P.show (Q.isSuccess r))")
                .formatted(name, name));
        expected.add(name + (name.startsWith("prop_no") ? " False" : " True"));
      }
    }
    List<String> answers = Ghci.run(folder, commands).lines().toList();
    assertFalse(expected.isEmpty());
    assertEquals(List.of(), Lists.filter(answers, line -> !expected.contains(line)));
    assertEquals(expected, answers);
  }
}
