package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.IDENTITY;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.SUBRP;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Quotation;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * What the interpreter does with quoted terms. A term is tame if V&amp;C$ of its quotation is known
 * to end. By induction on the definitions that the term uses, EVAL$ of that quotation is then the
 * term. Nothing is said of a name before it is introduced, so no later line can contradict it.
 */
final class Reflection {
  private final Scope scope;

  Reflection(Scope scope) {
    this.scope = scope;
  }

  static boolean isTermFlag(Term flag) {
    return flag instanceof Value && flag != Sym.LIST;
  }

  /** The tame term that the argument quotes; null if there is none. */
  @Nullable Term tame(Term quoted) {
    Term term = quoted instanceof Value value ? Quotation.read(value, scope) : null;
    return term != null && isTame(term, List.of()) ? term : null;
  }

  /** Whether the term is tame, if the functions being defined are total. */
  boolean isTame(Term term, List<Fn> beingDefined) {
    return !Terms.anyApp(
        term,
        call ->
            !beingDefined.contains(call.fn())
                && !scope.symbol(call.fn()).total
                && !(scope.theory.nqthm() && interpretsTameTerms(call)));
  }

  private boolean interpretsTameTerms(App call) {
    if (call.is(FOR)) {
      return tame(call.arg(2)) != null && tame(call.arg(4)) != null;
    }
    return (call.is(EVAL) || call.is(V_AND_C))
        && call.arg(0) instanceof Value flag
        && call.arg(1) instanceof Value quoted
        && (flag != Sym.LIST
            ? tame(quoted) != null
            : quoted.end() == NIL && Lists.all(quoted.elements(), form -> tame(form) != null));
  }

  private static @Nullable Term half(@Nullable Term pair, int index) {
    return pair instanceof Cons value
        ? value.part(index)
        : pair != null && pair.is(CONS) ? pair.arg(index) : null;
  }

  /** The values that the alist gives the terms' variables; null unless its keys are all in view. */
  @Nullable Bindings assignment(Term alist, List<Term> terms) {
    Map<Var, Term> values = new HashMap<>();
    for (Term rest = alist; rest != NIL; rest = half(rest, 1)) {
      if (!(half(half(rest, 0), 0) instanceof Sym key)) {
        return null;
      }
      values.putIfAbsent(Var.of(key.name()), half(half(rest, 0), 1));
    }
    Terms.variables(terms)
        .forEach(variable -> values.putIfAbsent(variable, scope.theory.nqthm() ? Num.ZERO : NIL));
    return Bindings.of(values);
  }

  private @Nullable Fn total(@Nullable Term name) {
    Symbol symbol = name instanceof Sym text ? scope.find(text.name()) : null;
    return symbol != null && symbol.total ? symbol.fn : null;
  }

  private static boolean namesNothing(Term name) {
    return name instanceof Value value && value.type() != TypeSet.LITATOM;
  }

  private static Term spread(Fn fn, Term list, UnaryOperator<Term> each) {
    return fn.of(
        IntStream.range(0, fn.arity()).mapToObj(i -> each.apply(Terms.element(list, i))).toList());
  }

  /** A call that equals APPLY$ of the name; null if the name is not a total function's. */
  @Nullable Term application(Term name, Term args) {
    Fn fn = total(name);
    return namesNothing(name)
        ? IDENTITY.of(F)
        : fn == null ? null : IDENTITY.of(spread(fn, args, arg -> arg));
  }

  /** An equal term, or if {@code truthOnly} one that is F exactly when the call is. */
  Term rewrite(App call, boolean truthOnly) {
    Term result =
        switch (call.fn().op()) {
          case SUBRP, FORMALS, BODY, APPLY_SUBR -> byName(call);
          case APPLY ->
              application(call.arg(0), call.arg(1)) instanceof App equal ? equal.arg(0) : null;
          case EVAL -> isTermFlag(call.arg(0)) ? evaluated(call.arg(1), call.arg(2)) : null;
          case V_AND_C ->
              truthOnly && (call.arg(0) == Sym.LIST || tame(call.arg(1)) != null) ? T : null;
          case V_AND_C_APPLY -> truthOnly ? ends(call.arg(0), call.arg(1)) : null;
          default -> call.is(CAR) && call.arg(0) instanceof App pair ? valueOf(pair) : null;
        };
    require(result != null, "no axiom of the interpreter applies", call);
    return requireNonNull(result);
  }

  /** The axioms that each primitive and each definition brings with it. */
  private @Nullable Term byName(App call) {
    Term name = call.arg(0);
    Symbol symbol = name instanceof Sym text ? scope.find(text.name()) : null;
    if (symbol != null && symbol.subr) {
      return call.is(APPLY_SUBR)
          ? spread(symbol.fn, call.arg(1), arg -> arg)
          : Core.truth(call.is(SUBRP));
    }
    if (symbol == null || symbol.interpreted == null) {
      return namesNothing(name) || (name == Sym.QUOTE && (call.is(SUBRP) || call.is(APPLY_SUBR)))
          ? F
          : null;
    }
    return call.is(BODY)
        ? Quotation.of(symbol.interpreted)
        : call.is(FORMALS) ? Cons.list(Lists.map(symbol.formals, Quotation::of)) : F;
  }

  private @Nullable Term evaluated(Term form, Term alist) {
    Term term = tame(form);
    Bindings values = term == null ? null : assignment(alist, List.of(term));
    if (term != null && values != null) {
      return values.apply(term);
    }
    Fn fn = total(half(form, 0));
    return fn == null
        ? null
        : spread(fn, requireNonNull(half(form, 1)), arg -> EVAL.of(T, arg, alist));
  }

  /**
   * When a total function's application has a value and a cost: when the arguments that it needs
   * do.
   */
  private @Nullable Term ends(Term name, Term args) {
    Term test = Terms.element(args, 0);
    return total(name) == IF
        ? IF.of(test, IF.of(CAR.of(test), Terms.element(args, 1), Terms.element(args, 2)), F)
        : total(name) != null || namesNothing(name) ? NOT.of(MEMBER.of(F, args)) : null;
  }

  /**
   * CAR of a value and cost: the value if there is one, and otherwise CAR of F. By induction on the
   * cost, a run that ends agrees with the definitions, unless it meets a function that has none.
   */
  private @Nullable Term valueOf(App pair) {
    if (pair.is(V_AND_C) && isTermFlag(pair.arg(0)) && pair.arg(1) instanceof Value quoted) {
      Term term = Quotation.read(quoted, scope);
      Bindings values =
          term == null || Terms.anyApp(term, call -> scope.symbol(call.fn()).erratic)
              ? null
              : assignment(pair.arg(2), List.of(term));
      return term == null || values == null ? null : IF.of(pair, values.apply(term), Num.ZERO);
    }
    if (!pair.is(V_AND_C_APPLY) || ends(pair.arg(0), pair.arg(1)) == null) {
      return null;
    }
    Fn fn = total(pair.arg(0));
    Term value = fn == null ? F : spread(fn, pair.arg(1), CAR::of);
    return fn == IF
        ? IF.of(CAR.of(pair.arg(1)), value, Num.ZERO)
        : IF.of(MEMBER.of(F, pair.arg(1)), Num.ZERO, value);
  }
}
