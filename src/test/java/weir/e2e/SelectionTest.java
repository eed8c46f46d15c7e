package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/**
 * Which properties {@code verify} takes from a package, and what it says of those it cannot read.
 */
class SelectionTest {
  private static final String CABAL =
      "name: p\ntest-suite t\n  main-is: Main.hs\n  build-depends: base, tasty, lens\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void writePackage() throws IOException {
    write("p.cabal", CABAL);
    write(
        "Laws.hs",
        """
        module Laws where
        import Test.Tasty
        import Test.Tasty.QuickCheck
        laws name op = testGroup name
          [ testProperty "commutes" $ \\x y -> op x y == (op (y :: Bool) x :: Bool)
          , testProperty "absorbs" $ \\x -> op x x == x ]
        own = testProperty "own" prop_own
        prop_own b = b || not b
        """);
    write(
        "Main.hs",
        """
        import Laws
        import Test.Tasty
        main = defaultMain $ testGroup "" [own, laws "and" (&&), laws "first" const]
        """);
  }

  private Run json(Object... arguments) {
    return Run.weir(
        Lists.concat(List.<Object>of("verify", "--json", "--no-cache"), List.of(arguments))
            .toArray());
  }

  @Test
  void aListHasEachPropertyOnceWithItsRegistrations() {
    Run run = json("--list", folder).exits(0);
    assertEquals(
        List.of(
            "prop_own", "own", "and.commutes", "and.absorbs", "first.commutes", "first.absorbs"),
        run.values("name"));
    assertEquals(List.of("8", "7", "5", "6", "5", "6"), run.values("line"));
    Run.weir("verify", "--list", folder).says("Laws.hs:7: own (is prop_own)");
  }

  @Test
  void aLineGivesEachUseOfItsSuite() {
    Run run = json(folder.resolve("Laws.hs:5")).exits(1);
    assertEquals(List.of("ok", "disproved"), run.values("status"));
    assertEquals(List.of("5", "5"), run.values("line"));
    assertEquals(List.of("7"), json(folder.resolve("Laws.hs:7")).exits(0).values("line"));
  }

  @Test
  void aLineWithNoPropertyFailsTheRun() {
    json(folder.resolve("Laws.hs:8"), folder.resolve("Laws.hs:2"))
        .exits(1)
        .says("Laws.hs:2: no property");
  }

  @Test
  void aPatternThatMatchesNothingFailsTheRun() {
    assertEquals(
        List.of("and.absorbs", "first.absorbs"),
        json("--match", ".a*s", folder).exits(0).values("name"));
    json("--match", "nothing", folder).exits(1).says("No property was found");
  }

  @Test
  void eachPropertyOfAnUnreadablePackageIsReported() throws IOException {
    write("p.cabal", "build-type: Custom\n" + CABAL);
    write(
        "Setup.hs",
        "import Distribution.Simple\nmain = defaultMainWithHooks simpleUserHooks { buildHook = undefined }");
    Run run = json(folder).exits(1).says("a build program of its own");
    assertEquals(
        List.of("unsupported", "unsupported", "unsupported", "unsupported", "unsupported"),
        run.values("status"));
    write(
        "Setup.hs",
        "-- A plain one.\nimport Distribution.Simple (defaultMain)\nmain :: IO ()\nmain = defaultMain");
    json("--match", "prop_own", folder).exits(0);
  }

  @Test
  void anUnreadableImportStopsOnlyWhatUsesItUnlessItHasRules() throws IOException {
    String made = "{-# OPTIONS_GHC -F -pgmF tool #-}\nmodule Made where\nmade = True\n";
    write("Made.hs", made);
    Path user =
        write("User.hs", "import Made\nimport Control.Lens\nprop_a = True\nprop_b = made\n");
    Run run = json(user).says("Made is not read").says("which may be lens");
    assertEquals(List.of("ok", "unsupported"), run.values("status"));
    write("Made.hs", made + "{-# RULES \"lie\" not = id #-}\n");
    assertEquals(List.of("unsupported", "unsupported"), json(user).values("status"));
  }
}
