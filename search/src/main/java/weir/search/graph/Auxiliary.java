package weir.search.graph;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.definitions.FunctionShell;
import weir.definitions.Obligations;
import weir.definitions.Proposal;
import weir.definitions.Refusal;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.NewNames;

/**
 * A function that the search defined for the sake of one proof.
 *
 * @param after the theory whose last event defines it
 * @param used the facts on which its admission rests
 */
public record Auxiliary(Theory after, Set<Name> used) {
  /**
   * A new function, by the definitional principle; null if it is refused. Its body is made from it.
   */
  public static @Nullable Auxiliary of(
      String stem, List<Var> formals, Function<Fn, Term> body, Theory theory, Obligations prover) {
    String name = new NewNames(theory).fresh("FOUND-" + stem, "-");
    Fn fn = new Fn(name, formals.size(), theory.functionCount());
    Theory declared =
        theory.begin(name, Name.Origin.DEFN, "DEFN", "").declare(fn, Name.Origin.DEFN);
    Proposal proposal = new Proposal(fn, formals, body.apply(fn), List.of());
    try {
      FunctionShell.Admission admission =
          new FunctionShell(declared, List.of(proposal), prover).admit();
      return admission == null || !admission.lemmas().isEmpty()
          ? null
          : new Auxiliary(admission.theory(), admission.used());
    } catch (Refusal refused) {
      return null;
    }
  }

  public Definition definition() {
    Fn fn = Objects.requireNonNull(after.function(after.lastEvent().name().text()));
    return Objects.requireNonNull(after.info(fn).definition());
  }
}
