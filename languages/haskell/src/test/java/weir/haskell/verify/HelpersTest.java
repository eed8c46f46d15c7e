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

/** Proofs that go through helpers, and the forms in which the translation gives those. */
class HelpersTest {
  private static final String STRIP =
      """
      strip, dropTwo :: [Integer] -> [Integer]
      strip xs = case xs of { _ : _ : _ -> dropTwo xs; _ -> xs }
      dropTwo xs = %s
      prop xs = length (strip xs) < 2
      """;

  @Test
  void aFoldOfFunctionsEndsThoughItsClosuresCallItBack() {
    assertIs(
        Status.OK,
        verdict(
            "prop :: NonEmptyList [Int] -> Bool\n"
                + "prop (NonEmpty xs) = foldr1 (.) (map (++) xs) [] == concat xs"));
  }

  @Test
  void aSplitOfManyCasesKeepsATreeInOrder() {
    String module =
        """
        data T = E | N T Integer T
        cut :: Integer -> T -> (T, T)
        cut _ E = (E, E)
        cut k t@(N a x b)
          | x <= k = case b of
              E -> (t, E)
              N c y d | y <= k -> let (s, g) = cut k d in (N (N a x c) y s, g)
                      | otherwise -> let (s, g) = cut k c in (N a x s, N g y d)
          | otherwise = case a of
              E -> (E, t)
              N c y d | y <= k -> let (s, g) = cut k d in (N c y s, N g x b)
                      | otherwise -> let (s, g) = cut k c in (s, N g y (N d x b))
        add :: Integer -> T -> T
        add k t = let (s, g) = cut k t in %s
        keys :: T -> [Integer] -> [Integer]
        keys E acc = acc
        keys (N a x b) acc = keys a (x : keys b acc)
        rises :: [Integer] -> Bool
        rises (x : y : r) = x <= y && rises (y : r)
        rises _ = True
        prop :: [Integer] -> Bool
        prop xs = rises (keys (foldr add E xs) [])
        """;
    assertIs(Status.OK, verdict(module.formatted("N s k g")));
    assertNotEquals(
        Status.OK,
        verdict(
                module.formatted("N s (k + 1) g"),
                settings -> settings.effort = settings.effort.withoutTesting().within(1_000_000))
            .status());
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
