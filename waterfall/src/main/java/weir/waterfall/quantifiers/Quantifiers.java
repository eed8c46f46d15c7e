package weir.waterfall.quantifiers;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Quantifier;
import weir.logic.theory.Theory;

/** The predicates of a theory that stand for quantified formulas. */
public record Quantifiers(io.vavr.collection.HashMap<Fn, Quantifier> byFunction) {

  public static Quantifiers of(Theory theory) {
    return new Quantifiers(theory.declarations().quantifiers());
  }

  public static Theory with(Theory theory, Quantifier added) {
    return theory.declaring(all -> all.with(added));
  }

  public boolean isEmpty() {
    return byFunction.isEmpty();
  }

  /** What the term calls, if it is a call of such a predicate. */
  public @Nullable Quantifier find(Term term) {
    return term instanceof App app ? byFunction.getOrElse(app.fn(), null) : null;
  }

  /**
   * The term with each such call replaced by its formula less the quantifiers, whose variables are
   * added to the set.
   */
  public Term expose(Term term, Set<Var> bound) {
    if (isEmpty() || !(term instanceof App app)) {
      return term;
    }
    if (Skolemiser.isQuantifier(app)) {
      bound.add((Var) app.arg(0));
      return expose(app.arg(1), bound);
    }
    Quantifier quantifier = find(app);
    return quantifier == null
        ? app.map(arg -> expose(arg, bound))
        : expose(Bindings.of(quantifier.formals(), app.args()).apply(quantifier.formula()), bound);
  }
}
