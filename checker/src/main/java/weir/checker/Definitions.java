package weir.checker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.V_AND_C;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import weir.checker.Theory.Typing;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Quotation;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** The definitional principle, and the types that follow from a definition by induction. */
final class Definitions {
  private final Scope scope;
  private final Tokens in;
  private final Context context;
  private final Cases cases;
  private final Map<Fn, List<Term>> measures = new HashMap<>();
  private boolean runEnds = true;

  Definitions(Scope scope, Tokens in) {
    this.scope = scope;
    this.in = in;
    this.context = new Context(scope);
    this.cases = new Cases(context);
  }

  /** Declares a function whose formals follow its name. */
  static Symbol readHead(Scope scope, Tokens in) {
    String name = in.word();
    List<Var> formals = in.formals();
    Symbol symbol = scope.declare(new Fn(name, formals.size(), 0));
    symbol.formals = formals;
    return symbol;
  }

  static Term closed(Term term, List<Var> formals) {
    require(formals.containsAll(Terms.variables(term)), "a variable is free in", term);
    return term;
  }

  /**
   * In THM mode a name's APPLY$ is its function, so a definition that used it could be a paradox.
   */
  static Term checkMode(Term body, Theory theory) {
    require(
        theory.nqthm() || !Terms.anyApp(body, call -> call.is(EVAL) || call.is(APPLY)),
        "the interpreter may not be used here",
        body);
    return body;
  }

  /**
   * If the recursion is not shown to end, the line is at fault, and so is all that mentions its
   * functions.
   */
  void define() {
    List<Symbol> clique = in.list(() -> readHead(scope, in));
    List<Term> bodies =
        Lists.map(clique, symbol -> checkMode(closed(in.term(), symbol.formals), scope.theory));
    scope.line.name = clique.get(0).fn.name();
    in.startProof();
    boolean admitted = scope.line.attempt(in, () -> checkTermination(clique, bodies));
    install(clique, bodies, admitted && runEnds, scope);
  }

  /** If {@code runEnds}, the bodies as they are written make no call that fails to be smaller. */
  static void install(List<Symbol> clique, List<Term> bodies, boolean runEnds, Scope scope) {
    List<Fn> functions = Lists.map(clique, symbol -> symbol.fn);
    boolean total =
        runEnds && Lists.all(bodies, body -> new Reflection(scope).isTame(body, functions));
    boolean erratic =
        Lists.any(
            bodies,
            body ->
                Terms.anyApp(
                    body,
                    call -> !functions.contains(call.fn()) && scope.symbol(call.fn()).erratic));
    List<Term> axioms =
        IntStream.range(0, clique.size())
            .mapToObj(i -> EQUAL.of(functions.get(i).of(clique.get(i).formals), bodies.get(i)))
            .toList();
    for (Symbol symbol : clique) {
      Term axiom = axioms.get(clique.indexOf(symbol));
      symbol.axioms = axioms;
      symbol.clique = symbol.fn == V_AND_C ? List.of() : functions;
      symbol.body = scope.line.fault.isEmpty() ? axiom.arg(1) : null;
      symbol.interpreted = interpreted(axiom.arg(1), symbol.formals, scope);
      symbol.total = total;
      symbol.erratic = erratic;
      scope.assume(symbol.fn.name(), axiom);
    }
    scope.line.statement = axioms;
  }

  /** BODY sees through a body that is just EVAL$ of a term in the formals. */
  private static Term interpreted(Term body, List<Var> formals, Scope scope) {
    Term inner =
        body.is(EVAL)
                && Reflection.isTermFlag(body.arg(0))
                && body.arg(1) instanceof Value quoted
                && body.arg(2).equals(Quotation.standardAlist(formals))
            ? Quotation.read(quoted, scope)
            : null;
    return inner != null && formals.containsAll(Terms.variables(inner)) ? inner : body;
  }

  /**
   * Nothing is known of the functions yet, so what is proved here holds whatever they are. That
   * covers nested calls. The second bodies then have just one solution, and it solves the first.
   *
   * <p>The interpreter runs the first bodies, though, and makes every call that their IFs allow,
   * even one whose value cannot matter. It is known to end only if those calls are smaller too.
   */
  private void checkTermination(List<Symbol> clique, List<Term> bodies) {
    Fn relation = in.function();
    for (Symbol symbol : clique) {
      measures.put(symbol.fn, Lists.map(in.terms(), term -> closed(term, symbol.formals)));
    }
    for (List<Term> tuple : measures.values()) {
      tuple.forEach(term -> require(!recurs(term), "a measure mentions the function", term));
    }
    Proofs proofs = new Proofs(scope, in);
    for (Symbol symbol : clique) {
      Term written = bodies.get(clique.indexOf(symbol));
      Term body = closed(in.term(), symbol.formals);
      require(cases.equal(body, written, false), "this is not the body", body);
      List<Term> measure = requireNonNull(measures.get(symbol.fn));
      Order order = Order.of(relation, measure.size(), scope.theory);
      List<List<Term>> known = in.list(proofs::instance);
      Predicate<App> falls =
          call -> {
            Bindings actuals = Bindings.of(scope.symbol(call.fn()).formals, call.args());
            Term below =
                order.below(actuals.apply(requireNonNull(measures.get(call.fn()))), measure);
            return context.under(below, false, () -> cases.close(known));
          };
      everyCall(
          body,
          call -> {
            require(falls.test(call), "this call is not shown to decrease the measure", call);
            return true;
          });
      runEnds &= body.equals(written) || everyCall(written, falls);
    }
  }

  private boolean recurs(Term term) {
    return Terms.anyApp(term, call -> measures.containsKey(call.fn()));
  }

  /** Whether each recursive call passes, under the tests of the IFs in whose branches it lies. */
  private boolean everyCall(Term term, Predicate<App> passes) {
    if (!(term instanceof App call) || !recurs(call)) {
      return true;
    }
    for (int i = 0; i < call.args().length; i++) {
      Term arg = call.arg(i);
      Term test = call.is(IF) && i > 0 ? call.arg(0) : F;
      if (!context.under(test, call.is(IF) && i == 1, () -> everyCall(arg, passes))) {
        return false;
      }
    }
    return !measures.containsKey(call.fn()) || passes.test(call);
  }

  /**
   * Checks types for functions defined together. Each body must have its type when the calls in it
   * are taken to have theirs, and nothing else is known of them. That is an induction: the
   * recursion ends, so only smaller calls affect a body's value. It needs every function of the
   * clique, and V&amp;C$, whose recursion need not end, gets no such assumption.
   */
  void types() {
    Proofs proofs = new Proofs(scope, in);
    Map<App, Typing> claimed = new LinkedHashMap<>();
    in.list(() -> claimed.computeIfAbsent((App) in.term(), proofs::readTyping));
    List<Fn> functions = Lists.map(claimed.keySet(), App::fn);
    scope.line.name = functions.get(0).name();
    Scope assumed = new Scope(scope.theory, scope.line);
    // A type with no objects could not be assumed of the calls that are not smaller.
    TypeSet inhabited = TypeSet.ofFirst(scope.theory.shells().size());
    claimed.forEach(
        (call, typing) -> {
          Symbol symbol = scope.symbol(call.fn());
          require(
              typing.when() == null
                  && typing.domain().isEmpty()
                  && (typing.set().meets(inhabited) || typing.arguments() != 0)
                  && (symbol.clique.isEmpty() || symbol.clique.equals(functions)),
              "a type rule is malformed",
              call);
          assumed.setTypings(call.fn(), symbol.clique.isEmpty() ? List.of() : List.of(typing));
          scope.setTypings(
              call.fn(), Lists.concat(scope.theory.typings(call.fn()), List.of(typing)));
        });
    scope.line.attempt(
        in,
        () ->
            claimed.forEach(
                (call, typing) -> {
                  Symbol symbol = scope.symbol(call.fn());
                  Term body =
                      Bindings.of(symbol.formals, call.args())
                          .apply(requireNonNullElse(symbol.body, call));
                  require(
                      symbol.body != null
                          && new Definitions(assumed, in)
                              .hasType(body, typing.set(), Proofs.returned(call, typing)),
                      "the type does not follow from the definition",
                      call);
                }));
  }

  private boolean hasType(Term term, TypeSet set, List<Term> formals) {
    if (context.isAbsurd() || formals.contains(term) || context.type(term).within(set)) {
      return true;
    }
    Term reduced = cases.reduce(term, false);
    if (reduced.ifCount() > 0) {
      return cases.inBothCases(reduced, () -> hasType(reduced, set, formals));
    }
    if (reduced instanceof App call
        && Lists.any(
            scope.typings(call.fn()),
            typing ->
                typing.when() == null
                    && typing.domain().isEmpty()
                    && typing.set().and(context.type(call)).within(set)
                    && Lists.all(
                        Proofs.returned(call, typing),
                        arg ->
                            context.tentatively(
                                () -> {
                                  context.narrow(arg, context.type(call));
                                  return hasType(arg, set, formals);
                                })))) {
      return true;
    }
    return context.tentatively(
        () -> {
          context.narrow(reduced, set.complement());
          formals.forEach(formal -> context.assume(EQUAL.of(reduced, formal), false));
          return cases.close(List.of());
        });
  }
}
