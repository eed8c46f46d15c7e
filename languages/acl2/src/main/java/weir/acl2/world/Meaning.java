package weir.acl2.world;

import io.vavr.Lazy;
import java.util.BitSet;
import java.util.List;
import weir.logic.code.Routine;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Name;

/** What a symbol names in a {@link World}. */
public sealed interface Meaning
    permits Operator, Meaning.Theorem, Meaning.Macro, Meaning.Constant, Meaning.RuleSet {
  /** The names in the theory that are switched with it. */
  default List<Name> rules() {
    return List.of();
  }

  /** A theorem or an axiom, under its name in the theory, with the names of its corollaries. */
  record Theorem(Name fact, Term formula, List<Name> rules) implements Meaning {}

  /**
   * A macro.
   *
   * @param parameters the list as it was written
   * @param body a term in the parameters' variables, which gives the expansion
   */
  record Macro(Value parameters, Term body, Lazy<Routine> code) implements Meaning {}

  record Constant(Value value) implements Meaning {}

  /** A named theory, or a label, which has no members. The set is never changed. */
  record RuleSet(BitSet members) implements Meaning {}
}
