package weir.logic.term;

import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Terms as objects of the logic, for EVAL$ and metafunctions. */
public final class Quotation {
  private Quotation() {}

  /** The preferred quotation of the term. */
  public static Value of(Term term) {
    if (term instanceof Var v) {
      return Sym.of(v.name());
    }
    if (term instanceof Value value) {
      return new Cons(Sym.QUOTE, new Cons(value, NIL));
    }
    App app = (App) term;
    Value quoted = app.quoted;
    if (quoted == null) {
      Value args = NIL;
      for (int i = app.args().length - 1; i >= 0; i--) {
        args = new Cons(of(app.args()[i]), args);
      }
      quoted = new Cons(Sym.of(app.fn().name()), args);
      app.quoted = quoted;
    }
    return quoted;
  }

  /** The term of which the value is a quotation; null if there is none. */
  public static @Nullable Term read(Value value, Signature signature) {
    if (value instanceof Sym symbol) {
      return Var.isName(symbol.name()) ? Var.of(symbol.name()) : null;
    }
    if (!(value.car() instanceof Sym head) || value.end() != NIL) {
      return null;
    }
    List<Value> parts = value.cdr().elements();
    if (head == Sym.QUOTE) {
      return parts.size() == 1 ? parts.get(0) : null;
    }
    Fn fn = signature.function(head.name());
    if (fn == null || fn.arity() != parts.size()) {
      return null;
    }
    Term[] args = new Term[parts.size()];
    for (int i = 0; i < args.length; i++) {
      Term arg = read(parts.get(i), signature);
      if (arg == null) {
        return null;
      }
      args[i] = arg;
    }
    return fn.of(args);
  }

  /** The term for the list that pairs each variable's name with its value. */
  public static Term standardAlist(List<Var> variables) {
    List<Term> pairs = new ArrayList<>();
    for (Var variable : variables) {
      pairs.add(CONS.of(Sym.of(variable.name()), variable));
    }
    return Terms.list(pairs, NIL);
  }

  /** The call of FOR that {@code (FOR v IN range WHEN test op body)} abbreviates. */
  public static Term loop(Var v, Term range, Term test, Term op, Term body) {
    List<Var> free = new ArrayList<>(Terms.variables(List.of(test, body)));
    free.remove(v);
    free.sort(Comparator.comparing(Var::name));
    return FOR.of(of(v), range, of(test), op, of(body), standardAlist(free));
  }
}
