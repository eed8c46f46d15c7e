package weir.logic.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * What a certificate needs to know of an event, beyond what it added.
 *
 * @param ownProof of its conjecture, if another event made it and proved it for its own use
 */
public record Warrant(@Nullable Claim ownProof, @Nullable Instance instance) {
  public static final Warrant NONE = new Warrant(null, null);

  /**
   * A functional instance of an old theorem.
   *
   * @param provers the instances, this one included, that proved its obligations
   */
  public record Instance(Name old, List<Replacement> replacements, List<Name> provers) {}

  /** A function, and the lambda expression that takes its place. */
  public record Replacement(Fn fn, List<Var> formals, Term body) {}
}
