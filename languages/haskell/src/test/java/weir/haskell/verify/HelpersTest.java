package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static weir.haskell.verify.Verifications.assertIs;
import static weir.haskell.verify.Verifications.untested;
import static weir.haskell.verify.Verifications.verdict;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.library.replay.Status;

/** Recursion through helpers that end only where they are called, and comparisons of three ways. */
class HelpersTest {
  private static final String STRIP =
      """
      strip, dropTwo :: [Integer] -> [Integer]
      strip xs = case xs of { _ : _ : _ -> dropTwo xs; _ -> xs }
      dropTwo xs = %s
      prop xs = length (strip xs) < 2
      """;

  @Test
  void aHelperHasItsCallersTests() {
    assertIs(
        Status.OK,
        verdict(STRIP.formatted("strip (case xs of { _ : _ : r -> r; _ -> [0, 0, 0] })")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strip (case xs of { a : b : r -> b : a : r; _ -> [] })",
        "case xs of { _ : _ : r -> strip xs `seq` strip r; _ -> [] }",
        "case xs of { _ : _ : r -> strip (tail r); _ -> [] }"
      })
  void oneThatLoopsOrThrowsIsNotProved(String body) {
    assertNotEquals(Status.OK, untested(STRIP.formatted(body)).status());
  }

  @Test
  void aComparisonKeepsEachWayThatMatters() {
    String module =
        """
        f :: Integer -> Integer -> Integer
        f x y = case compare x y of { LT -> %d; EQ -> %d; GT -> %d }
        prop x y = x <= y ==> f x y == 1
        """;
    assertIs(Status.OK, untested(module.formatted(1, 1, 2)));
    assertEquals(Status.FAILED, untested(module.formatted(1, 2, 1)).status());
    assertEquals(Status.FAILED, untested(module.formatted(2, 1, 1)).status());
  }

  @Test
  void theFailureOfAFalseReadingIsNotTheOneShown() {
    PropertyResult verdict =
        verdict(
            """
            small :: Integer -> Bool
            small n = n >= 0
            steps :: Integer -> Integer -> Integer
            steps k n = if k <= 0 then n else steps (k - 1) (if even n then n `div` 2 else 3 * n + 1)
            prop = forAll ((\\(NonNegative k) -> steps k 27) <$> arbitrary) (\\n -> n > 0 && n < 10000)
            """,
            settings -> settings.effort = settings.effort.within(200_000));
    assertNotEquals(Status.OK, verdict.status());
    assertFalse(verdict.message().contains("does not hold of all values"), verdict.message());
  }
}
