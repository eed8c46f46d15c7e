package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.TRUEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * DEFN-SK: a predicate that is defined by a quantified formula, whose quantifiers new functions
 * replace. Let the predicate mean the formula, and each new function choose a witness wherever
 * there is one: the axioms then hold. So a witness must take every variable on which it can depend,
 * and no substitution may capture a variable.
 */
final class Choice {
  private static final Fn FORALL = new Fn("forall", 2, 0);
  private static final Fn EXISTS = new Fn("exists", 2, 0);

  private final Scope scope;
  private final Tokens in;
  private final List<Symbol> symbols = new ArrayList<>();
  private final Set<Term> taken = new HashSet<>();

  Choice(Scope scope, Tokens in) {
    this.scope = scope;
    this.in = in;
  }

  /** The formula is read before the predicate exists, so this is an explicit definition. */
  void define() {
    in.signature = scope.plus(List.of(FORALL, EXISTS));
    Term formula = Definitions.checkMode(in.term(), scope.theory);
    Symbol predicate = Definitions.readHead(scope, in);
    symbols.add(predicate);
    Term call = predicate.fn.of(predicate.formals);
    require(predicate.formals.containsAll(free(formula)), "a variable is free in", formula);
    taken.addAll(predicate.formals);
    Term sufficient = eliminate(formula, false);
    Term necessary = eliminate(formula, true);
    List<Term> axioms =
        List.of(
            AND.of(
                IMPLIES.of(sufficient, call), IMPLIES.of(Literals.negate(necessary), NOT.of(call))),
            OR.of(TRUEP.of(call), FALSEP.of(call)));
    symbols.forEach(symbol -> symbol.axioms = axioms);
    scope.assume(predicate.fn.name(), axioms.get(0));
    scope.assume(in.word(), axioms.get(1));
    scope.line.name = predicate.fn.name();
    scope.line.statement = axioms.subList(0, 1);
  }

  /** A new function that gives a value at which an old formula holds, wherever there is one. */
  void chooseOne() {
    Term formula = Definitions.checkMode(in.term(), scope.theory);
    Var bound = in.variable();
    Symbol chooser = Definitions.readHead(scope, in);
    require(!chooser.formals.contains(bound), "a quantifier's variable is not new", bound);
    Definitions.closed(formula, Lists.concat(chooser.formals, List.of(bound)));
    chooser.axioms =
        List.of(
            IMPLIES.of(formula, Bindings.of(bound, chooser.fn.of(chooser.formals)).apply(formula)));
    scope.line.name = chooser.fn.name();
    scope.line.statement = chooser.axioms;
    scope.assume(chooser.fn.name(), chooser.axioms.get(0));
  }

  private static boolean binds(Term term) {
    return term.is(FORALL) || term.is(EXISTS);
  }

  private static Set<Var> free(Term term) {
    Set<Var> free = term instanceof App ? new HashSet<>() : Terms.variables(term);
    if (term instanceof App call) {
      Arrays.stream(call.args()).forEach(arg -> free.addAll(free(arg)));
      free.removeIf(variable -> binds(call) && variable == call.arg(0));
    }
    return free;
  }

  /**
   * A consequence of the formula if it is asserted, once the new functions are chosen well;
   * otherwise a term that implies it.
   */
  private Term eliminate(Term formula, boolean asserted) {
    if (!(formula instanceof App call) || !Terms.anyApp(call, Choice::binds)) {
      return formula;
    }
    if (binds(call)) {
      Var bound = (Var) call.arg(0);
      Term value = call.is(FORALL) == asserted ? in.variable() : witness(call);
      require(
          !(value instanceof Var fresh) || taken.add(fresh),
          "a quantifier's variable is not new",
          value);
      require(
          !Terms.anyApp(
              call.arg(1),
              inner ->
                  binds(inner) && (inner.arg(0) == bound || Terms.contains(value, inner.arg(0)))),
          "a variable is captured",
          bound);
      Term body = eliminate(Bindings.of(bound, value).apply(call.arg(1)), asserted);
      // To use a variable again outside its scope only takes an instance of the axiom.
      taken.remove(value);
      return body;
    }
    if (call.is(IFF) || (call.is(IF) && Terms.anyApp(call.arg(0), Choice::binds))) {
      Term other =
          call.is(IFF) ? IMPLIES.of(call.arg(1), call.arg(0)) : OR.of(call.arg(0), call.arg(2));
      return eliminate(AND.of(IMPLIES.of(call.arg(0), call.arg(1)), other), asserted);
    }
    require(
        List.of(NOT, AND, OR, IMPLIES, IF).contains(call.fn()),
        "a quantifier is inside a term",
        call);
    return call.fn()
        .of(
            IntStream.range(0, call.args().length)
                .mapToObj(
                    i ->
                        eliminate(
                            call.arg(i),
                            asserted != (i == 0 && (call.is(NOT) || call.is(IMPLIES)))))
                .toList());
  }

  /** A new function of just the variables that are free in the quantified formula. */
  private Term witness(App quantified) {
    Symbol symbol = Definitions.readHead(scope, in);
    symbols.add(symbol);
    require(
        Set.copyOf(symbol.formals).equals(free(quantified)),
        "a witness has the wrong arguments",
        quantified);
    return symbol.fn.of(symbol.formals);
  }
}
