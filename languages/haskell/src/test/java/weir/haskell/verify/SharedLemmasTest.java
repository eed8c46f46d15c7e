package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weir.haskell.verify.Verifications.assertIs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.search.Effort;

/** A lemma that one module's proof finds serves the next, but only for the same definitions. */
class SharedLemmasTest {
  private static final String SORT =
      """
      put x [] = [x]
      put x (y : ys) = if x <= y then x : y : ys else y : put x ys
      order [] = []
      order (x : xs) = put x (order xs)
      rising (x : y : zs) = x <= y && rising (y : zs)
      rising _ = True
      """;
  private static final String FIRST = "prop_a x xs = rising (put x (order (xs :: [Integer])))";
  private static final String SECOND =
      "prop_b x y xs = rising (put x (put y (order (xs :: [Integer]))))";

  @TempDir Path cache;

  private PropertyResult verdict(String text, SharedLemmas shared) {
    Settings settings = new Settings();
    settings.effort = Effort.FULL.within(1_000_000).withoutTesting();
    settings.cache = cache;
    List<PropertyResult> verdicts = new ArrayList<>();
    Path file = Path.of("M.hs");
    new Verification(file, text, settings, () -> false, path -> {}, Selection.of(file), shared)
        .run(name -> {}, verdicts::add);
    return verdicts.get(0);
  }

  @Test
  void aLemmaIsFoundOnceEvenIfItsProofIsFromTheCache() {
    assertFalse(verdict(SORT + FIRST, new SharedLemmas()).lemmas().isEmpty());
    SharedLemmas shared = new SharedLemmas();
    assertTrue(verdict(SORT + FIRST, shared).cached());
    PropertyResult second = verdict(SORT + SECOND, shared);
    assertIs(Status.OK, second);
    assertEquals(List.of(), second.lemmas());
    assertFalse(
        verdict(SORT + SECOND.replace("put x", "put (x + 1)"), new SharedLemmas())
            .lemmas()
            .isEmpty());
  }

  @Test
  void aLemmaAboutAnotherFunctionOfTheSameNameIsNotUsed() {
    SharedLemmas shared = new SharedLemmas();
    verdict(SORT + FIRST, shared);
    assertNotEquals(
        Status.OK, verdict(SORT.replace("then x : y", "then y : x") + SECOND, shared).status());
  }

  @Test
  void aDamagedLineIsPassedOver() {
    SharedLemmas shared = new SharedLemmas();
    shared.found.add(List.of("", "fput\t1", "bfalse\t1\tBOOL\tBool\t0\t0\tdigest"));
    assertNotEquals(
        Status.OK, verdict(SORT + "prop_c xs = rising (xs :: [Integer])", shared).status());
  }
}
