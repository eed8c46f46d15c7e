package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weir.haskell.verify.Verifications.assertIs;
import static weir.haskell.verify.Verifications.verdict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.haskell.core.StatedLemma;
import weir.haskell.translate.Translator.Claim;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.term.Lists;
import weir.search.Effort;
import weir.waterfall.limits.Clock;

class LibraryLemmasTest {
  /** For each file of lemmas, a property that reaches all the functions of which they speak. */
  private static final String MODULE =
      """
      import Data.List
      import qualified Data.Map as M
      import qualified Data.Set as S
      prop_Lists :: Int -> [[Int]] -> Bool
      prop_Lists n xss = elem (last (init (reverse (nub (sort (concat xss)))))) (take n (drop n (replicate (length xss) (head xss !! n))))
        && all even (concatMap (map succ) xss) && any null (filter null (takeWhile null (dropWhile null xss)))
      prop_Set :: Int -> [Int] -> Bool
      prop_Set x xs = let s = S.fromList xs in S.isSubsetOf (S.union s (S.delete x s)) (S.intersection s (s S.\\\\ s))
        && elem x (S.toList s) && S.size s == length xs
      prop_Map :: Int -> [(Int, Bool)] -> Bool
      prop_Map k xs = let m = M.fromList xs in M.size (M.union m (M.delete k m)) == length (M.elems m)
        && elem k (M.keys m) && lookup k (reverse (M.toList m)) == Nothing && S.member k (S.insert k (M.keysSet m))
      prop_Reading :: Integer -> Bool
      prop_Reading n = read (show n) == n
      prop_Integers :: Integer -> Bool
      prop_Integers n = elem n ([1 .. n] ++ [n]) && length [1 .. n] > 0
        && sum (map succ [1 .. n]) > product [1 .. n] && sum [1 .. length [n]] > product [1 .. length [n]]
      prop_List :: Int -> [Int] -> Bool
      prop_List n xs = isPrefixOf (take n xs) (xs ++ xs)
        && length (dropWhileEnd even (dropWhile even xs)) > length (genericTake (toInteger n) (genericDrop (toInteger n) xs))
      """;

  @ParameterizedTest
  @CsvSource({"Lists, 0", "Set, 1", "Map, 2", "Reading, 3", "Integers, 4", "List, 5"})
  void everyLemmaIsOfferedAndProved(String file, int index) {
    Verification module = new Verification(Path.of("M.hs"), MODULE, new Settings(), () -> false);
    Claim claim =
        new Attempt(module, module.program.properties(place -> true).get(index), List.of())
            .general();
    LibraryProofs proofs = new LibraryProofs(module);
    List<Claim> claims = new ArrayList<>(List.of(claim));
    module.libraryLemmas.about(claim).forEach(lemma -> claims.add(lemma.claim()));
    proofs.choose(claims);
    Set<String> missing = new TreeSet<>(Lists.map(module.program.lemmas(file), StatedLemma::name));
    assertTrue(missing.size() > 1);
    Prover prover = new Prover(module, null, List.of(), Clock.NONE);
    claims.forEach(
        each -> proofs.proved(each, prover).forEach(lemma -> missing.remove(lemma.name())));
    assertEquals(Set.of(), missing);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prop :: Integer -> Property\nprop n = n >= 0 ==> 2 * sum [1 .. n] == n * (n + 1)",
        "prop :: Integer -> [Integer] -> Bool\n"
            + "prop k xs = let (a, b) = span (< k) (reverse xs) in reverse b ++ reverse a == xs"
      })
  void aLemmaServesWhereTheSearchAloneIsStuck(String module) {
    assertIs(Status.OK, verdict(module));
  }

  @Test
  void aLemmaIsNotUsedWhereItWouldCompareFunctions() {
    PropertyResult verdict =
        verdict(
            "prop :: [Int] -> Bool\nprop xs = length (reverse (map (+) xs) ++ [id]) < 99999",
            settings -> settings.effort = Effort.FULL.withoutTesting().within(50_000));
    assertTrue(Set.of(Status.FAILED, Status.TIMEOUT).contains(verdict.status()), verdict.message());
  }

  @Test
  void aPropertyOfAllFunctionsIsALemmaAboutEachLambda() {
    String functions =
        """
        keep :: (Integer -> Bool) -> [Integer] -> [Integer] -> [Integer]
        keep _ acc [] = acc
        keep p acc (x : xs) = keep p (if p x then x : acc else acc) xs
        """;
    String lemma = "prop_all p acc xs = all p (keep p acc xs) == all p acc\n";
    Consumer<Settings> plain =
        settings -> settings.effort = Effort.WATERFALL_ALONE.withoutTesting();
    String goal = "prop k xs = all (< k) (keep (< k) [] xs)";
    assertIs(Status.FAILED, verdict(functions + goal, plain));
    assertIs(Status.OK, verdict(functions + lemma + goal, plain));
    assertIs(
        Status.FAILED,
        verdict(functions + lemma + "prop k xs = all (< k) (keep (<= k) [] xs)", plain));
  }

  @Test
  void aProofThatUsesLemmasHasTheirCertificates() {
    PropertyResult verdict =
        verdict(
            "prop :: Int -> Bool\nprop n = read (show n) == n",
            settings -> settings.certify = true);
    assertIs(Status.OK, verdict);
    assertTrue(verdict.evidence().provisos().containsKey("library-1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Under an order that keeps no law, the order of insertion shows.
        "import Data.List\nnewtype T = T Int deriving (Eq, Show)\ninstance Ord T where compare _ _ = GT\n"
            + "prop :: [T] -> Bool\nprop xs = sort (reverse xs) == sort xs",
        // A lemma about a valid set says nothing of one whose precondition was broken.
        "import qualified Data.Set as S\nprop :: [Int] -> Bool\nprop xs = S.toList (S.fromDistinctAscList xs) == xs",
        "prop :: Integer -> Bool\nprop n = 2 * sum [1 .. n] == n * (n + 1)",
        "prop :: [Integer] -> Bool\nprop xs = takeWhile (< 0) xs ++ dropWhile (<= 0) xs == xs",
        "prop :: Integer -> [Integer] -> Bool\nprop x xs = map (\\_ -> x) xs == xs",
        "prop :: Integer -> Bool\nprop n = read (show n ++ \"0\") == n",
        "import Data.Char\nprop c = toLower (toUpper c) == toLower c",
        "import Data.Char\nprop c = isAscii (toUpper c) == isAscii c",
        "import Data.Char\nprop c = c > 'z' ==> toUpper c == c",
        "import qualified Data.Text as T\nprop s = T.unpack (T.pack s) == s",
        "import qualified Data.Text as T\nprop t = T.null (T.take 0 (T.tail t))",
        "import qualified Data.Sequence as Q\nprop x = not (Q.null (Q.fromList (not x : undefined)))",
        "import qualified Data.Map.Strict as M\nprop x = M.size (M.fromList [(not x, head [])]) == 1",
        "import Control.Exception\nprop x = assert x True",
        // GHC evaluates more of these lists than their first cells.
        "import Data.List\nprop :: [Int] -> Bool\nprop xs = sortOn head [xs] == [xs]",
        "prop :: [(Bool, Bool)] -> Bool\nprop xs = not (null [() | (_, _) <- [head xs]])",
        "import qualified Data.Set as S\nprop xs = S.foldr' const (head xs) (S.singleton True)",
        "import Data.Bits\nprop :: Int -> Property\nprop n = n > 0 ==> shiftL n 1 > 0"
      })
  void aNearMissIsNotProved(String module) {
    PropertyResult verdict =
        verdict(module, settings -> settings.effort = Effort.FULL.withoutTesting().within(100_000));
    assertTrue(Set.of(Status.FAILED, Status.TIMEOUT).contains(verdict.status()), verdict.message());
  }
}
