package weir.search.discovery;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Proof;

/**
 * A lemma that was discovered and proved.
 *
 * @param before the theory in which it was proved
 * @param after that theory with the lemma
 * @param typeRules those on which its form as a rule may rest
 * @param induction the call by whose recursion it was proved, if that was given
 */
public record Lemma(
    Term formula,
    Proof proof,
    Theory before,
    Theory after,
    Set<Name> typeRules,
    @Nullable App induction) {
  public Name name() {
    return after.lastEvent().name();
  }

  public boolean isRule() {
    return !after.rulesOf(name()).isEmpty();
  }

  /** All that it rests on. */
  public Set<Name> used() {
    Set<Name> used = new LinkedHashSet<>(proof.used());
    used.addAll(typeRules);
    return used;
  }
}
