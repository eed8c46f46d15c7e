package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code weir verify} finds in files and folders, and what it leaves behind. */
class VerifyCommandTest {
  private static final String TRUE = "prop_same :: [Bool] -> Bool\nprop_same xs = xs ++ [] == xs\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** The pages of a report, or the one file, that hold the text. */
  private long holding(String name, String text) throws IOException {
    long count = 0;
    try (Stream<Path> all = Files.walk(folder.resolve(name))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        count += Files.readString(file).contains(text) ? 1 : 0;
      }
    }
    return count;
  }

  private Run reported(String command, Path input) {
    return Run.weir(
        command,
        input,
        "--junit",
        folder.resolve("junit.xml"),
        "--report",
        folder.resolve("report"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/haskell.md"})
  void aPagesTranscriptIsWhatVerifyPrints(String page) throws IOException {
    Matcher block =
        Pattern.compile("(?s)\\$ weir verify (\\S+)\n(.*?)```")
            .matcher(Files.readString(Run.ROOT.resolve(page)));
    assertTrue(block.find());
    // The limit is far above the need, so that a busy machine gives the same verdicts.
    Run run =
        Run.weir("verify", "--no-cache", "--time-limit", 300, Run.ROOT.resolve(block.group(1)));
    assertEquals(block.group(2), run.exits(1).out().replace(Run.ROOT + "/", ""));
  }

  @Test
  void theManualsPackageIsReadAsItSays() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/haskell-packages.md"));
    Matcher file = Pattern.compile("(?s)```\\w*\n-- (\\S+)\n(.*?)```").matcher(page);
    while (file.find()) {
      write(file.group(1), "-- " + file.group(1) + "\n" + file.group(2));
    }
    Matcher block = Pattern.compile("(?s)\\$ weir verify \\.\n(.*?)```").matcher(page);
    assertTrue(block.find());
    assertEquals(block.group(1), Run.weir("verify", folder).out().replace(folder.toString(), "."));
  }

  @Test
  void aRunThatFindsNoPropertyFails() throws IOException {
    Path helper = write("in/Helper.hs", "properFactor d = d > 1\nproperties = [True]\n");
    reported("verify", helper).exits(1).says("No property was found");
    assertEquals(1, holding("junit.xml", "errors=\"1\""));
    assertEquals(0, holding("report", "All ok"));
    Run.weir("verify", "--events", helper).exits(1);
    write("in/P.hs", "prop = True\nprop_x = True\npropX = True\nprop1 = True\nproper = False\n");
    assertEquals(
        List.of("prop", "prop_x", "propX", "prop1"),
        Run.weir("verify", "--json", folder.resolve("in")).exits(0).values("name"));
  }

  @Test
  void aFolderHasItsLiterateFilesAndNotItsLocksOrBuildProducts() throws IOException {
    write("A.hs", TRUE);
    write("B.lhs", "Prose.\n\n> prop_bird = False\n");
    write("sub/C.LHS", "prop_prose = True\n\\begin{code}\nprop_block = False\n\\end{code}\n");
    write("dist-newstyle/D.hs", "prop_stale = False\n");
    write("a.events", "(defn same (x) x)");
    for (String lock : List.of(".#A.hs", ".#a.events", ".#p.cabal")) {
      Files.createSymbolicLink(folder.resolve(lock), Path.of("user@host.1:2"));
    }
    Run run = Run.weir("verify", "--json", folder).exits(1);
    assertEquals(List.of("prop_same", "prop_bird", "prop_block"), run.values("name"));
    assertEquals(List.of("ok", "disproved", "disproved"), run.values("status"));
    assertEquals(List.of("2", "3", "3"), run.values("line"));
    Run.weir("prove", folder).exits(0).says("1 definition");
    Files.createSymbolicLink(folder.resolve("Gone.hs"), Path.of("nowhere"));
    Run.weir("verify", folder).exits(2).says("Gone.hs");
  }

  @Test
  void aUsersPreludeIsTheOneThatIsImported() throws IOException {
    write(
        "Prelude.hs",
        """
        {-# LANGUAGE PackageImports #-}
        module Prelude (Bool (..), not) where
        import "base" Prelude (Bool (..))
        not :: Bool -> Bool
        not x = x
        """);
    Run run = Run.weir("verify", "--json", write("P.hs", "prop_not = not False\n"));
    assertEquals(List.of("disproved"), run.values("status"));
  }

  @Test
  void anOverloadedPropertyIsVerifiedAtTheTypesAtWhichSuitesUseIt() throws IOException {
    Path laws =
        write(
            "Laws.hs",
            """
      module Laws where
      prop_grows :: (Num a, Ord a) => a -> Bool
      prop_grows n = n + 1 > n
      prop_unused :: (Num a, Eq a) => a -> Bool
      prop_unused n = n + 0 == n
      """);
    write(
        "Main.hs",
        """
      import Data.Word
      import Laws
      import Test.QuickCheck
      main = do
        quickCheck (prop_grows :: Integer -> Bool)
        quickCheck (\\n -> prop_grows (n :: Word8))
      """);
    assertEquals(
        List.of("failed", "ok", "disproved"),
        Run.weir("verify", "--json", folder).values("status"));
    assertEquals(
        List.of("ok", "disproved"), Run.weir("verify", "--json", laws + ":3").values("status"));
    assertEquals(List.of("failed", "failed"), Run.weir("verify", "--json", laws).values("status"));
  }

  @Test
  void anAmbiguousNameStopsEveryPropertyOfItsModule() throws IOException {
    Path module = write("M.hs", "import Data.List\ninsert x = [x]\nother = insert ()\n" + TRUE);
    assertEquals(List.of("error"), Run.weir("verify", "--json", module).values("status"));
  }

  @Test
  void aRewriteRuleIsAssumedOnlyByWhatReachesIt() throws IOException {
    Path module =
        write(
            "M.hs",
            "f x = not x\n{-# RULES \"f\" forall x. f x = x #-}\nprop_f = f False\n" + TRUE);
    assertEquals(
        List.of(true, false),
        Run.weir("verify", "--json", module)
            .out()
            .lines()
            .map(each -> each.contains("rewrite-rules"))
            .toList());
  }

  @Test
  void strictDataMakesOnlyItsOwnModulesFieldsStrict() throws IOException {
    write("Lazy.hs", "module Lazy where\ndata L = L Bool\n");
    Path module =
        write(
            "M.hs",
            """
            {-# LANGUAGE GADTSyntax #-} {-# LANGUAGE StrictData #-}
            import Lazy
            data S = S Bool | R {field :: Bool}
            data G where G :: Bool -> G
            data T = T ~Bool
            data U = U {lazy :: ~Bool}
            prop_plain = S undefined `seq` True
            prop_record = R {field = undefined} `seq` True
            prop_gadt = G undefined `seq` True
            prop_imported = L undefined `seq` True
            prop_tilde = T undefined `seq` True
            prop_label = U undefined `seq` True
            """);
    assertEquals(
        List.of("disproved", "disproved", "disproved", "ok", "ok", "ok"),
        Run.weir("verify", "--json", module).values("status"));
  }

  @Test
  void anOverloadedStringIsAStringOnlyWhereNoUnreadUseCanDecide() throws IOException {
    Path module =
        write(
            "M.hs",
            """
            {-# LANGUAGE OverloadedStrings #-}
            import Data.CaseInsensitive (CI)
            name = "Bob"
            (first, second) = ("Bob", "BOB")
            typed :: String
            typed = "Bob"
            prop_open = name /= "BOB"
            prop_pair = first /= second
            prop_typed = typed /= "BOB"
            main = print (name :: CI String, first :: CI String)
            """);
    assertEquals(
        List.of("unsupported", "unsupported", "ok"),
        Run.weir("verify", "--json", module).values("status"));
  }

  @Test
  void anUnprovedPropertyHasNoPageThatSaysAllIsWell() throws IOException {
    Path module =
        write(
            "M.hs",
            """
            count :: [a] -> Integer
            count [] = 0
            count (_ : xs) = 1 + count xs
            prop_short :: [Bool] -> Bool
            prop_short xs = count xs < 100000
            """);
    Run.weir("verify", "--time-limit", 3, "--report", folder.resolve("report"), module).exits(1);
    assertEquals(0, holding("report", "All ok"));
    reported("verify", write("M.hs", TRUE)).exits(0);
    assertEquals(1, holding("report/index.html", "All ok"));
  }

  @Test
  void aFileThatCannotBeReadLeavesNoEarlierSuccessBehind() throws IOException {
    for (Path input : List.of(write("M.hs", TRUE), write("m.events", "(defn same (x) x)"))) {
      String command = input.endsWith("M.hs") ? "verify" : "prove";
      reported(command, input).exits(0);
      assertEquals(0, holding("junit.xml", "<error"));
      Files.delete(input);
      reported(command, input).exits(2);
      assertEquals(1, holding("junit.xml", "did not finish"));
      assertEquals(0, holding("report/index.html", "All ok"));
    }
  }

  @Test
  void onlyAProvedPropertyHasACertificateAndItChecks() throws IOException {
    Path certificates = folder.resolve("certificates");
    Path module = write("M.hs", TRUE + "prop_wrong :: [Bool] -> Bool\nprop_wrong xs = null xs\n");
    Run.weir("verify", "--certificates", certificates, module).exits(1);
    List<Path> written = Run.files(certificates, ".cert");
    assertTrue(written.toString().contains("prop_same"), written.toString());
    assertFalse(written.toString().contains("prop_wrong"), written.toString());
    Run checked = Run.weir("check", "--json", certificates).exits(0);
    assertEquals(List.of("true"), checked.values("holds").stream().distinct().toList());
  }

  @Test
  void aComputedStringCannotDriveTheTerminal() throws IOException {
    Path module =
        write("M.hs", "prop_e x = x || error \"\\56320 \\56323 \\ESC \\r \\8232 \\55296\"\n");
    for (Run run : List.of(Run.weir("verify", "--json", module), Run.weir("verify", module))) {
      assertEquals("", run.exits(1).says("throws").out().replaceAll("[ -~\n\uFFFD]", ""));
    }
  }
}
