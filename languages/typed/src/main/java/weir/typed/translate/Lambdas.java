package weir.typed.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Parts a lambda into its shape, for which a copy of a function or a closure is made, and its free
 * parts, which are passed to that.
 */
final class Lambdas {
  /** A recursion that passes on ever larger lambdas is stopped at this many nodes. */
  private static final int LARGEST = 400;

  private Lambdas() {}

  private static Var placeholder(String kind, int index) {
    return Var.of(kind + "%" + index);
  }

  /**
   * The lambda's body with standard variables, both for its parameters and for its largest parts
   * without them, which are added to the arguments. If there are fewer free variables than such
   * parts, those are taken, since the parts as arguments would seem to be independent.
   *
   * @param lazy whether to take the variables in any case, so that nothing is evaluated early
   */
  static Term shape(Typed lambda, List<Term> actuals, boolean lazy) {
    if (Skolemiser.isQuantified(lambda.term())) {
      throw new Functions.NeedsClosures();
    }
    List<Term> parts = new ArrayList<>();
    Term body = abstracted(lambda.term(), lambda.bound(), false, parts);
    List<Term> variables = new ArrayList<>();
    Term whole = abstracted(lambda.term(), lambda.bound(), true, variables);
    boolean plain =
        lazy
            || (variables.size() < parts.size()
                && Lists.any(variables, parts::contains)
                && whole.nodes() <= LARGEST);
    if ((plain ? whole : body).nodes() > LARGEST) {
      throw new Functions.NeedsClosures();
    }
    actuals.addAll(plain ? variables : parts);
    return plain ? whole : body;
  }

  private static Term abstracted(Term term, List<Var> bound, boolean variables, List<Term> parts) {
    if ((variables ? term instanceof Var : term.variableCount() > 0)
        && Collections.disjoint(Terms.variables(term), bound)) {
      parts.addAll(parts.contains(term) ? List.of() : List.of(term));
      return placeholder("FREE", parts.indexOf(term));
    }
    return term instanceof App app
        ? app.map(arg -> abstracted(arg, bound, variables, parts))
        : term instanceof Var variable ? placeholder("BOUND", bound.indexOf(variable)) : term;
  }

  /** The body of which that is the {@link #shape}, with those parameters and free parts. */
  static Term restore(Term shape, List<Var> bound, IntFunction<Term> free) {
    Bindings bindings =
        Bindings.of(
            IntStream.range(0, bound.size()).mapToObj(i -> placeholder("BOUND", i)).toList(),
            bound);
    for (int i = 0; Terms.contains(shape, placeholder("FREE", i)); i++) {
      bindings = bindings.with(placeholder("FREE", i), free.apply(i));
    }
    return bindings.apply(shape);
  }
}
