package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.OR;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * CONSTRAIN and FUNCTIONALLY-INSTANTIATE, both of which put lambda expressions in the place of
 * functions.
 */
final class Constraints {
  private record Lambda(List<Var> formals, Term body) {}

  private final Scope scope;
  private final Tokens in;
  private final Map<Fn, Lambda> replacements = new HashMap<>();

  Constraints(Scope scope, Tokens in) {
    this.scope = scope;
    this.in = in;
  }

  private Term replace(Term term) {
    if (!(term instanceof App call)) {
      return term;
    }
    Lambda lambda = replacements.get(call.fn());
    return lambda == null
        ? call.map(this::replace)
        : Bindings.of(lambda.formals, Lists.map(Arrays.asList(call.args()), this::replace))
            .apply(lambda.body);
  }

  /**
   * The axiom is consistent if witnesses that are old and closed meet it. That is proved without
   * the new functions.
   */
  void constrain() {
    scope.line.name = in.name();
    Scope before = new Scope(scope.theory, scope.line);
    List<Symbol> symbols = in.list(() -> Definitions.readHead(scope, in));
    in.signature = before;
    symbols.forEach(
        symbol ->
            replacements.put(
                symbol.fn,
                new Lambda(symbol.formals, Definitions.closed(in.term(), symbol.formals))));
    in.signature = scope;
    Term axiom = in.term();
    in.startProof();
    // While only declared, the new functions add nothing that the proof could use.
    scope.line.attempt(in, () -> new Proofs(scope, in).prove(List.of(replace(axiom))));
    scope.line.statement = List.of(axiom);
    symbols.forEach(symbol -> symbol.axioms = List.of(axiom));
    scope.assume(scope.line.name, axiom);
  }

  /**
   * Reads the statement, and returns the check of its proof. Give the replaced functions their new
   * meanings in a model. If the relevant axioms still hold, the other lines extend that to a model
   * again, where the old theorem is true. The interpreter stays as it is: it is tied only to
   * functions whose definitions, which are among the obligations, leave them one meaning.
   */
  Runnable instantiate() {
    scope.line.name = in.name();
    List<Term> old = scope.fact(in.word());
    for (int left = in.count(); left > 0; left--) {
      Fn fn = in.function();
      Lambda lambda = new Lambda(in.formals(), in.term());
      // The axioms of these are built in, and so could not be made obligations.
      require(
          fn.op() == Op.OTHER
              && scope.symbol(fn).source.number > 0
              && fn.arity() == lambda.formals.size(),
          fn + " cannot be replaced like this");
      replacements.put(fn, lambda);
    }
    Term formula = in.term();
    scope.line.statement = List.of(formula);
    return () -> {
      require(
          Lists.map(old, this::replace).equals(List.of(formula)),
          "this is not the instance",
          formula);
      Context context = new Context(scope);
      in.list(new Proofs(scope, in)::fact)
          .forEach(fact -> context.assume(Terms.nest(OR, fact, F), true));
      for (Term axiom : relevantAxioms(old)) {
        boolean affected = Terms.anyApp(axiom, call -> replacements.containsKey(call.fn()));
        require(
            !affected || context.knows(replace(renamed(axiom)), true),
            "the replacements are not shown to meet",
            axiom);
      }
    };
  }

  /**
   * The assumed axioms, and those of every function that they or the theorem reach. The other lines
   * extend these conservatively.
   */
  private Set<Term> relevantAxioms(List<Term> theorem) {
    Set<Term> axioms = new LinkedHashSet<>();
    scope.theory.axioms().forEach(line -> axioms.addAll(line.statement));
    Deque<Term> pending = new ArrayDeque<>(Lists.concat(theorem, List.copyOf(axioms)));
    while (!pending.isEmpty()) {
      Terms.functions(pending.pop())
          .forEach(fn -> pending.addAll(Lists.filter(scope.symbol(fn).axioms, axioms::add)));
    }
    return axioms;
  }

  /**
   * The axiom with no variable that is free in a lambda; otherwise only a special case of it would
   * be proved.
   */
  private Term renamed(Term axiom) {
    Set<Var> free = new HashSet<>();
    replacements
        .values()
        .forEach(
            lambda ->
                free.addAll(
                    Lists.filter(
                        Terms.variables(lambda.body),
                        variable -> !lambda.formals.contains(variable))));
    Set<Var> taken = new HashSet<>(free);
    taken.addAll(Terms.variables(axiom));
    Map<Var, Var> names = new HashMap<>();
    Lists.filter(Terms.variables(axiom), free::contains)
        .forEach(
            clash -> names.put(clash, Var.fresh(clash.name(), candidate -> !taken.add(candidate))));
    return Bindings.of(names).apply(axiom);
  }
}
