package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Conversion;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Cons;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Quotation;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Tameness;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;

/**
 * Built-in rules for EVAL$, APPLY$ and V&amp;C$ of quoted terms. Each holds by induction on the
 * definitions of the functions named, and so is applied only to total functions and tame terms.
 */
final class InterpreterRules {
  private static final Var ARGS = Var.of("ARGS");
  private static final Var ALIST = Var.of("ALIST");

  private final Rewriter rewriter;
  private final Theory theory;

  InterpreterRules(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.theory = rewriter.workspace.theory();
  }

  /** The call, simplified if one of these rules applies. */
  Term apply(App original, Facts facts, Aim aim) {
    if (original.fn().op() == Op.ACCESSOR) {
      Term pair = original.arg(0);
      boolean relevant = original.fn() == CAR && (pair.is(V_AND_C) || pair.is(V_AND_C_APPLY));
      return relevant ? valuePart(original, facts, aim) : original;
    }
    return switch (original.fn().op()) {
      case EVAL -> plainFlag(eval(original, facts, aim), facts);
      case APPLY -> applyNamed(original, facts, aim);
      case APPLY_SUBR -> applySubr(original, facts, aim);
      case V_AND_C -> terminates((App) plainFlag(original, facts), aim);
      case V_AND_C_APPLY -> applicationTerminates(original, facts, aim);
      default -> new LoopRewriter(rewriter).apply(original, facts);
    };
  }

  /** Whether the rule may be used; if so, it goes on the trail. THM mode has no switches. */
  private boolean uses(String rule) {
    Name name = theory.findName(rule);
    if (name != null && name.event() == 0) {
      if (!rewriter.workspace.scope().isEnabled(name)) {
        return false;
      }
      rewriter.trail.add(name);
    }
    rewriter.trail.note(Conversion.REFLECT);
    return true;
  }

  private Term normal(Term term, Bindings bindings, Facts facts, Aim aim) {
    Term rewritten = rewriter.rewrite(term, bindings, facts, aim);
    return rewriter.trail.become(
        rewritten, rewriter.workspace.normaliser(facts).normalise(rewritten, aim != Aim.VALUE));
  }

  private @Nullable Fn totalFunction(Term name) {
    Fn fn = name instanceof Sym symbol ? theory.function(symbol.name()) : null;
    return fn != null && rewriter.workspace.scope().of(fn).info().total() ? fn : null;
  }

  private static boolean namesNothing(Term name) {
    return name instanceof Value value && value.type() != TypeSet.LITATOM;
  }

  private static boolean isTermFlag(Term flag) {
    return flag instanceof Value && flag != Sym.LIST;
  }

  /** The function applied to something made from each element of ARGS. */
  private static Term spread(Fn fn, UnaryOperator<Term> each) {
    Term[] args = new Term[fn.arity()];
    Arrays.setAll(args, i -> each.apply(Terms.element(ARGS, i)));
    return fn.of(args);
  }

  /**
   * What the alist gives the variables; null unless all its keys are quoted variables and it ends
   * in NIL. The first pair for a variable counts, and a variable with none gets the default.
   */
  static @Nullable Bindings assignment(Term alist, Set<Var> variables, Theory theory) {
    Map<Var, Term> values = new LinkedHashMap<>();
    for (Term rest = alist; rest != NIL; rest = half(rest, 1)) {
      if (!isPair(rest)
          || !isPair(half(rest, 0))
          || !(half(half(rest, 0), 0) instanceof Sym key)
          || !Translator.isVariableName(key.name())) {
        return null;
      }
      values.putIfAbsent(Var.of(key.name()), half(half(rest, 0), 1));
    }
    variables.forEach(
        v -> values.putIfAbsent(v, theory.mode() == Theory.Mode.THM ? NIL : Num.ZERO));
    return Bindings.of(values);
  }

  private static boolean isPair(Term term) {
    return term.is(CONS) || term instanceof Cons;
  }

  private static Term half(Term pair, int index) {
    return pair instanceof Value value ? value.part(index) : pair.arg(index);
  }

  private Term eval(App call, Facts facts, Aim aim) {
    if (!isTermFlag(call.arg(0))) {
      return call;
    }
    Term form = call.arg(1);
    Term quoted = Tameness.tameQuotation(form, theory);
    Bindings values =
        quoted == null ? null : assignment(call.arg(2), Terms.variables(quoted), theory);
    if (quoted != null && values != null) {
      return uses("REWRITE-EVAL$") ? normal(quoted, values, facts, aim) : call;
    }
    Fn fn = isPair(form) ? totalFunction(half(form, 0)) : null;
    // An argument past the end of the list is 0 either way: EVAL$ of 0 is 0.
    if (fn != null && uses("REWRITE-EVAL$")) {
      Bindings parts = Bindings.of(ARGS, half(form, 1)).with(ALIST, call.arg(2));
      return normal(spread(fn, arg -> EVAL.of(T, arg, ALIST)), parts, facts, aim);
    }
    return call;
  }

  /** The definitions test the flag against LIST and nothing else. */
  private Term plainFlag(Term term, Facts facts) {
    if (theory.mode() == Theory.Mode.NQTHM
        && (term.is(EVAL) || term.is(V_AND_C))
        && term.arg(0) != T) {
      Facts known = facts.find(EQUAL.of(term.arg(0), Sym.LIST));
      if (known != null && known.type() == TypeSet.FALSE) {
        if (rewriter.trail.recording) {
          rewriter.trail.note(
              Laws.plainFlag(requireNonNull(theory.info(((App) term).fn()).definition())));
        }
        return ((App) term).with(0, T);
      }
    }
    return term;
  }

  private Term applyNamed(App call, Facts facts, Aim aim) {
    Fn fn = totalFunction(call.arg(0));
    if ((fn == null && !namesNothing(call.arg(0))) || !uses("REWRITE-APPLY$")) {
      return call;
    }
    return fn == null
        ? F
        : normal(spread(fn, arg -> arg), Bindings.of(ARGS, call.arg(1)), facts, aim);
  }

  private Term applySubr(App call, Facts facts, Aim aim) {
    Term name = call.arg(0);
    Fn fn = name instanceof Sym symbol ? theory.function(symbol.name()) : null;
    FnInfo.Reflection reflection =
        fn != null
            ? theory.info(fn).reflection()
            : namesNothing(name) || name == Sym.QUOTE
                ? FnInfo.Reflection.NON_SUBR
                : FnInfo.Reflection.UNKNOWN;
    if (reflection == FnInfo.Reflection.UNKNOWN || !uses("REWRITE-APPLY-SUBR")) {
      return call;
    }
    return fn == null || reflection == FnInfo.Reflection.NON_SUBR
        ? F
        : normal(spread(fn, arg -> arg), Bindings.of(ARGS, call.arg(1)), facts, aim);
  }

  private Term terminates(App call, Aim aim) {
    boolean known =
        aim != Aim.VALUE
            && (call.arg(0) == Sym.LIST || Tameness.tameQuotation(call.arg(1), theory) != null);
    return known && uses("REWRITE-V&C$") ? T : call;
  }

  private Term applicationTerminates(App call, Facts facts, Aim aim) {
    Fn fn = totalFunction(call.arg(0));
    if (aim == Aim.VALUE
        || (fn == null && !namesNothing(call.arg(0)))
        || !uses("REWRITE-V&C-APPLY$")) {
      return call;
    }
    Term test = Terms.element(ARGS, 0);
    Term condition =
        fn == IF
            ? IF.of(test, IF.of(CAR.of(test), Terms.element(ARGS, 1), Terms.element(ARGS, 2)), F)
            : NOT.of(MEMBER.of(F, ARGS));
    return rewriter.rewrite(condition, Bindings.of(ARGS, call.arg(1)), facts, aim);
  }

  /** CAR of a value and cost: the value if there is one, and otherwise CAR of F, which is 0. */
  private Term valuePart(App call, Facts facts, Aim aim) {
    Term pair = call.arg(0);
    if (pair.is(V_AND_C)) {
      Term quoted =
          isTermFlag(pair.arg(0)) && pair.arg(1) instanceof Value v
              ? Quotation.read(v, theory)
              : null;
      Bindings values =
          quoted == null || Tameness.isErratic(quoted, theory, List.of())
              ? null
              : assignment(pair.arg(2), Terms.variables(quoted), theory);
      if (quoted == null || values == null || !uses("REWRITE-CAR-V&C$")) {
        return call;
      }
      int mark = rewriter.trail.mark();
      Term value = normal(quoted, values, facts, aim);
      rewriter.trail.at(1, mark);
      return IF.of(pair, value, Num.ZERO);
    }
    Fn fn = totalFunction(pair.arg(0));
    if ((fn == null && !namesNothing(pair.arg(0))) || !uses("REWRITE-CAR-V&C-APPLY$")) {
      return call;
    }
    Term value = fn == null ? F : spread(fn, CAR::of);
    Term result =
        fn == IF
            ? IF.of(CAR.of(ARGS), value, Num.ZERO)
            : IF.of(MEMBER.of(F, ARGS), Num.ZERO, value);
    return normal(result, Bindings.of(ARGS, pair.arg(1)), facts, aim);
  }
}
