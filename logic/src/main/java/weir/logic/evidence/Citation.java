package weir.logic.evidence;

import weir.logic.term.Bindings;

/** A clause that has been established, or is established where it is first cited. */
public sealed interface Citation permits Claim, Citation.Stored, Citation.Axiom {
  /** A fact of the theory. A rule is the negations of its hypotheses, and then its conclusion. */
  record Stored(Citable source) implements Citation {}

  /** A fact that the checker has under this name, whatever the prover's theory holds. */
  record Axiom(String name) implements Citation {}

  /** A fact with terms for some of its variables. */
  record Instance(Citation fact, Bindings bindings) {
    public static Instance of(Citation fact) {
      return new Instance(fact, Bindings.NONE);
    }
  }

  static Citation of(Citable source) {
    return new Stored(source);
  }
}
