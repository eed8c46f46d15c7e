package weir.logic.eval;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.code.Irreducible;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Quotation;
import weir.logic.term.Signature;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Entry;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;

/**
 * Evaluates the functions that interpret quoted terms: EVAL$, APPLY$, V&amp;C$ and their helpers.
 */
final class Interpreter {
  /** V&amp;C$ may recur for ever, so its nesting has a limit of its own. */
  private static final int DEEPEST = 3_000;

  private static final Sym QUOTED_IF = Sym.of("IF");

  private final Theory theory;
  private final Evaluator evaluator;
  private final Map<Value, Value> formals = new HashMap<>();
  private final Map<Value, Value> bodies = new HashMap<>();
  private int depth;

  Interpreter(Theory theory, Evaluator evaluator) {
    this.theory = theory;
    this.evaluator = evaluator;
  }

  void reset() {
    depth = 0;
  }

  Value apply(Fn fn, Value[] args) {
    if (++depth > DEEPEST) {
      throw Irreducible.pastLimit(fn + " does not seem to terminate");
    }
    evaluator.spend(1);
    Value result =
        switch (fn.op()) {
          case SUBRP -> Core.truth(isSubr(args[0]));
          case APPLY_SUBR -> isSubr(args[0]) ? spread(named(args[0]).fn(), args[1]) : F;
          case FORMALS, BODY ->
              (fn == BODY ? bodies : formals).computeIfAbsent(args[0], name -> part(fn, name));
          case APPLY -> applyNamed(args[0], args[1]);
          case EVAL -> eval(args);
          default -> evaluator.byDefinition(fn, args);
        };
    depth--;
    return result;
  }

  /** The function that a literal atom names, provided that axioms tie the two together. */
  private FnInfo named(Value name) {
    Fn fn = name instanceof Sym symbol ? theory.function(symbol.name()) : null;
    if (fn == null || theory.info(fn).reflection() == FnInfo.Reflection.UNKNOWN) {
      throw Irreducible.unspecified("no axiom says what " + name + " names");
    }
    return theory.info(fn);
  }

  private boolean isSubr(Value name) {
    return name.type() == TypeSet.LITATOM
        && name != Sym.QUOTE
        && named(name).reflection() == FnInfo.Reflection.SUBR;
  }

  private Value part(Fn which, Value name) {
    if (name.type() != TypeSet.LITATOM || isSubr(name)) {
      return F;
    }
    Definition definition = requireNonNull(named(name).definition());
    if (which == FORMALS) {
      return Cons.list(definition.formals().stream().map(Quotation::of).toList());
    }
    return Quotation.of(interpretedBody(definition));
  }

  /** The non-SUBRP axiom sees through a body that is just EVAL$ of a term in the formals. */
  private Term interpretedBody(Definition definition) {
    Term body = definition.body();
    if (body.is(EVAL)
        && body.arg(0) instanceof Value flag
        && flag != Sym.LIST
        && body.arg(1) instanceof Value quoted
        && body.arg(2).equals(Quotation.standardAlist(definition.formals()))) {
      // What counts as a term is fixed when the function is defined: later events must not alter
      // it.
      Term inner =
          Quotation.read(quoted, signatureAfter(theory.info(definition.fn()).name().event()));
      if (inner != null && definition.formals().containsAll(Terms.variables(inner))) {
        return inner;
      }
    }
    return body;
  }

  private Signature signatureAfter(int event) {
    List<Entry> history = theory.history();
    return event + 1 < history.size() ? history.get(event + 1).before() : theory;
  }

  private Value spread(Fn fn, Value list) {
    Value[] args = new Value[fn.arity()];
    Value rest = list;
    for (int i = 0; i < args.length; i++) {
      args[i] = rest.car();
      rest = rest.cdr();
    }
    return evaluator.apply(fn, args);
  }

  private Value applyNamed(Value name, Value args) {
    if (name.type() != TypeSet.LITATOM) {
      return F;
    }
    // Only a total function is known to equal APPLY$ of its name; the rest go through V&C$.
    FnInfo info = named(name);
    return info.total() ? spread(info.fn(), args) : evaluator.byDefinition(APPLY, name, args);
  }

  /** APPLY$ of IF ignores the value of the branch not taken, so that branch is not evaluated. */
  private Value eval(Value[] args) {
    Value form = args[1];
    if (args[0] == Sym.LIST || form.car() != QUOTED_IF || !hasThreeArguments(form)) {
      return evaluator.byDefinition(EVAL, args);
    }
    boolean holds = evaluator.apply(EVAL, T, form.cdr().car(), args[2]) != F;
    Value branches = form.cdr().cdr();
    return evaluator.apply(EVAL, T, holds ? branches.car() : branches.cdr().car(), args[2]);
  }

  private static boolean hasThreeArguments(Value form) {
    return form.cdr().cdr().cdr() instanceof Cons;
  }
}
