package weir.haskell.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Verification;
import weir.library.replay.Settings;
import weir.logic.term.Lists;
import weir.search.Effort;

/**
 * Small modules, each after a line with its verdict and its point. GHC must reject just those that
 * are errors, and give the others' properties the values that their verdicts say.
 */
class SmallModulesTest {
  private static final String SEPARATOR = "@@@";
  private static final long STEPS = 300_000;

  private record Sample(String verdict, String point, Path file) {}

  @TempDir static Path folder;

  private static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String entry :
        (Ghci.resource("rejected.txt") + Ghci.resource("accepted.txt"))
            .substring(3)
            .split("(?m)^== ", -1)) {
      String[] parts = entry.split(": |\n", 3);
      String[] texts = parts[2].split("(?m)^-- ", -1);
      Path own = Files.createDirectories(folder.resolve("m" + samples.size()));
      for (int i = 1; i < texts.length; i++) {
        String[] other = texts[i].split("\n", 2);
        Files.writeString(own.resolve(other[0]), other[1]);
      }
      String text = texts[0] + (texts[0].contains("prop =") ? "" : "prop = True\n");
      samples.add(new Sample(parts[0], parts[1], Files.writeString(own.resolve("M.hs"), text)));
    }
    return samples;
  }

  private static String verdict(Sample sample, Effort effort) throws IOException {
    Settings settings = new Settings();
    settings.effort = effort.within(STEPS);
    List<PropertyResult> verdicts = new ArrayList<>();
    try {
      new Verification(sample.file, Files.readString(sample.file), settings, () -> false)
          .run(name -> {}, verdicts::add);
    } catch (Problem inHeader) {
      verdicts.add(PropertyResult.of("prop", inHeader.place(), inHeader));
    }
    assertFalse(verdicts.get(0).message().contains("internal fault"), verdicts.get(0).message());
    return verdicts.get(0).status().word() + " " + verdicts.get(0).message();
  }

  @Test
  void eachHasItsVerdictAndNoFalseOneIsProvedWithoutTests() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Sample sample : samples()) {
      String verdict = verdict(sample, Effort.FULL);
      if (!verdict.startsWith(sample.verdict)) {
        faults.add(sample.point + ": " + verdict);
      } else if (sample.verdict.equals("disproved")
          && verdict(sample, Effort.WATERFALL_ALONE.withoutTesting()).startsWith("ok")) {
        faults.add(sample.point + ": proved without tests");
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void ghcAgreesWithTheVerdicts() throws IOException, InterruptedException {
    List<Sample> samples = samples();
    List<String> commands = new ArrayList<>();
    for (Sample each : samples) {
      commands.addAll(
          List.of(
              ":set -i -i" + each.file.getParent(),
              ":load " + each.file,
              "prop",
              "System.IO.putStrLn \"" + SEPARATOR + "\""));
    }
    String[] answers = Ghci.run(folder, commands).split(SEPARATOR, -1);
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      String answer = answers[i].strip();
      String verdict =
          answer.contains(": error:") ? "error" : answer.equals("True") ? "ok" : "disproved";
      String expected = samples.get(i).verdict;
      if (expected.equals("unsupported") ? verdict.equals("error") : !verdict.equals(expected)) {
        faults.add(samples.get(i).point + ": " + answer);
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void theTableOfExportsIsGhcs() throws IOException, InterruptedException {
    assumeTrue(
        Ghci.run(folder, List.of("System.Info.compilerVersion")).contains("[9,0]"),
        "the table is of GHC 9.0");
    List<String> commands = new ArrayList<>();
    for (String module : RealExports.modules()) {
      commands.addAll(
          List.of(
              "import qualified " + module + " as Q" + commands.size(),
              ":complete repl 9999 \"Q" + commands.size() + ".\""));
    }
    String[] answers = Ghci.run(folder, commands).split("(?m)^\\d+ \\d+ \"\"\n", -1);
    int index = 1;
    for (String module : RealExports.modules()) {
      Set<String> names = new TreeSet<>();
      answers[index++]
          .lines()
          .forEach(line -> names.add(line.replaceAll("^\"Q\\d+\\.|\"$", "").replace("\\\\", "\\")));
      names.removeIf(name -> name.contains("#"));
      assertEquals(
          names, new TreeSet<>(Lists.map(RealExports.of(module).keys, Scope::nameOf)), module);
    }
  }

  /** Data.Char tests these of its tables, so that a proof may take them for granted. */
  @Test
  void ghcsTablesOfCasesAreAsProofsTakeThem() throws IOException, InterruptedException {
    String exceptions =
        "[fromEnum c | f <- [toUpper, toLower], c <- [minBound ..], let d = f c, d /= c,"
            + " f d /= d || isSpace c || isSpace d || isAscii c /= isAscii d]";
    assertEquals(
        "[305,383,304,8490]", Ghci.run(folder, List.of("import Data.Char", exceptions)).strip());
  }

  @Test
  void theLibraryHasGhcsFixities() throws IOException, InterruptedException {
    Modules modules = Ghci.modules("");
    Map<String, Fixity> fixities = new LinkedHashMap<>();
    RealExports.modules()
        .forEach(
            module ->
                modules
                    .library(module)
                    .exports()
                    .forEach(
                        (key, entity) -> {
                          if (entity instanceof Entity.Value value
                              && RealExports.of(module).keys.contains(key)) {
                            fixities.put(module + "." + key, value.fixity());
                          }
                        }));
    List<String> commands = new ArrayList<>();
    fixities
        .keySet()
        .forEach(name -> commands.addAll(List.of(":info " + name, ":! echo " + SEPARATOR)));
    Iterator<String> answers = List.of(Ghci.run(folder, commands).split(SEPARATOR, -1)).iterator();
    List<String> faults = new ArrayList<>();
    fixities.forEach(
        (name, fixity) -> {
          Matcher declared = Pattern.compile("(?m)^infix[lr]? \\d").matcher(answers.next());
          String side =
              switch (fixity.side()) {
                case LEFT -> "l";
                case RIGHT -> "r";
                case NONE -> "";
              };
          if (!(declared.find() ? declared.group() : "infixl 9")
              .equals("infix" + side + " " + fixity.level())) {
            faults.add(name);
          }
        });
    assertEquals(List.of(), faults);
  }
}
