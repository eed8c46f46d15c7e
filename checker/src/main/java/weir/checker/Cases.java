package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * The steps that are checked by going through the cases of some IFs, in a fixed order. Each split
 * is on a test and its denial, or on the literals of a clause that holds, and every case must
 * close. So the order, and what is left out of the agenda, bear only on whether a proof is found.
 */
final class Cases {
  private static final Set<Fn> EXPANDED = Set.of(AND, OR, NOT, IMPLIES, IFF, FIX, ZEROP, NLISTP);
  private static final long MOST_CASES = 50_000_000;

  /** Terms that are assumed to have truth values, and have yet to be taken apart. */
  private record Agenda(Term term, boolean truth, @Nullable Agenda rest) {}

  private final Context context;
  private long cases;

  Cases(Context context) {
    this.context = context;
  }

  private void count() {
    Deadline.poll();
    require(++cases < MOST_CASES, "a step has too many cases");
  }

  /** Whether the assumptions contradict the clauses, which are known to hold. */
  boolean close(List<List<Term>> clauses) {
    if (context.refutes(clauses) || Congruence.refutes(context, clauses)) {
      return true;
    }
    Agenda all = null;
    for (Term term : context.terms()) {
      boolean truth = context.knows(term, true);
      all = truth || context.knows(term, false) ? new Agenda(term, truth, all) : all;
    }
    return split(all, null, clauses);
  }

  /** Whether the term has the truth value. */
  boolean shows(Term term, boolean truth) {
    return context.knows(term, truth) || context.under(term, !truth, () -> close(List.of()));
  }

  /** As {@link #close}, in each way that the literal, which is assumed F, can be so. */
  boolean split(Term literal, List<List<Term>> clauses) {
    return split(new Agenda(literal, false, null), null, clauses);
  }

  private boolean split(@Nullable Agenda agenda, @Nullable Agenda later, List<List<Term>> clauses) {
    count();
    if (context.refutes(clauses)) {
      return true;
    }
    for (Agenda at = agenda; at != null; at = at.rest) {
      if (lifted(at.term) instanceof App choice) {
        return branch(choice, 1, at, later, clauses) && branch(choice, 2, at, later, clauses);
      }
    }
    return later != null
        ? split(later, null, clauses)
        : Congruence.refutes(context, clauses) || (!clauses.isEmpty() && exhaust(clauses));
  }

  private boolean branch(
      App choice, int side, Agenda at, @Nullable Agenda later, List<List<Term>> clauses) {
    Agenda rest = new Agenda(choice.arg(side), at.truth, at.rest);
    // Of a conjunction that fails at its second part, the first seldom matters.
    boolean defer =
        choice.arg(3 - side) == Core.truth(at.truth) && !(choice.arg(side) instanceof Value);
    return context.under(
        choice.arg(0),
        side == 1,
        () -> {
          context.assume(choice.arg(side), at.truth);
          Agenda test = new Agenda(choice.arg(0), side == 1, defer ? later : rest);
          return split(defer ? rest : test, defer ? test : later, clauses);
        });
  }

  /** An IF with the term's truth value; null if the term has no cases. */
  private static @Nullable Term lifted(Term term) {
    Term view = term instanceof App call ? Context.view(call) : null;
    if (view != null || term.ifCount() == 0) {
      return view;
    }
    Term inner = firstIf(term);
    return IF.of(
        inner.arg(0),
        Terms.replace(term, inner, inner.arg(1)),
        Terms.replace(term, inner, inner.arg(2)));
  }

  private static Term firstIf(Term term) {
    return term.is(IF)
        ? term
        : firstIf(
            Lists.filter(Arrays.asList(((App) term).args()), arg -> arg.ifCount() > 0).get(0));
  }

  /** As {@link #close}, in each way that the clauses can hold, taken in order. */
  boolean exhaust(List<List<Term>> clauses) {
    count();
    if (context.refutes(clauses)) {
      return true;
    }
    for (int i = 0; i < clauses.size(); i++) {
      List<Term> clause = clauses.get(i);
      List<List<Term>> rest = clauses.subList(i + 1, clauses.size());
      if (!Lists.any(clause, literal -> context.knows(literal, true))) {
        return context.tentatively(
            () ->
                Lists.all(
                    clause,
                    literal -> {
                      boolean closed = context.under(literal, true, () -> exhaust(rest));
                      context.assume(literal, false);
                      return closed;
                    }));
      }
    }
    return close(List.of());
  }

  /** Whether the terms are equal; if {@code truthOnly}, whether both or neither is F. */
  boolean equal(Term first, Term second, boolean truthOnly) {
    if (context.isAbsurd()
        || first.equals(second)
        || (!(second instanceof Value && truthOnly)
            && context.knows(EQUAL.of(first, second), true))) {
      return true;
    }
    Term a = reduce(first, truthOnly);
    Term b = reduce(second, truthOnly);
    if (a.equals(b) || a.ifCount() + b.ifCount() == 0) {
      return a.equals(b)
          || (second instanceof Value
              && first.ifCount() == 0
              && shows((truthOnly ? IFF : EQUAL).of(first, second), true))
          || shows((truthOnly ? IFF : EQUAL).of(a, b), true);
    }
    return inBothCases(a.ifCount() > 0 ? a : b, () -> equal(a, b, truthOnly));
  }

  /** Whether the check passes with the reduced term's first test true, and with it F. */
  boolean inBothCases(Term reduced, Supplier<Boolean> check) {
    count();
    Term test = reduced;
    while (test.ifCount() > 0) {
      test = firstIf(test).arg(0);
    }
    return context.under(test, true, check) && context.under(test, false, check);
  }

  /**
   * An equal term with the connectives defined away and the known tests decided, down to its first
   * open IFs.
   */
  Term reduce(Term term, boolean truthOnly) {
    if (term.is(IF)) {
      Term test = reduce(term.arg(0), true);
      return test instanceof Value
          ? reduce(term.arg(test != F ? 1 : 2), truthOnly)
          : ((App) term).with(0, test);
    }
    if (term instanceof App call && EXPANDED.contains(call.fn())) {
      Symbol symbol = context.scope.symbol(call.fn());
      return reduce(
          Bindings.of(symbol.formals, call.args()).apply(requireNonNull(symbol.body)), truthOnly);
    }
    Term known = settle(term, truthOnly);
    Term reduced = known instanceof App call ? call.map(arg -> reduce(arg, false)) : known;
    return reduced == known ? known : settle(reduced, truthOnly);
  }

  private Term settle(Term term, boolean truthOnly) {
    TypeSet type = context.type(term);
    return type == TypeSet.FALSE
        ? F
        : type == TypeSet.TRUE || (truthOnly && type.disjoint(TypeSet.FALSE)) ? T : term;
  }
}
