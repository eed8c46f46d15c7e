package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.haskell.core.StatedLemma;
import weir.haskell.translate.Translator.Claim;
import weir.library.replay.Settings;
import weir.logic.term.Lists;
import weir.waterfall.limits.Clock;

class LibraryLemmasTest {
  /** For each file of lemmas, a property that reaches all the functions of which they speak. */
  private static final String MODULE =
      """
      import Data.List
      import qualified Data.Map as M
      import qualified Data.Set as S
      prop_Lists :: Int -> [[Int]] -> Bool
      prop_Lists n xss = elem (last (init (reverse (sort (concat xss))))) (take n (drop n (replicate (length xss) n)))
      prop_Set :: Int -> [Int] -> Bool
      prop_Set x xs = let s = S.fromList xs in S.isSubsetOf (S.union s (S.delete x s)) (S.intersection s (s S.\\\\ s))
        && elem x (S.toList s) && S.size s == length xs
      prop_Map :: Int -> [(Int, Bool)] -> Bool
      prop_Map k xs = let m = M.fromList xs in M.size (M.union m (M.delete k m)) == length (M.elems m)
        && elem k (M.keys m) && lookup k (reverse (M.toList m)) == Nothing && S.member k (S.insert k (M.keysSet m))
      prop_Text :: Integer -> Bool
      prop_Text n = read (show n) == n
      """;

  @ParameterizedTest
  @CsvSource({"Lists, 0", "Set, 1", "Map, 2", "Text, 3"})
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
}
