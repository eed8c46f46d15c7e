package weir.haskell.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.haskell.print.Insertion;
import weir.haskell.print.Lemma;
import weir.library.replay.Settings;
import weir.search.Effort;

/** Only lemmas that are proved in the new text, and that spoil nothing, are written. */
class RevisionTest {
  private static final Path FILE = Path.of("M.hs");
  private static final String TEXT = "prop_p b = b || not b\n";
  private static final Lemma TRUE = new Lemma("prop_yes", "b", "Bool -> Bool", "b == b");

  private static Revision revision(Lemma... lemmas) {
    Settings settings = new Settings();
    settings.effort = Effort.FULL.within(100_000);
    Verification module = new Verification(FILE, TEXT, settings, () -> false);
    List<PropertyResult> verdicts = new ArrayList<>();
    module.run(name -> {}, verdict -> verdicts.add(verdict.withLemmas(List.of(lemmas))));
    return Revision.of(module, FILE, TEXT, verdicts);
  }

  @Test
  void aLemmaThatIsNotProvedIsLeftOut() {
    Revision revision = revision(new Lemma("prop_no", "b", "", "b && True"), TRUE);
    assertEquals(List.of("prop_no"), revision.omitted());
    assertEquals(
        "prop_yes :: Bool -> Bool\nprop_yes b = b == b\n\n" + TEXT,
        Insertion.apply(revision.insertions(), TEXT));
  }

  @Test
  void nothingIsWrittenThatBreaksTheModule() {
    assertEquals(List.of(), revision(TRUE, new Lemma("prop_bad", "", "", "not 'x'")).insertions());
  }
}
