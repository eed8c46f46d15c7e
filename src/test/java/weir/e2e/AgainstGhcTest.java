package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded calls of the library must have GHC's values, in the evaluator and in proofs. */
class AgainstGhcTest {
  private static final String IMPORTS =
      """
      import Control.Monad.State
      import Data.Bifunctor
      import Data.Char
      import Data.Int
      import Data.List
      import qualified Data.List.NonEmpty as NE
      import qualified Data.Map as M
      import qualified Data.Map.Strict as MS
      import Data.Maybe
      import Data.Semigroup
      import qualified Data.Set as S
      import Data.Word
      import Numeric.Natural
      """;

  /** N stands for a number, and L for a list of numbers. */
  private static final List<String> CALLS =
      """
      (div N N, mod N N)
      (quot N N, rem N N)
      (gcd N N, lcm N N, abs N, signum N)
      N ^ N
      (even N, odd N, compare N N, max L L)
      (take N L, drop N L, splitAt N L)
      (head L, last L)
      (init L, tail L)
      L !! N
      (minimum L, maximum L)
      (sum L, product L, length L, reverse L)
      (foldl (-) N L, foldr (-) N L, scanl (+) N L, scanr (-) N L)
      foldr1 (-) L
      (takeWhile (< N) L, dropWhile (< N) L, span even L, break odd L)
      (zip L L, zipWith (*) L L, unzip (zip L L), lookup N (zip L L))
      (replicate N N, concatMap (replicate 2) L, [x + y | x <- L, y <- L, x < y])
      ([N .. N], [0, 2 .. N], [5, 3 .. N])
      (sort L, insert N L, nub L, group L)
      (delete N L, L \\\\ L, union L L, intersect L L)
      (isPrefixOf L L, isSuffixOf L L, isInfixOf [N] L, elem N L)
      (inits L, tails L, intersperse N L, transpose [L, L, L])
      (partition even L, find odd L, elemIndex N L, sortOn negate L)
      (subsequences (take 3 L), permutations (take 3 L))
      (maximumBy (\\a b -> compare (abs a) (abs b)) L, minimumBy (\\a b -> compare (abs a) (abs b)) L)
      (fromMaybe N (listToMaybe L), mapMaybe (\\x -> lookup x (zip L L)) L)
      (fromIntegral (N * 60) :: Int8, fromIntegral N - 3 :: Word8)
      (toUpper (chr (100 + N)), isDigit (chr (48 + N)), show N, words (map (chr . (+ 35)) L))
      (compare (Just N) Nothing, Left N < Right L, (N, L) <= (N, L))
      (S.toList (S.insert N (S.fromList L)), S.toList (S.delete N (S.fromList L)), S.member N (S.fromList L))
      map S.toList [S.union (S.fromList L) (S.fromList L), S.fromList L S.\\\\ S.fromList L, S.map abs (S.fromList L)]
      (S.isSubsetOf (S.fromList L) (S.fromList L), S.fromList L < S.fromList L, show (Just (S.fromList L)))
      (S.findMin (S.fromList L), S.findMax (S.fromList L), S.size (S.intersection (S.fromList L) (S.fromList L)))
      (M.toList (M.fromList (zip L L)), M.toList (M.fromListWith (-) (zip (map abs L) [1 :: Int ..])))
      (M.lookup N (M.fromList (zip L L)), M.elems (M.insertWith (-) N N (M.fromList (zip L L))))
      M.fromList (zip L L) M.! N
      M.toList (M.unionWith (-) (M.fromList (zip L L)) (M.union (M.fromList (zip L L)) (M.fromList (zip L L))))
      M.toList (M.alter (fmap negate) N (M.adjust (+ 1) N (M.delete N (M.fromList (zip L L)))))
      (M.size (M.insert N (head L) M.empty), M.size (M.map (div 1) (M.fromList (zip L L))))
      M.size (MS.insert N (head L) M.empty)
      M.size (MS.map (div 1) (M.fromList (zip L L)))
      M.null (M.fromList [(N, N), (head L, N)])
      (NE.toList (NE.reverse (N NE.:| L)), NE.length (N NE.<| (N NE.:| L)), NE.last (NE.fromList L))
      (runState (mapM (\\x -> modify (+ x) >> get) L) N, bimap abs negate (N, N), getMax (Max N <> Max N))
      toInteger (fromIntegral N - 1 :: Natural)
      """
          .lines()
          .toList();

  private static final int ROUNDS = 3;

  @TempDir Path folder;

  private static String filled(String call, Random random) {
    return Pattern.compile("\\b[NL]\\b")
        .matcher(call)
        .replaceAll(
            hole ->
                hole.group().equals("N")
                    ? "(" + (random.nextInt(9) - 3) + " :: Int)"
                    : "(" + random.ints(random.nextInt(5), -3, 4).boxed().toList() + " :: [Int])");
  }

  @Test
  void theLibraryHasGhcsValues() throws IOException, InterruptedException {
    Random random = new Random(1);
    List<String> calls = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      CALLS.forEach(call -> calls.add(filled(call, random)));
    }
    String program =
        IMPORTS
            + """
            import Control.Exception
            say :: Show a => a -> IO ()
            say x = (evaluate (length (show x)) >> print x) `catch` \\(SomeException _) -> putStrLn "throws"
            main = do
            """
            + calls.stream().map(call -> "  say (" + call + ")\n").collect(Collectors.joining());
    Files.writeString(folder.resolve("Main.hs"), program);
    List<String> values =
        Peer.output(folder, "ghc", "-w", "-e", "main", "Main.hs").lines().toList();
    StringBuilder module = new StringBuilder(IMPORTS);
    for (int i = 0; i < calls.size(); i++) {
      String value = values.get(i).equals("throws") ? calls.get(i) : values.get(i);
      module.append("prop_%d = (%s) == (%s)\n".formatted(i, calls.get(i), value));
    }
    Path file = Files.writeString(folder.resolve("Calls.hs"), module);
    List<String> tested =
        Run.weir("verify", "--json", "--no-cache", "--time-limit", 60, file).values("status");
    List<String> proved =
        Run.weir("verify", "--json", "--no-cache", "--no-testing", "--no-search", file)
            .values("status");
    for (int i = 0; i < calls.size(); i++) {
      boolean fails = values.get(i).equals("throws");
      assertEquals(fails, tested.get(i).equals("disproved"), calls.get(i) + tested.get(i));
      assertFalse(fails && proved.get(i).equals("ok"), calls.get(i));
    }
    assertTrue(Collections.frequency(tested, "ok") > calls.size() / 2, tested.toString());
  }
}
