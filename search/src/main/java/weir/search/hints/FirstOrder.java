package weir.search.hints;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Symbol;

/**
 * Reads terms as formulas of the connection prover, and its terms back. A function is a predicate
 * where its truth is asked for. The reading is loose, as it may be: it only suggests instances.
 */
final class FirstOrder {
  private static final Map<Fn, Formula.Op> CONNECTIVES =
      Map.of(
          NOT, Formula.Op.NOT,
          AND, Formula.Op.AND,
          OR, Formula.Op.OR,
          IMPLIES, Formula.Op.IMPLIES,
          IFF, Formula.Op.IFF);

  private final Symbol holds = new Symbol("holds");
  private final Map<Fn, Symbol> predicates = new HashMap<>();

  /** For each function, constant and variable of the goal. */
  private final Map<Object, Symbol> symbols = new HashMap<>();

  private final Map<Symbol, Object> meanings = new HashMap<>();

  /** That the term is not F. Its other variables are constants. */
  Formula formula(Term term, List<Var> bound) {
    if (!(term instanceof App call)) {
      return term instanceof Value
          ? (term == F ? Formula.FALSE : Formula.TRUE)
          : Formula.atom(holds.of(term(term, bound)));
    }
    Formula.Op op = CONNECTIVES.get(call.fn());
    if (op != null) {
      return Formula.of(
          op, Arrays.stream(call.args()).map(arg -> formula(arg, bound)).toArray(Formula[]::new));
    } else if (call.is(IF)) {
      return choice(call.arg(0), call.arg(1), call.arg(2), bound);
    } else if (call.is(EQUAL) && (isTruth(call.arg(0)) || isTruth(call.arg(1)))) {
      return formula(IFF.of(call.args()), bound);
    } else if (call.is(EQUAL) && call.arg(1).is(IF)) {
      Term right = call.arg(1);
      return choice(right.arg(0), call.with(1, right.arg(1)), call.with(1, right.arg(2)), bound);
    }
    Symbol predicate =
        call.is(EQUAL)
            ? Symbol.EQUALS
            : predicates.computeIfAbsent(call.fn(), fn -> new Symbol(fn.name() + "?"));
    return Formula.atom(predicate.of(arguments(call, bound)));
  }

  private Formula choice(Term test, Term then, Term otherwise, List<Var> bound) {
    return formula(AND.of(IMPLIES.of(test, then), OR.of(test, otherwise)), bound);
  }

  private static boolean isTruth(Term term) {
    return term == T
        || term == F
        || (term instanceof App call
            && (CONNECTIVES.containsKey(call.fn())
                || call.is(EQUAL)
                || (call.is(IF) && (isTruth(call.arg(1)) || isTruth(call.arg(2))))));
  }

  private List<weir.matrix.formula.Term> arguments(App call, List<Var> bound) {
    return Lists.map(Arrays.asList(call.args()), arg -> term(arg, bound));
  }

  private weir.matrix.formula.Term term(Term term, List<Var> bound) {
    if (term instanceof Var variable && bound.contains(variable)) {
      return weir.matrix.formula.Term.variable(bound.indexOf(variable));
    }
    Object head = term instanceof App call ? call.fn() : term;
    Symbol symbol = symbols.computeIfAbsent(head, key -> new Symbol(key.toString()));
    meanings.put(symbol, head);
    return symbol.of(term instanceof App call ? arguments(call, bound) : List.of());
  }

  /** Where the proof would do with any object, this gives 0. */
  Term back(weir.matrix.formula.Term term) {
    Object head = term.isVariable() ? null : meanings.get(term.symbol());
    return head instanceof Fn fn
        ? fn.of(Lists.map(term.args(), this::back))
        : head instanceof Term leaf ? leaf : Num.ZERO;
  }
}
