package weir.haskell.verify;

import java.util.List;
import java.util.Optional;
import weir.haskell.check.Program;
import weir.haskell.print.Insertion;
import weir.haskell.print.Lemma;
import weir.haskell.print.LemmaNames;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** The lemmas that one module's proofs found, as additions to its text. */
public final class Suggestions {
  private final Program program;
  private final String text;
  private final LemmaNames names;

  public Suggestions(Verification module, String text) {
    this.program = module.program;
    this.text = text;
    this.names = new LemmaNames(program.vocabulary()::has);
  }

  /**
   * The verdict with its lemmas under their names in this module. A cached proof may list one that
   * the text has gained since, which is left out.
   */
  public PropertyResult named(PropertyResult verdict) {
    List<Lemma> fresh =
        Lists.filter(
            verdict.lemmas(),
            lemma -> text.lines().noneMatch(line -> line.endsWith(" = " + lemma.body())));
    return verdict.withLemmas(Lists.map(fresh, names::named));
  }

  /** What puts the lemmas above the property; empty if no declaration of this file holds it. */
  public Optional<Insertion> above(Place property, List<Lemma> lemmas) {
    return lemmas.isEmpty()
        ? Optional.empty()
        : Insertion.above(property, lemmas, program.source(), text);
  }
}
