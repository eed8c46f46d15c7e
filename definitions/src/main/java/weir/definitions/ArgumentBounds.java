package weir.definitions;

import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * Makes induction lemmas from argument-bounded functions (Walther; thesis, 4.3.4).
 *
 * <p>A function is bounded by an argument if its result is never the larger. Each bound is
 * conjectured and then proved, with the bounds of the function's own callees and the user's lemmas
 * at hand, so a bound that shows only through a lemma is found too.
 */
final class ArgumentBounds {
  private static final int DEEPEST = 3;

  private record Bound(Fn size, Fn fn, int position) {}

  private final Obligations prover;
  private final Name label;
  private final boolean sums;
  private final Set<Bound> tried = new HashSet<>();
  private final Set<Name> used = new LinkedHashSet<>();
  private Theory theory;

  /**
   * Bounds for use in one definition, whose name labels them.
   *
   * @param sums whether a function that joins two arguments may be bounded by their sum
   */
  ArgumentBounds(Theory theory, Name label, Obligations prover, boolean sums) {
    this.sums = sums;
    this.theory = theory;
    this.label = label;
    this.prover = prover;
  }

  /** The theory with every bound proved so far. */
  Theory theory() {
    return theory;
  }

  /** What the proofs of the bounds used. */
  Set<Name> used() {
    return used;
  }

  /**
   * Proves what bounds it can for the functions that lie between the term and the variables.
   *
   * @return whether any recursive function lies there
   */
  boolean establish(Fn size, Term term, Set<Var> variables) {
    return establish(size, term, variables, 0);
  }

  private boolean establish(Fn size, Term term, Set<Var> variables, int depth) {
    if (!(term instanceof App app) || depth > DEEPEST) {
      return false;
    }
    boolean any = false;
    Definition definition = theory.info(app.fn()).definition();
    for (int i = app.fn() == IF ? 1 : 0; i < app.args().length; i++) {
      if (Collections.disjoint(Terms.variables(app.arg(i)), variables)) {
        continue;
      }
      any |= establish(size, app.arg(i), variables, depth);
      if (definition != null && worthBounding(app.fn())) {
        any = true;
        Bound bound = new Bound(size, app.fn(), i);
        if (tried.add(bound)) {
          establish(size, definition.normalBody(), Set.of(definition.formals().get(i)), depth + 1);
          conjecture(bound, definition);
        }
      }
    }
    return any;
  }

  /** Linear arithmetic already knows the sums and differences, and no product is bounded. */
  private static boolean worthBounding(Fn fn) {
    return fn != PLUS && fn != DIFFERENCE && fn != TIMES && fn != LESSP;
  }

  private void conjecture(Bound bound, Definition definition) {
    Term call = bound.fn().of(definition.formals());
    Var argument = definition.formals().get(bound.position());
    boolean numeric =
        bound.size() == COUNT
            && theory.info(bound.fn()).type().set() == TypeSet.NUMBER
            && theory.info(bound.fn()).type().arguments() == 0;
    // COUNT of a number rewrites to the number, so a rule about that COUNT would never fire.
    Term formula =
        NOT.of(
            numeric
                ? LESSP.of(argument, call)
                : LESSP.of(bound.size().of(argument), bound.size().of(call)));
    if (!adopt(formula)
        && sums
        && !numeric
        && call instanceof App app
        && app.args().length == 2
        && tried.add(new Bound(bound.size(), bound.fn(), -1))) {
      Term sum = PLUS.of(bound.size().of(app.arg(0)), bound.size().of(app.arg(1)));
      adopt(NOT.of(LESSP.of(sum, bound.size().of(call))));
    }
  }

  private boolean adopt(Term formula) {
    Obligations.Attempt attempt =
        prover.prove(theory, List.of(formula), Obligations.Means.INDUCTION);
    if (attempt.proved()) {
      used.addAll(attempt.used());
      theory = prover.withBound(theory, label, formula, attempt);
    }
    return attempt.proved();
  }
}
