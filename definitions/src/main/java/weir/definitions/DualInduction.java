package weir.definitions;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Branch;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/** Reads the recursive calls of a body, and the induction dual to it (thesis, figure 4-1). */
final class DualInduction {
  private final List<Fn> clique;
  private final Types types;
  private final Runnable step;

  DualInduction(List<Fn> clique, Types types, Runnable step) {
    this.clique = clique;
    this.types = types;
    this.step = step;
  }

  boolean recurs(Term term) {
    return Terms.anyApp(term, app -> clique.contains(app.fn()));
  }

  /** Each recursive call with the tests of the top-level IFs that govern it. */
  List<Call> calls(Term body) {
    Set<Call> calls = new LinkedHashSet<>();
    collectCalls(body, List.of(), calls);
    return List.copyOf(calls);
  }

  private void collectCalls(Term term, List<Term> tests, Set<Call> calls) {
    // A call in a test is governed only by the tests above it, never by its own outcome.
    callsIn(term.is(IF) ? term.arg(0) : term).forEach(call -> calls.add(new Call(tests, call)));
    if (term.is(IF)) {
      collectCalls(term.arg(1), plus(tests, term.arg(0)), calls);
      collectCalls(term.arg(2), plus(tests, types.negate(term.arg(0), Facts.NONE)), calls);
    }
  }

  /** Every way through the top-level IFs, with the calls made in its tests and its result. */
  List<Branch> branches(Term body) {
    List<Branch> branches = new ArrayList<>();
    collectBranches(body, List.of(), branches);
    return branches;
  }

  private void collectBranches(Term term, List<Term> tests, List<Branch> branches) {
    if (term.is(IF)) {
      collectBranches(term.arg(1), plus(tests, term.arg(0)), branches);
      collectBranches(term.arg(2), plus(tests, types.negate(term.arg(0), Facts.NONE)), branches);
      return;
    }
    List<App> calls = List.of();
    for (Term test : tests) {
      calls = Lists.union(callsIn(test), calls);
    }
    branches.add(new Branch(tests, Lists.union(calls, callsIn(term))));
  }

  /** The recursive calls in the term: outer before inner, and right before left. */
  private List<App> callsIn(Term term) {
    List<App> calls = List.of();
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        calls = Lists.union(callsIn(arg), calls);
      }
      if (clique.contains(app.fn())) {
        calls = Lists.union(List.of(app), calls);
      }
    }
    return calls;
  }

  /**
   * An equal body in which each IF with a recursive call in a branch is at the top level, so that
   * its test governs the call even if it was written inside an argument or another test.
   */
  Term liftConditionals(Term term) {
    step.run();
    App inner = governingIf(term.is(IF) ? term.arg(0) : term);
    if (inner != null) {
      return liftConditionals(
          IF.of(
              inner.arg(0),
              Terms.replace(term, inner, inner.arg(1)),
              Terms.replace(term, inner, inner.arg(2))));
    }
    return term.is(IF)
        ? IF.of(term.arg(0), liftConditionals(term.arg(1)), liftConditionals(term.arg(2)))
        : term;
  }

  /** An equal term in which an IF stands for each connective that can spare a recursive call. */
  Term governed(Term term) {
    if (!(term instanceof App original) || !recurs(term)) {
      return term;
    }
    step.run();
    App app = (App) original.map(this::governed);
    // The result of a call seldom decides whether another ends, unless the other's arguments use
    // it.
    if (!(app.is(AND) || app.is(OR) || app.is(IMPLIES))
        || !recurs(app.arg(1))
        || (app.arg(0) instanceof App first
            && clique.contains(first.fn())
            && !Terms.contains(app.arg(1), first))) {
      return app;
    }
    Term second = original.arg(1);
    Term truth = types.isBoolean(second, Facts.NONE) ? app.arg(1) : NOT.of(NOT.of(app.arg(1)));
    return app.is(OR)
        ? IF.of(app.arg(0), T, truth)
        : IF.of(app.arg(0), truth, Core.truth(app.is(IMPLIES)));
  }

  private @Nullable App governingIf(Term term) {
    if (!(term instanceof App app) || app.ifCount() == 0) {
      return null;
    }
    if (app.fn() == IF && (recurs(app.arg(1)) || recurs(app.arg(2)))) {
      return app;
    }
    for (Term arg : app.args()) {
      App found = governingIf(arg);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static List<Term> plus(List<Term> tests, Term test) {
    return Lists.concat(tests, List.of(test));
  }
}
