package weir.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the structure that docs/architecture.md describes. */
class ArchitectureTest {
  private static final int LONGEST_FILE = 400;
  private static final int CHECKER_LINES = 4_500;

  /** The modules' packages. Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "logic",
          "shells",
          "definitions",
          "waterfall",
          "testing",
          "matrix",
          "search",
          "events",
          "library",
          "api",
          "typed",
          "smtlib",
          "haskell",
          "acl2",
          "tptp",
          "checker",
          "editor",
          "cli");

  private static final Pattern TEST_CODE = Pattern.compile(".*/weir/(e2e|bench)/.*");

  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CODE))
          .importPackages("weir");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "weir." + layer + "..").toArray(String[]::new);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("weir.(**)").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PROGRAM);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAPackage("weir." + LAYERS.get(i) + "..")
          .check(PROGRAM);
    }
  }

  @Test
  void theCheckerUsesOnlyTermsAndTheReader() {
    String[] trusted = {"weir.checker..", "weir.logic.term", "weir.logic.syntax"};
    classes()
        .that()
        .resideInAnyPackage(trusted)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(Stream.of(trusted), Stream.of("java..", "org.jspecify..", ""))
                .toArray(String[]::new))
        .check(PROGRAM);
  }

  /** In a resident process, the process's own environment is that of an earlier command. */
  @Test
  void theEnvironmentComesWithTheCommand() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Console|Toolchain|Launch|resident\\.Client)")
        .should()
        .callMethod(System.class, "getenv")
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .orShould()
        .callConstructor(ProcessBuilder.class, String[].class)
        .orShould()
        .callConstructor(ProcessBuilder.class, List.class)
        .check(PROGRAM);
  }

  @Test
  void filesStayShortAndTheCheckerSmall() throws IOException {
    List<Map.Entry<Path, Integer>> lengths = new ArrayList<>();
    try (Stream<Path> all = Files.walk(Run.ROOT)) {
      for (Path file : all.map(Run.ROOT::relativize).toList()) {
        if (file.toString().endsWith(".java") && !file.toString().contains("target")) {
          lengths.add(Map.entry(file, Files.readAllLines(Run.ROOT.resolve(file)).size()));
        }
      }
    }
    assertEquals(
        List.of(), lengths.stream().filter(each -> each.getValue() > LONGEST_FILE).toList());
    int checker =
        lengths.stream()
            .filter(each -> each.getKey().startsWith("checker/src/main"))
            .mapToInt(Map.Entry::getValue)
            .sum();
    assertTrue(checker > 0 && checker < CHECKER_LINES, "the checker has " + checker + " lines");
  }
}
