package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.haskell.ghc.Opinion;
import weir.haskell.packages.Toolchain;
import weir.library.replay.Settings;
import weir.search.Effort;

/**
 * GHC's say on verdicts. A compiler with a macro that Weir does not know stands for a misreading.
 */
class SecondOpinionTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Each property's status once GHC has spoken, and GHC's word on it. */
  private List<String> opinions(String file, String text) throws IOException {
    assumeTrue(Toolchain.installed().isKnown(), "GHC is not installed");
    Path compiler = write("other-ghc", "#!/bin/sh\nexec ghc -DOTHER \"$@\"\n");
    assertTrue(compiler.toFile().setExecutable(true));
    Settings settings = new Settings();
    settings.effort = Effort.FULL.within(300_000);
    Verification module = new Verification(write(file, text), text, settings, () -> false);
    List<String> all = new ArrayList<>();
    try (SecondOpinion ghc = new SecondOpinion(module, compiler.toString())) {
      module.run(
          name -> {},
          verdict -> {
            Opinion opinion = ghc.of(verdict);
            all.add(
                verdict.name()
                    + (opinion == null
                        ? ""
                        : " "
                            + verdict.given(opinion).status().word()
                            + " "
                            + opinion.kind().word()));
          });
    }
    return all;
  }

  @Test
  void aDifferenceWithdrawsAProofOrACounterexample() throws IOException {
    assertEquals(
        List.of(
            "prop_same ok agrees",
            "prop_false disproved agrees",
            "prop_throws disproved agrees",
            "prop_proof failed differs",
            "prop_rare failed differs",
            "prop_drawn failed differs",
            "prop_counterexample failed differs",
            "prop_discarded failed differs",
            "prop_unseen disproved unchecked",
            "prop_open"),
        opinions(
            "M.hs",
            """
            {-# LANGUAGE CPP #-}
            import Test.QuickCheck
            data Colour = Red | Green deriving Eq
            other :: Bool
            #ifdef OTHER
            other = True
            #else
            other = False
            #endif
            prop_same xs = xs ++ [] == xs
            prop_false f xs = map f xs == (xs :: [Int])
            prop_throws xs = head xs || True
            prop_proof xs = length (xs :: [Bool]) < 3 || not other
            prop_rare c = c == Green ==> not other
            prop_drawn = forAll (choose (0, 9)) $ \\n -> n < (9 :: Int) || not other
            prop_counterexample b = b || other
            prop_discarded b = not other ==> b
            prop_unseen = forAll arbitrary $ \\b -> b || other
            prop_open x = x * 1 == (x :: Double)
            """));
  }

  @Test
  void aModuleThatGhcRejectsHasNoVerdictAndOneThatItCannotLoadKeepsIts() throws IOException {
    assertEquals(
        List.of("prop_a error rejects"),
        opinions(
            "M.hs", "{-# LANGUAGE CPP #-}\nprop_a = True\n#ifdef OTHER\nbad = not 'x'\n#endif\n"));
    assertEquals(
        List.of("prop_a ok unchecked"), opinions("N.hs", "import Not.Installed\nprop_a = True\n"));
  }

  @Test
  void aPackageIsCompiledWithEachComponentsOptionsAndItsSuiteIsRunInParts() throws IOException {
    write(
        "p.cabal",
        """
        name: p
        library
          hs-source-dirs: src
          exposed-modules: Stack
          default-extensions: CPP, LambdaCase
          cpp-options: -DLIMIT=2
        test-suite t
          hs-source-dirs: test
          main-is: T.hs
          build-depends: base, p, QuickCheck
          default-extensions: ScopedTypeVariables
        """);
    write(
        "src/Stack.lhs",
        """
        > module Stack (Stack, items, limit) where
        > data Stack = Nil | Cons Bool Stack
        > items = \\case { Nil -> []; Cons b s -> b : items s }
        > limit = LIMIT :: Int
        """);
    assertEquals(
        List.of(
            "prop_short disproved agrees",
            "main ok agrees",
            "main (2) disproved agrees",
            "main (3) ok unchecked"),
        opinions(
            "test/T.hs",
            """
            import Stack
            import Test.QuickCheck
            prop_short s = length (items s) < limit
            main = do
              quickCheck $ \\(xs :: [Bool]) ->
                let ys = xs
                    zs = []
                in ys ++ zs == xs -- and no more
              quickCheck (short . (True :))
              mapM_ (\\k -> quickCheck (\\b -> b || not b || k)) [False]
              where
                short xs = size xs < limit
                size = length :: [Bool] -> Int
            """));
  }

  @Test
  void aDoctestIsRunAfterItsOwnCommandsAndNoOthers() throws IOException {
    assertEquals(
        List.of(
            "prop> f xs == sort (xs :: [Bool]) disproved agrees", "prop> f b == not b ok agrees"),
        opinions(
            "D.hs",
            """
            module D where
            -- $setup
            -- >>> import Data.List (sort)

            -- | >>> let f = reverse
            -- prop> f xs == sort (xs :: [Bool])
            g = ()
            -- | prop> f b == not b
            f = not
            """));
  }
}
