package weir.events;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/** Replacements for function symbols, each a lambda expression. */
public record FunctionalSubstitution(Map<Fn, Lambda> replacements) {
  /** A function of the formals. */
  public record Lambda(List<Var> formals, Term body) {
    static Lambda read(Sexp sexp, Theory theory) {
      if (sexp instanceof Sexp.Group) {
        List<Sexp> items = sexp.list(3, 3, "a function's name or (lambda (formals) body)");
        if (!sexp.head().equals("LAMBDA")) {
          throw sexp.unexpected("a function's name or (lambda (formals) body)");
        }
        return new Lambda(
            Translator.formals(items.get(1)), Syntax.translator(theory).term(items.get(2)));
      }
      Fn fn = new Translator(theory).function(sexp);
      List<Var> formals = IntStream.range(0, fn.arity()).mapToObj(i -> Var.of("X" + i)).toList();
      return new Lambda(formals, fn.of(formals));
    }

    Set<Var> freeVariables() {
      Set<Var> free = Terms.variables(body);
      formals.forEach(free::remove);
      return free;
    }
  }

  public Term apply(Term term) {
    if (!(term instanceof App app)) {
      return term;
    }
    Lambda lambda = replacements.get(app.fn());
    if (lambda == null) {
      return app.map(this::apply);
    }
    return Bindings.of(lambda.formals(), Lists.map(Arrays.asList(app.args()), this::apply))
        .apply(lambda.body());
  }

  boolean affects(Term term) {
    return Terms.anyApp(term, app -> replacements.containsKey(app.fn()));
  }

  /**
   * What must be proved of the replacements for an axiom to hold of them. The axiom's variables are
   * first renamed away from the lambdas' free ones; otherwise only a special case would be asked.
   */
  Term obligation(Term axiom) {
    Set<Var> free = new HashSet<>();
    replacements.values().forEach(lambda -> free.addAll(lambda.freeVariables()));
    Set<Var> taken = Terms.variables(axiom);
    Bindings renaming = Bindings.NONE;
    for (Var clash : Lists.filter(taken, free::contains)) {
      Var fresh = Var.fresh(clash.name(), v -> taken.contains(v) || free.contains(v));
      taken.add(fresh);
      renaming = renaming.with(clash, fresh);
    }
    return apply(renaming.apply(axiom));
  }
}
