package weir.events.explain;

import weir.search.discovery.Lemma;

/** Writes discovered lemmas as events. */
public final class LemmaText {
  private LemmaText() {}

  public static String event(Lemma lemma, int width) {
    return "(prove-lemma "
        + lemma.name()
        + (lemma.isRule() ? " (rewrite)\n" : " ()\n")
        + lemma.after().notation().doc(lemma.formula()).fit(2, width)
        + ")";
  }
}
