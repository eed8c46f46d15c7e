package weir.events;

import java.util.List;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The axioms that users have added to a theory, oldest first. */
public record Axioms(io.vavr.collection.Vector<Name> names) {
  private static final Axioms NONE = new Axioms(io.vavr.collection.Vector.empty());

  public static List<Name> of(Theory theory) {
    return theory.attachment(Axioms.class, NONE).names.asJava();
  }

  static Theory with(Theory theory, Name axiom) {
    return theory.attach(
        Axioms.class, new Axioms(theory.attachment(Axioms.class, NONE).names.append(axiom)));
  }
}
