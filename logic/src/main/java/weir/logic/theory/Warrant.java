package weir.logic.theory;

import java.util.List;
import weir.logic.evidence.Claim;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * What a certificate needs to know of an event, beyond what it added and its conjecture's proof.
 */
public sealed interface Warrant {
  /** It is a lemma that another event made and proved for its own use. */
  record OwnLemma(Claim claim) implements Warrant {}

  /**
   * It is a functional instance of an old theorem.
   *
   * @param provers the instances, this one included, that proved its obligations
   */
  record Instance(Name old, List<Replacement> replacements, List<Name> provers)
      implements Warrant {}

  /** A function, and the lambda expression that takes its place. */
  record Replacement(Fn fn, List<Var> formals, Term body) {}
}
