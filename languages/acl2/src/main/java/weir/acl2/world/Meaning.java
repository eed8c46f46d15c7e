package weir.acl2.world;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** A macro. */
  final class Macro implements Meaning {
    private final Value parameters;
    private final Term body;

    /** The body compiled, on first use. Racing threads compile the same code. */
    private transient volatile @Nullable Routine code;

    /** The macro whose expansion is the body, a term in the parameters' variables. */
    public Macro(Value parameters, Term body) {
      this.parameters = parameters;
      this.body = body;
    }

    /** The list as it was written. */
    public Value parameters() {
      return parameters;
    }

    public Term body() {
      return body;
    }

    public Routine code() {
      Routine compiled = code;
      if (compiled == null) {
        compiled = Routine.of(body);
        code = compiled;
      }
      return compiled;
    }
  }

  record Constant(Value value) implements Meaning {}

  /** A named theory, or a label, which has no members. The set is never changed. */
  record RuleSet(BitSet members) implements Meaning {}
}
