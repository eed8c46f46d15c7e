package weir.library.certify;

import java.util.IdentityHashMap;
import weir.logic.evidence.Citable;
import weir.logic.term.Fn;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/** The names under which a certificate's earlier lines have a theory's facts. */
final class FactNames {
  private final Theory theory;
  private final IdentityHashMap<Citable, String> known = new IdentityHashMap<>();

  FactNames(Theory theory) {
    this.theory = theory;
  }

  String of(Citable source) {
    return known.computeIfAbsent(source, this::find);
  }

  private String find(Citable source) {
    if (source instanceof Rule rule) {
      return rule(rule.name(), theory.rulesOf(rule.name()).indexOf(rule));
    }
    if (source instanceof Definition definition) {
      return unfolding(definition);
    }
    // In ground zero a function's name stands for the equation by which it unfolds.
    Name name = (Name) source;
    Fn fn = name.event() == 0 ? theory.function(name.text()) : null;
    Definition definition = fn == null ? null : theory.info(fn).definition();
    return definition == null ? name.text() : unfolding(definition);
  }

  /** One of the rules made from a formula. */
  static String rule(Name name, int index) {
    return name.text() + "/" + index;
  }

  /** The equation by which a function unfolds. */
  static String unfolding(Definition definition) {
    String theorem = definition.equation();
    return theorem != null
        ? theorem
        : definition.fn().name()
            + (definition.normalBody().equals(definition.body()) ? "" : "/unfold");
  }
}
