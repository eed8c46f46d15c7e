package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static weir.haskell.verify.Verifications.assertIs;
import static weir.haskell.verify.Verifications.untested;
import static weir.haskell.verify.Verifications.verdict;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.library.replay.Status;

/** A count that may be negative needs no more search than a natural one. */
class SignedCountsTest {
  private static final String HEAD = "prop :: Int -> [Int] -> Property\nprop n xs = ";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "length xs <= n ==> take n xs == xs; length xs <= n + 1 ==> take n xs == xs",
        "length xs <= n ==> null (drop n xs); 0 <= n ==> null (drop n xs)",
        "n < 1 ==> sum [1 .. n] == 0; n < 2 ==> sum [1 .. n] == 0"
      })
  void theWaterfallProvesItButNotItsNearMiss(String property, String nearMiss) {
    assertIs(Status.OK, untested(HEAD + property));
    assertNotEquals(Status.OK, untested(HEAD + nearMiss).status());
  }

  @Test
  void aLemmasPartialFunctionIsNotBlamedForAFailure() {
    PropertyResult verdict =
        verdict(
            """
            chunks :: Int -> [Int] -> [[Int]]
            chunks n xs = if null xs then [] else take n xs : chunks n (drop n xs)
            prop_chunks (Positive n) xs = concat (chunks n xs) == xs
            prop_other :: [[Int]] -> Bool
            prop_other xss = concat xss == concat (reverse xss)
            """,
            settings -> settings.effort = settings.effort.withoutTesting().within(300_000));
    assertNotEquals(Status.OK, verdict.status());
    assertFalse(verdict.message().contains("chunks"), verdict.message());
  }
}
