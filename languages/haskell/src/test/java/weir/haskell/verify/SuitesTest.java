package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.haskell.check.Program;
import weir.logic.term.Lists;
import weir.search.Effort;

/**
 * Properties that are registered, or written in comments, have the meaning that they have there.
 */
class SuitesTest {
  private static final long STEPS = 300_000;
  private static final String HSPEC =
      "import Test.Hspec\nimport Test.Hspec.QuickCheck\nimport Control.Monad\nimport Data.Word\n";
  private static final String HEDGEHOG =
      "import qualified Hedgehog as H\nimport qualified Hedgehog.Gen as Gen\nimport qualified Hedgehog.Range as Range\n";

  private static List<PropertyResult> verdicts(String module) {
    return Verifications.verdicts(module, settings -> settings.effort = Effort.FULL.within(STEPS));
  }

  private static void assertVerdicts(String module, String... expected) {
    List<PropertyResult> all = verdicts(module);
    assertEquals(
        List.of(expected),
        Lists.map(all, each -> each.status().word() + " " + each.name()),
        Lists.map(all, PropertyResult::message).toString());
  }

  @Test
  void aWrapperNamesItsPropertyAndMayChangeIt() {
    assertVerdicts(
        """
        check name p = putStrLn name >> quickCheckWith stdArgs { maxSuccess = 5 } p
        refute :: String -> (Bool -> Bool) -> IO ()
        refute _ p = quickCheck (not . p)
        named xs = reverse xs == (xs :: [()])
        main = do
          check "same" $ \\b -> b == (b :: Bool)
          refute "always" (const True)
          check "same" False
          quickCheck (\\b -> b || not b)
        """,
        "ok same",
        "disproved always",
        "disproved same (2)",
        "ok main");
  }

  @Test
  void anExampleIsNoPropertyAndAnUnreadTestStopsNoOther() {
    assertVerdicts(
        HSPEC
            + """
            import Missing
            spec = describe "a" $ do
              let unused = mystery
              it "example" $ 1 `shouldBe` (2 :: Int)
              it "expects" $ property $ \\b -> not (not b) `shouldBe` b
              it "twice" $ property $ \\b -> do { b `shouldBe` b; b `shouldSatisfy` id }
              prop "unread" $ \\b -> mystery (b :: Bool)
              xit "off" $ property False
              testProperty "foreign" True
            """,
        "ok a/expects",
        "disproved a/twice",
        "unsupported a/unread",
        "unsupported a.foreign");
  }

  /** Alone, each of these would default to Integer, and be proved. */
  @Test
  void aTypeThatAnotherTestDecidesIsKept() {
    assertVerdicts(
        HSPEC
            + """
            import Data.Tagged
            shared n = prop "argument" (n + 1 > n) >> prop "byte" (n == (255 :: Word8))
            laws :: forall a. (Num a, Ord a) => Tagged a Spec
            laws = Tagged (prop "result" (255 + 1 > (255 :: a)))
            atBytes :: Tagged Word8 Spec -> Spec
            atBytes = untag
            spec = do
              let n = 255
              prop "local" (n + 1 > n)
              it "decides" (n `shouldBe` (255 :: Word8))
              shared 255
              atBytes laws
            """,
        "disproved local",
        "disproved argument",
        "ok byte",
        "disproved result");
  }

  @Test
  void aTypeThatUnreadCodeMayDecideIsNotGuessed() {
    assertVerdicts(
        HSPEC
            + "import Missing\nspec = do { let { n = 255 }; prop \"p\" (n + 1 > n); it \"q\" (mystery n) }",
        "unsupported p");
  }

  @Test
  void whatOnlyARunCanTellIsRefused() {
    assertVerdicts(
        HSPEC
            + """
            repeated :: Int -> Spec
            repeated n = prop "turn" True >> repeated (n - 1)
            spec = do
              n <- runIO (pure (3 :: Int))
              prop "bound" (n > 0)
              prop "free" True
              when False $ prop "never" False
              before (pure True) $ it "hook" $ \\b -> property (b :: Bool)
              repeated 1
            """,
        "unsupported bound",
        "ok free",
        "unsupported never",
        "unsupported hook",
        "ok turn",
        "unsupported spec");
  }

  @Test
  void aLoopGivesAPropertyForEachElementThatIsWrittenOut() {
    assertVerdicts(
        HSPEC
            + """
            spec = do
              forM_ [1, 0 :: Integer] $ \\k -> prop ("times " ++ show k) $ \\n -> n * k == n
              forM_ (take 2 [1, 0 :: Integer]) $ \\k -> prop "all" $ \\n -> n * k == n
            """,
        "ok times 1",
        "disproved times 0",
        "disproved all");
  }

  @Test
  void aRegisteredTopLevelPropertyIsReportedOnce() {
    assertVerdicts(
        "prop_a :: Bool -> Bool\nprop_a b = b == b\nmain = quickCheck prop_a >> quickCheck (not . prop_a)",
        "ok prop_a",
        "disproved main");
  }

  @Test
  void aRegisteredPropertysArgumentsHaveTheirNames() {
    assertEquals(
        Map.of("left", "False", "right", "True"),
        verdicts("main = quickCheck $ label \"l\" $ \\left right -> left || not right")
            .get(0)
            .counterexample());
  }

  @Test
  void hedgehogKeepsToItsGenerators() {
    String drawn = " = H.property $ do { n <- H.forAll (Gen.int (Range.linear 3 10)); ";
    String module =
        HEDGEHOG
            + ("prop_in" + drawn + "H.diff n (<=) 10 }\n")
            + ("prop_end" + drawn + "H.diff n (<) 10 }\n")
            + ("prop_first" + drawn + "H.assert (n /= 3); H.discard }\n")
            + ("prop_discard" + drawn + "if n == 3 then H.discard else pure (); n H./== 3 }\n")
            + "prop_list = H.property $ H.forAll (Gen.list (Range.constant 1 3) Gen.digit) >>= H.assert . not . null\n"
            + "prop_long = H.property $ H.forAll (Gen.list (Range.constant 1 3) Gen.digit) >>= \\s -> H.diff (length s) (<) 3\n";
    assertVerdicts(
        module,
        "ok prop_in",
        "disproved prop_end",
        "disproved prop_first",
        "ok prop_discard",
        "ok prop_list",
        "disproved prop_long");
    assertEquals(Map.of("n", "10"), verdicts(module).get(1).counterexample());
  }

  @Test
  void aBatchHasALawForEachName() {
    assertVerdicts(
        """
        import Test.QuickCheck.Checkers
        import Test.QuickCheck.Classes
        data Two a = Two Bool a deriving (Eq, Show)
        instance Functor Two where fmap f (Two b x) = Two True (f x)
        instance Eq a => EqProp (Two a) where (=-=) = eq
        main = quickBatch (functor (undefined :: Two (Int, Int, Int)))
        """,
        "disproved functor: identity",
        "ok functor: compose");
  }

  @Test
  void aDoctestRunsAfterItsSetupAndTheLinesAboveIt() {
    assertVerdicts(
        """
        -- $setup
        -- >>> import Data.List (partition)
        -- >>> let k = True

        -- | prop> flipped (flipped b) == b
        -- prop> k
        -- >>> let k = False
        -- prop> k
        flipped :: Bool -> Bool
        flipped = not

        {- | prop> k || b
        >>> c <- pure True
        prop> c
        prop> fst (partition id []) == []
        -}

        -- prop> False
        """,
        "ok prop> flipped (flipped b) == b",
        "ok prop> k",
        "disproved prop> k (2)",
        "ok prop> k || b",
        "unsupported prop> c",
        "ok prop> fst (partition id []) == []");
  }

  @Test
  void aDoctestHasImplicationWithoutAnImport() {
    Program program =
        Program.load(Path.of("M.hs"), "-- | prop> b ==> b\nx = ()", List.of(), path -> {});
    assertEquals(1, program.properties(file -> false).get(0).meaning().get().arguments().size());
  }

  @Test
  void aDoctestsNameThatAMissingModuleMayHaveIsNoVariable() {
    PropertyResult verdict = verdicts("import Missing\n-- | prop> limit > 0\nx = ()").get(0);
    assertTrue(verdict.message().contains("Missing was not found"), verdict.message());
  }
}
