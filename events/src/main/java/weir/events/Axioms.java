package weir.events;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * The axioms that users have added to a theory, oldest first, and those that came with a function.
 */
public final class Axioms {
  private Axioms() {}

  public static List<Name> of(Theory theory) {
    return theory.declarations().axioms().asJava();
  }

  public static Theory with(Theory theory, Name axiom) {
    return theory.declaring(all -> all.withAxiom(axiom));
  }

  static List<Term> formulas(Theory theory) {
    return Lists.map(of(theory), name -> requireNonNull(theory.formula(name)));
  }

  /** The definitions, constraints or shell axioms that came with the function. */
  public static List<Term> introducedWith(Fn fn, Theory theory) {
    return theory.namesOf(theory.info(fn).name().event()).stream()
        .map(theory::formula)
        .filter(Objects::nonNull)
        .toList();
  }
}
