package weir.search.discovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Interpolation;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;

/** Proves the goal with what each of its sums comes to, as a polynomial in the number of terms. */
public final class ClosedForms implements Tactic {
  /** Each form is one induction whose step is algebra. */
  private static final long STEPS = 500_000;

  @Override
  public String name() {
    return "closed forms";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    return calls(problem).isEmpty() ? List.of() : List.of(Attempt.of(STEPS, ClosedForms::run));
  }

  private static List<App> calls(Problem problem) {
    Theory theory = problem.theory();
    return Terms.apps(
        Conjectures.opened(problem.goal(), theory),
        call ->
            Conjectures.isUsers(call)
                && call.fn().arity() == 1
                && theory.info(call.fn()).recursion() != null
                && theory.info(call.fn()).type().set() == TypeSet.NUMBER);
  }

  private static @Nullable Settlement run(Context context) {
    Var count = Conjectures.variables(1).get(0);
    Map<App, Term> forms = new LinkedHashMap<>();
    for (App call : calls(context.problem())) {
      Interpolation.of((App) call.fn().of(count), context.laboratory())
          .ifPresent(form -> forms.put(call, form));
    }
    return forms.isEmpty()
        ? null
        : LemmaPlan.prove(
            context,
            context.laboratory(),
            List.of(),
            plan ->
                forms.entrySet().stream()
                    .flatMap(
                        each ->
                            plan
                                .instance(each.getValue(), Bindings.of(count, each.getKey().arg(0)))
                                .stream())
                    .toList());
  }
}
