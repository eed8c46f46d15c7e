package weir.acl2.rules;

import java.util.List;
import weir.acl2.proof.Draft;
import weir.acl2.world.World;
import weir.definitions.Proposal;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;

/** Lets a function unfold by a theorem, as it would by a definition. */
public final class Restatements {
  private Restatements() {}

  /**
   * Has the function unfold by the named theorem, which equates the head with the body, whenever
   * that is enabled. The body gives an induction only if its recursion is proved to end: the
   * equation of a constrained function may have solutions that it does not determine.
   */
  public static void add(Draft draft, Name theorem, App head, Term body) {
    Fn fn = head.fn();
    List<Var> formals = List.copyOf(Terms.variables(head));
    Definition original = draft.world.theory().info(fn).definition();
    Recursion recursion =
        Terms.calls(body, fn)
            ? Termination.ofEquation(draft, new Proposal(fn, formals, body, List.of()))
            : null;
    if (recursion != null
        && recursion.dual().isEmpty()
        && original != null
        && original.recursion() != null
        && original.formals().equals(formals)) {
      // The function's own induction was proved well-founded, whatever the function unfolds to.
      recursion = original.recursion();
    }
    Term run =
        original == null ? body : Bindings.of(original.formals(), formals).apply(original.body());
    Definition restated =
        new Definition(fn, formals, run, body, recursion).restated(body, recursion, theorem.text());
    draft.world = draft.world.with(new World.Restatement(theorem, restated, original));
  }
}
