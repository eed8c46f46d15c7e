package weir.events;

import java.util.List;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The axioms that users have added to a theory, oldest first. */
public final class Axioms {
  private Axioms() {}

  public static List<Name> of(Theory theory) {
    return theory.declarations().axioms().asJava();
  }

  static Theory with(Theory theory, Name axiom) {
    return theory.declaring(all -> all.withAxiom(axiom));
  }
}
