package weir.search.library;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Problem;
import weir.search.graph.Statement;
import weir.waterfall.limits.Budget;

/**
 * The theorems of the libraries that bear on a goal, restated of the user's functions and assumed.
 *
 * <p>A proof that is found in {@link #theory} is no proof yet. {@link Repayment} makes it one, by
 * proving in the user's theory each of these that it used.
 */
final class Loan {
  /** Linear arithmetic sees to these, so their theorems alone are no reason to borrow. */
  private static final Set<Fn> LINEAR = Set.of(PLUS, DIFFERENCE, LESSP);

  static final List<Fn> DIVISION = List.of(QUOTIENT, REMAINDER);

  /** The library's theorem behind each assumption; for a bridge there is none. */
  final IdentityHashMap<Statement, Catalogue.Theorem> origins = new IdentityHashMap<>();

  final List<Statement> assumed = new ArrayList<>();
  final List<Likeness> likenesses;
  Theory theory;

  private final Theory library;
  private final Map<Fn, Likeness> byKnown = new HashMap<>();
  private final Set<Fn> inPlay;
  private boolean worthwhile;

  Loan(Problem problem, Catalogue catalogue, Budget budget) {
    this.theory = problem.theory();
    this.library = catalogue.definitions();
    this.likenesses = Likeness.find(problem.goal(), theory, library, budget);
    this.inPlay = Conjectures.reached(problem.goal(), theory);
    for (Likeness likeness : likenesses) {
      Set<Fn> within = Conjectures.reached(likeness.known(), library);
      inPlay.addAll(Lists.filter(within, this::isBuiltIn));
      if (isBuiltIn(likeness.known().fn())) {
        assume(likeness.bridge(theory), true, nameOf(likeness), budget);
      } else {
        byKnown.putIfAbsent(likeness.known().fn(), likeness);
      }
    }
    if (inPlay.contains(QUOTIENT) || inPlay.contains(REMAINDER)) {
      inPlay.addAll(List.of(QUOTIENT, REMAINDER, TIMES));
    }
    catalogue.theorems().forEach(theorem -> offer(theorem, budget));
  }

  /** Whether the libraries have anything to say that the prover does not know already. */
  boolean isWorthwhile() {
    return worthwhile;
  }

  boolean divides() {
    return inPlay.contains(QUOTIENT);
  }

  static String nameOf(Likeness likeness) {
    return likeness.own().fn().name() + "-IS-" + likeness.known().fn().name();
  }

  private boolean isBuiltIn(Fn fn) {
    return library.info(fn).name().event() == 0;
  }

  private void offer(Catalogue.Theorem theorem, Budget budget) {
    Term opened = Conjectures.opened(theorem.formula(), library);
    List<Fn> recursive =
        Lists.filter(
            Terms.functions(opened),
            fn -> library.info(fn).recursion() != null && !LINEAR.contains(fn));
    if (!Lists.all(
        recursive, fn -> isBuiltIn(fn) ? inPlay.contains(fn) : byKnown.containsKey(fn))) {
      return;
    }
    boolean restates = !Lists.all(recursive, this::isBuiltIn);
    if (restates || theory.findName(theorem.name()) == null) {
      Set<Term> guards = new LinkedHashSet<>();
      Term formula = restates ? restated(opened, guards) : theorem.formula();
      String name = restates ? theorem.stem() : theorem.name();
      origins.put(
          assume(Literals.implication(List.copyOf(guards), formula), theorem.rule(), name, budget),
          theorem);
      worthwhile |= restates || recursive.contains(REMAINDER) || recursive.contains(QUOTIENT);
    }
  }

  private Term restated(Term term, Set<Term> guards) {
    if (!(term instanceof App call)) {
      return term;
    }
    Term inner = call.map(arg -> restated(arg, guards));
    Likeness likeness = byKnown.get(call.fn());
    return likeness == null ? inner : likeness.restated((App) inner, guards);
  }

  private Statement assume(Term formula, boolean rule, String name, Budget budget) {
    Statement statement =
        Statement.of(new Conjecture(formula, rule, null), name, theory, budget.clock());
    budget.spend(formula.nodes());
    assumed.add(statement);
    theory = statement.after();
    return statement;
  }
}
