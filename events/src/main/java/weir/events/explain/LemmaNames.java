package weir.events.explain;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.List;
import java.util.function.Function;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.search.conjecture.Conjectures;
import weir.waterfall.linear.Lineariser;

/** Says in a few words what a lemma is about, for its name. */
public final class LemmaNames {
  private LemmaNames() {}

  /**
   * The words, such as len, of and append.
   *
   * @param naming the user's name for a function
   */
  public static List<String> about(Term formula, Function<Fn, String> naming) {
    List<Term> clause = Conjectures.clause(formula);
    Term claim = Literals.atom(clause.get(clause.size() - 1));
    boolean sided = claim.is(EQUAL) || claim.is(IFF) || Lineariser.isComparison(claim);
    List<Term> sides = sided ? Terms.parts(claim) : List.of(claim);
    List<App> calls = sides.stream().flatMap(side -> telling(side).stream()).toList();
    if (calls.isEmpty()) {
      return List.of("lemma");
    }
    App outer = calls.get(0);
    String subject = naming.apply(outer.fn());
    List<App> inner = Lists.filter(telling(outer), call -> call != outer);
    if (Lineariser.isComparison(claim)) {
      return inner.isEmpty()
          ? List.of(subject, "bound")
          : List.of(subject, "of", naming.apply(inner.get(0).fn()), "bound");
    }
    if (sided && Lists.all(calls, call -> call.is(outer.fn())) && outer.fn().arity() == 2) {
      if (calls.size() == 2 && claim.arg(1).equals(outer.fn().of(outer.arg(1), outer.arg(0)))) {
        return List.of(subject, "commutes");
      }
      if (calls.size() == 4 && Terms.variables(claim).size() == 3) {
        return List.of(subject, "associates");
      }
    }
    if (!inner.isEmpty()) {
      String object = naming.apply(inner.get(0).fn());
      boolean kept = !sided && Lists.any(clause, l -> l.is(NOT) && l.arg(0).is(outer.fn()));
      return kept && clause.size() > 1 && !clause.get(clause.size() - 1).is(NOT)
          ? List.of(object, "keeps", subject)
          : List.of(subject, "of", object);
    }
    List<App> others = sided ? Lists.filter(calls, call -> !call.is(outer.fn())) : List.<App>of();
    if (!others.isEmpty()) {
      return List.of(subject, "is", naming.apply(others.get(0).fn()));
    }
    List<App> given =
        Lists.without(clause, clause.size() - 1).stream()
            .flatMap(literal -> telling(literal).stream())
            .filter(call -> !call.is(outer.fn()))
            .toList();
    return given.isEmpty()
        ? List.of(subject, "law")
        : List.of(subject, "if", naming.apply(given.get(0).fn()));
  }

  /** The calls that say what a term is about, the outermost first. */
  private static List<App> telling(Term term) {
    return Terms.apps(
        term,
        call ->
            call.fn().op() != Op.RECOGNIZER
                && !List.of(IF, EQUAL, NOT, AND, OR, IMPLIES, IFF, FIX, LESSP).contains(call.fn())
                && call.fn() != Lisp.LESS
                && !(call.fn().inShell() && call == term));
  }
}
