package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static weir.haskell.verify.Verifications.assertIs;
import static weir.haskell.verify.Verifications.assertProved;
import static weir.haskell.verify.Verifications.untested;
import static weir.haskell.verify.Verifications.verdict;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.library.replay.Status;

/** Labels and generators that throw, and the values that a counterexample may have. */
class ProvisosTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "prop xs = collect (head xs :: Integer) True",
        "prop xs = label (head xs) True",
        "prop xs = classify (head xs) \"first\" True",
        "prop xs = cover 5 True (head xs) True",
        "prop xs = tabulate \"k\" [\"v\", head xs] True",
        "prop n = label (show (1 `div` (n - 77777 :: Integer))) True",
        "data C = R | G\ninstance Show C where show R = \"R\"\nprop c = collect (c :: C) True",
        "prop xs = forAll (elements xs) (\\x -> x == (x :: Bool))",
        "prop n = forAll (fmap (`div` n) arbitrary) (\\x -> x <= (x :: Integer))",
        "prop n = forAll (choose (0, 9 `div` (n - 77777))) (\\x -> x == (x :: Integer))",
        "prop n = forAll (listOf (fmap (`div` n) arbitrary)) (\\xs -> xs == (xs :: [Integer]))",
        "prop n = forAll (frequency [(n, pure True)]) id",
        "prop n = forAll (resize n arbitrary) (\\b -> b || not b)",
        "prop = forAll (oneof []) (\\b -> b || not b)",
        "prop = mapSize (subtract 1) True",
        """
        newtype T = T Integer deriving (Eq, Show)
        instance Arbitrary T where arbitrary = T . div 1 <$> arbitrary
        prop ts = ts == (ts :: [T])
        """,
        """
        data T = L | N Bool T deriving (Eq, Show)
        instance Arbitrary T where arbitrary = oneof [pure L, N . head <$> arbitrary <*> arbitrary]
        prop t = t == (t :: T)
        """
      })
  void whatThrowsIsFalse(String module) {
    assertIs(Status.DISPROVED, verdict(module));
    assertIs(Status.FAILED, untested(module));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prop xs = not (null xs) ==> collect (head xs :: Integer) True",
        "prop xs = classify False (head xs) (counterexample (head xs) True)",
        "prop xs = not (null xs) ==> forAll (elements xs) (\\x -> x == (x :: Bool))",
        "prop n = forAll (fmap (`div` n) arbitrary) (\\x -> const True (x :: Integer))",
        "prop = forAll (oneof [pure 1, choose (5, 9)]) (\\x -> x > (0 :: Integer))",
        "prop = do { x <- choose (1, 4); return (x < (5 :: Integer)) }",
        "prop e = either (\\(Positive n) -> n > (0 :: Integer)) (|| True) e",
        """
        data N = Z | S N deriving (Eq, Show)
        instance Arbitrary N where arbitrary = oneof [pure Z, S <$> arbitrary]
        prop n = S n /= n
        """
      })
  void whatDoesNotIsProvedOutright(String module) {
    assertProved(List.of(), verdict(module));
  }

  @Test
  void whatIsOnlyTestedIsNamed() {
    assertProved(List.of("no-nan"), verdict("prop x = [x] == [x :: Double]"));
    assertProved(List.of("total-labels"), verdict("prop c = collect (c :: Double) True"));
    assertProved(
        List.of("total-generators"),
        verdict("prop = forAll (elements [not]) (\\f -> f True == f True)"));
  }

  @Test
  void aGeneratorThatNoTestSawFinishIsNotTrusted() {
    assertIs(
        Status.FAILED,
        verdict("prop = forAll (repeat <$> arbitrary) (\\xs -> xs == (xs :: [Bool]))"));
  }

  @Test
  void aRareValueIsFoundUnderAnyName() {
    PropertyResult verdict =
        verdict(
            "prop size u m = const (size /= (4242 :: Int) || m /= Just (777 :: Integer)) (u :: Bool)");
    assertEquals(Map.of("size", "4242", "u", "False", "m", "Just 777"), verdict.counterexample());
  }

  /** Each is false of some value of the type, which QuickCheck never makes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "data T = L | N (Positive Integer) T\nprop t = case t of { N (Positive n) _ -> n > 0; _ -> True }",
        "import Data.Word\nprop (Small w) = w < (200 :: Word8)",
        "import Test.QuickCheck.Poly\nprop a = unA a > 0",
        "prop c = c /= '\\xD800'",
        """
        data K = K Int Bool
        instance CoArbitrary K where coarbitrary (K n _) = coarbitrary n
        prop :: ([K] -> Bool) -> Bool
        prop f = f [K 0 True] == f [K 0 False]
        """,
        """
        data K = K Int Bool
        instance CoArbitrary K where coarbitrary (K n _) = coarbitrary n
        data W = W K
        instance CoArbitrary W
        prop :: (W -> Bool) -> Bool
        prop f = f (W (K 0 True)) == f (W (K 0 False))
        """
      })
  void aValueThatIsNeverMadeRefutesNothing(String module) {
    assertIs(Status.FAILED, verdict(module));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          FAILED      @ expectFailure (x < 5)
          DISPROVED   @ expectFailure (x == x)
          DISPROVED   @ expectFailure (x < 5) .&&. True
          FAILED      @ expectFailure (x /= 123456)
          UNSUPPORTED @ if x == 0 then property True else expectFailure False
          UNSUPPORTED @ if x == 123456 then expectFailure True else property True
          UNSUPPORTED @ checkCoverage (cover 90 (x == 0) "zero" True)
          """)
  void someVerdictsAreAboutAllTheTests(Status kind, String body) {
    assertIs(kind, verdict("prop :: Integer -> Property\nprop x = " + body));
  }

  @Test
  void anExpectedFailureIsNotProvedByItsAbsence() {
    assertIs(Status.FAILED, untested("prop b = expectFailure (b || not b)"));
  }
}
