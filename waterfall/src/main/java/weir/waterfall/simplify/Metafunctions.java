package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Quotation;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Scope;
import weir.logic.theory.Tameness;
import weir.waterfall.proof.Workspace;

/**
 * Runs a verified simplifier on the quotation of a term.
 *
 * <p>Its lemma says that EVAL$ gives its input and output the same value under any assignment. That
 * makes the terms equal only if both are tame, so parts that are not are hidden behind variables,
 * and a result that is not a tame term in the same variables is refused.
 */
final class Metafunctions {
  private Metafunctions() {}

  /** The metafunction's result; null if it changes nothing or cannot be used. */
  static @Nullable Term apply(RewriteRule rule, App call, Workspace workspace, Trail trail) {
    Set<App> unchanged = workspace.leftAloneBy(rule.name());
    if (unchanged.contains(call)) {
      return null;
    }
    Term result = run(rule, call, workspace, trail);
    if (result == null) {
      unchanged.add(call);
    }
    return result;
  }

  private static @Nullable Term run(RewriteRule rule, App call, Workspace workspace, Trail trail) {
    Map<Term, Var> hidden = new LinkedHashMap<>();
    Term tame = hide(call, call, hidden, workspace.scope());
    Value quoted = Quotation.of(tame);
    workspace.budget().spend(tame.nodes() / 8);
    Term answer = requireNonNull(rule.metafunction()).of(quoted);
    if (!((answer instanceof App app ? workspace.evaluate(app) : answer) instanceof Value output)
        || output.equals(quoted)) {
      return null;
    }
    Term result = Quotation.read(output, workspace.theory());
    if (result == null
        || result.equals(tame)
        || !Tameness.isTame(result, workspace.theory())
        || !Terms.variables(tame).containsAll(Terms.variables(result))) {
      return null;
    }
    Bindings shown = Bindings.of(List.copyOf(hidden.values()), List.copyOf(hidden.keySet()));
    trail.note(
        new Conversion.Meta(
            Citation.of(rule.name()), requireNonNull(rule.metafunction()), tame, shown));
    return shown.apply(result);
  }

  private static Term hide(Term term, Term whole, Map<Term, Var> hidden, Scope scope) {
    if (!(term instanceof App app)) {
      return term;
    }
    if (scope.of(app.fn()).info().total()) {
      return app.map(arg -> hide(arg, whole, hidden, scope));
    }
    Var stand = hidden.get(app);
    for (int i = hidden.size(); stand == null; i++) {
      Var candidate = Var.of("VVV-" + i);
      if (!Terms.contains(whole, candidate) && !hidden.containsValue(candidate)) {
        stand = candidate;
        hidden.put(app, stand);
      }
    }
    return stand;
  }
}
