package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weir.haskell.verify.Verifications.assertIs;
import static weir.haskell.verify.Verifications.verdict;
import static weir.haskell.verify.Verifications.verdicts;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.library.replay.Status;
import weir.logic.term.Lists;

class VerificationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "prop xs ys = length (xs ++ ys) == length xs + length ys",
        "prop xs = not (null xs) ==> head xs : tail xs == xs",
        """
        import qualified Data.Set as S
        go :: [(Integer, Integer)] -> S.Set Integer -> [Integer] -> Bool
        go _ _ [] = True
        go g s (x : r) | S.member x s = go g s r
                       | otherwise = go g (S.insert x s) ([b | (a, b) <- g, a == x] ++ r)
        prop g = go g S.empty
        """,
        """
        token :: [Bool] -> Maybe ([Bool], [Bool])
        token [] = Nothing
        token (False : xs) = Just ([], xs)
        token (x : xs) = case token xs of { Nothing -> Just ([x], xs); Just (t, r) -> Just (x : t, r) }
        count :: [Bool] -> Integer
        count xs = case token xs of { Just (_ : _, r) -> 1 + count r; _ -> 0 }
        prop xs = count xs >= 0
        """,
        "prop xs = all (\\x -> x <= head xs || x > head xs) (xs :: [Integer])",
        "data R = R [R] deriving Eq\ncopy (R ts) = R [copy t | t <- ts]\nprop t = copy t == t",
        "h :: [Bool] -> Bool\nh xs = n < 2 || h l && h r where { n = length xs; (l, r) = splitAt (n `div` 2) xs }\nprop = h",
        "f :: Integer -> Integer\nf n = if n <= 0 then 1 else let !r = f (n - 1) in if n > 5 then 1 else r\nprop n = f n == 1",
        "f :: Integer -> Integer\nf n = snd (f n, 1)\nprop n = f n == 1",
        "tests :: [Integer] -> [Integer -> Bool]\ntests = map (==)\nprop x xs = any ($ x) (tests xs) == any (\\y -> any (== x) [y]) xs",
        "fact :: Integer -> Integer\nfact 0 = 1\nfact n = n * fact (n - 1)\nprop n = n >= 0 ==> fact n > 0",
        "up a b | a == b = [] | otherwise = a : up (a + 1) b\nprop a b = a <= b ==> length (up a b) == b - a",
        "prop :: [Integer] -> _\nprop xs = map id (xs :: [_]) == xs",
        "newtype K = K Integer deriving (Eq, Ord)\nprop (a, b) = K a < K b || max (K a) (K b) == K a",
        "prop (Positive n) = n `div` 1 > (0 :: Integer)",
        "data C = R | G deriving (Eq, Ord, Show); instance Arbitrary C where { arbitrary = elements [R, G] }\nprop c = R <= c",
        "class Sized a where size :: a -> Integer\ninstance Sized Bool where size _ = 1\n"
            + "instance Sized a => Sized [a] where size = sum . map size\nprop xs = size (xs :: [Bool]) >= 0",
        "import qualified Data.Map as M\nprop k v m = M.lookup (k :: Integer) (M.insert k (v :: Bool) m) == Just v",
        "import Numeric.Natural\nprop a b = a + b >= (a :: Natural)",
        "data T (a :: *) where { L :: T a; N :: !a -> T a -> T a } deriving Eq\nprop x = N (x :: Bool) L /= L",
        "newtype A = A Integer deriving stock Show deriving newtype (Eq, Num)\nprop a = A a + 0 == A a",
        "infixl 9 !, %\na ! b = a && b\na % b = a || b\nprop a = flip id a \\b -> b ! b == b % b",
        "data T a = L | N Int a (T a) deriving (Eq, Functor, Foldable, Traversable)\n"
            + "prop a b = traverse Left (N 1 a (N 2 b L)) == (Left a :: Either Bool (T Bool))",
        "main = getLine >>= putStrLn\nprop x | x > 0 = f x > 0 | otherwise = True\n  where f y = y * (2 :: Integer)"
      })
  void isProved(String module) {
    assertIs(Status.OK, verdict(module));
  }

  /** With no testing to refute them first, only the translation stands in the way of a proof. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "newtype A = A Integer deriving newtype Show\nprop = show (A 1) == \"A 1\"",
        "prop xs = head xs == head (xs :: [Int])",
        "prop xs ys = all (\\y -> y <= head xs || y > head xs) (ys :: [Integer])",
        "tests :: [Integer] -> [Integer -> Bool]\ntests = map (<)\nprop x xs = any ($ x) (tests xs) == any (x <) xs",
        "prop xs = length [1 | (_, _) <- [head (xs :: [(Bool, Bool)])]] == 1",
        "prop x y = x `div` y == x `div` (y :: Integer)",
        "f (Just x) = x\nprop m = f m || True",
        "prop x = (undefined `seq` True) || x",
        "prop xs = head xs `seq` length (xs :: [Int]) >= 0",
        "prop xs = const True $! head (xs :: [Int])",
        "f !x = True\nprop xs = f (head (xs :: [Int]))",
        "prop xs = let !y = head (xs :: [Int]) in True",
        "data P = P !Int\nprop xs = case P (head xs) of P _ -> True",
        "import Data.List\nprop xs = foldl' (\\_ x -> x) (head xs) [1 :: Int] == 1",
        "prop xs = 0 * head xs == (0 :: Integer)",
        "prop xs = case head xs of () -> True",
        "prop xs = if head xs then True else True",
        "prop xs = head xs `mod` 1 == (0 :: Integer)",
        "prop xs = head xs <= (head xs :: Integer)",
        "prop xs = case head xs of (_, _) -> True",
        "prop xs = head xs ==> True",
        "import qualified Data.Set as S\nprop xs = not (S.null (S.fromList [1, head xs :: Integer]))",
        "import qualified Data.Map.Strict as M\nprop xs = M.size (M.singleton () (head xs :: Bool)) == 1",
        "import Numeric.Natural\nprop a b = a - b + b == (a :: Natural)",
        "prop xs = compare (head xs) () == EQ",
        "prop xs = head xs == ()",
        "data P = P !Bool\nprop b = case P (error \"no\") of P _ -> b || True",
        "newtype N = N Bool\ninstance Eq N where _ == _ = False\nprop b = N b == N b",
        "prop x = x `quot` 2 == x `div` (2 :: Integer)",
        "import Data.Word\nprop x = x + 1 > (x :: Word8)",
        "newtype N = N Bool\ninstance Eq N where _ == _ = False\nprop b = [Just (N b)] == [Just (N b)]",
        "prop x y = x == y || y /= x && x < y",
        "f x | x > 0 = True\n    | x < 0 = True\nprop x = f (x :: Integer)",
        "prop xs = let (y : _) = xs in y == (y :: Int)",
        "data R = A { n :: Int } | B\nprop b = n (if b then A 1 else B) == 1",
        "prop :: Bool -> Bool\nprop b = b",
        "prop = forAll arbitrary (\\b -> b :: Bool)"
      })
  void isFalse(String module) {
    assertIs(Status.FAILED, Verifications.untested(module));
    assertIs(Status.DISPROVED, verdict(module));
  }

  /** These may never end, or are true only at some types. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "loop :: Integer -> Bool\nloop n = loop (n + 1)\nprop n = loop n `seq` True",
        "loop :: Integer -> Bool\nloop n = loop (n + 1)\nprop n = loop n == loop n",
        "f :: Integer -> Bool\nf n = f n `seq` True\nprop = f",
        "f :: Integer -> Integer\nf n = let !r = f (n - 1) in if n <= 0 then 1 else r\nprop n = f n == 1",
        "f :: Integer -> Integer\nf n = fst (if f n > 0 then (1, True) else (1, False))\nprop n = f n == 1",
        "f :: Integer -> Integer\nf n = f n * 0\nprop n = f n == 0",
        "data P = P !Bool Bool\nf :: Integer -> Bool\nf n = case P (f n) True of P _ b -> b\nprop = f",
        "f :: [Bool] -> Bool\nf xs = all (\\_ -> f xs `seq` True) xs\nprop = f",
        "bad :: Integer -> Integer\nbad n = 1 + bad n\nprop n = bad n == 1 + bad n",
        "down :: Integer -> Bool\ndown 0 = True\ndown n = down (n - 1)\nprop n = n > -2 ==> down n == down n",
        "down :: Integer -> Bool\ndown 0 = True\ndown n = down (n - 2)\nprop n = n >= 0 ==> down n == down n",
        "f :: Integer -> Bool\nf n = n /= 987654 || f n\nprop n = f n || not (f n)",
        "f :: Integer -> Integer\nf 0 = 0\nf n = f (n - 1)\nprop (x, y) = x >= 0 ==> f y == f y",
        "prop :: Num a => a -> a -> Bool\nprop x y = signum (x - y) `seq` True"
      })
  void isLeftOpen(String module) {
    assertIs(Status.FAILED, Verifications.untested(module));
  }

  /** These are false in GHC, or mean something that Weir cannot follow. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        import qualified Data.Set as S
        data R = A | B | C deriving Eq
        instance Ord R where x <= y = x == y || elem (x, y) [(A, B), (B, C), (C, A)]
        prop x xs = S.member (x :: R) (S.insert x (S.fromList xs))
        """,
        "data S = S Bool S\nall' (S b s) = b && all' s\nprop s = all' s",
        "prop x = x + 0 == (x :: Double)",
        "prop x = [x * 1] == [x :: Double]"
      })
  void isUnsupported(String module) {
    assertIs(Status.UNSUPPORTED, Verifications.untested(module));
  }

  @Test
  void seqOnAFunctionNeedsTheFunctionAndLeavesNoParameterFree() {
    String pick = "pick :: [Bool] -> a -> a\npick [] d = d\npick (_ : xs) d = pick xs d\n";
    assertIs(
        Status.OK,
        Verifications.untested(
            pick
                + "prop xs = pick xs (\\b -> b && not (null xs) && head (b : xs) && head xs) `seq` True"));
    assertIs(
        Status.FAILED,
        Verifications.untested(
            pick + "prop xs = pick xs (if head xs then not else id) `seq` True"));
  }

  @Test
  void aCounterexampleIsSmallAndInHaskell() {
    assertEquals(Map.of("m", "Just False"), verdict("prop m = m /= Just False").counterexample());
  }

  @Test
  void anInputThatThrowsIsACounterexample() {
    PropertyResult verdict = verdict("prop xs = last xs == head (reverse (xs :: [Bool]))");
    assertEquals(Map.of("xs", "[]"), verdict.counterexample());
    assertTrue(verdict.message().contains("throws"), verdict.message());
  }

  @Test
  void whatIsNotEvaluatedDoesNotThrow() {
    assertIs(Status.OK, verdict("prop b = fst (b, undefined) == (b :: Bool)"));
  }

  @Test
  void aProofAboutIntSaysThatItIgnoresOverflow() {
    assertEquals(List.of("no-overflow"), verdict("prop x = x + 1 > (x :: Int)").assumes());
    assertEquals(List.of(), verdict("prop x = x + 1 > (x :: Integer)").assumes());
  }

  @Test
  void aValueThatTheGeneratorNeverMakesIsNoCounterexample() {
    PropertyResult verdict =
        verdict(
            """
            newtype Digit = Digit Integer deriving Show
            instance Arbitrary Digit where arbitrary = fmap Digit (choose (0, 9))
            small (Digit n) = n < 10
            prop (Digit n) = n < 100
            """);
    assertEquals(Status.OK, verdict.status());
  }

  @Test
  void aFaultIsPlacedAndRejectsTheModule() {
    List<PropertyResult> all =
        verdicts("prop_a x = not x == 'c'\nprop_b x = x || not x", settings -> {});
    assertEquals(List.of(Status.ERROR, Status.ERROR), Lists.map(all, PropertyResult::status));
    assertEquals("M.hs", all.get(0).fault().file());
    assertEquals(3, all.get(0).fault().line());
    assertEquals(all.get(0).fault() + ": " + all.get(0).cause(), all.get(0).message());
  }
}
