package weir.logic.evidence;

import weir.logic.term.Bindings;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;

/** A clause that a certificate has established, or establishes where it is first cited. */
public interface Citation {
  void cite(Script out);

  /** A fact with terms for some of its variables. */
  record Instance(Citation fact, Bindings bindings) {
    public static Instance of(Citation fact) {
      return new Instance(fact, Bindings.NONE);
    }
  }

  /** The negations of the rule's hypotheses, and then its conclusion. */
  static Citation of(Rule rule) {
    return out -> out.cite(rule);
  }

  /** The formula that the name stands for. */
  static Citation of(Name name) {
    return out -> out.cite(name);
  }

  /** The equation by which the function unfolds. */
  static Citation of(Definition definition) {
    return out -> out.word(Script.unfoldingName(definition));
  }
}
