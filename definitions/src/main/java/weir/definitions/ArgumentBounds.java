package weir.definitions;

import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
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

  private record Bound(Fn size, Term part, int position) {}

  private final Obligations prover;
  private final Name label;
  private final boolean wide;
  private final Set<Bound> tried = new HashSet<>();
  private final Map<Term, Boolean> guesses = new HashMap<>();
  private final Set<Name> used = new LinkedHashSet<>();
  private Theory theory;

  /**
   * Bounds for use in one definition, whose name labels them.
   *
   * @param wide whether to try all the {@link PartBounds}, and not the thesis's alone
   */
  ArgumentBounds(Theory theory, Name label, Obligations prover, boolean wide) {
    this.wide = wide;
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
    return establish(size, List.of(), wide ? opened(term, theory) : term, variables, 0);
  }

  /** The term with the user's non-recursive functions unfolded. */
  static Term opened(Term term, Theory theory) {
    return opened(term, theory, DEEPEST);
  }

  private static Term opened(Term term, Theory theory, int depth) {
    Term inner = term instanceof App app ? app.map(arg -> opened(arg, theory, depth)) : term;
    FnInfo info = inner instanceof App call ? theory.info(call.fn()) : null;
    Definition definition = info == null || info.name().event() == 0 ? null : info.definition();
    return definition == null || definition.recursion() != null || depth == 0
        ? inner
        : definition.bind((App) inner).apply(opened(definition.normalBody(), theory, depth - 1));
  }

  /**
   * The same, for a field of the term.
   *
   * @param path the accessors that lead to it, the innermost first
   */
  private boolean establish(Fn size, List<Fn> path, Term term, Set<Var> variables, int depth) {
    if (!(term instanceof App app) || depth > DEEPEST) {
      return false;
    }
    if (!path.isEmpty() && app.is(path.get(0).shell().constructor())) {
      return establish(
          size, Lists.without(path, 0), app.arg(path.get(0).field()), variables, depth);
    }
    boolean any = false;
    Definition definition = theory.info(app.fn()).definition();
    List<Fn> inner =
        wide && app.fn().op() == Op.ACCESSOR
            ? Lists.concat(List.of(app.fn()), path)
            : app.is(IF) ? path : List.of();
    for (int i = app.fn() == IF ? 1 : 0; i < app.args().length; i++) {
      if (Collections.disjoint(Terms.variables(app.arg(i)), variables)) {
        continue;
      }
      any |= establish(size, inner, app.arg(i), variables, depth);
      if (definition != null && worthBounding(app.fn())) {
        any = true;
        Term part = app.fn().of(definition.formals());
        // A field gets a bound of its own, since a size is not opened on a helper's result.
        for (Fn accessor : path) {
          part = accessor.of(part);
        }
        Bound bound = new Bound(size, part, i);
        if (tried.add(bound)) {
          Set<Var> formal = Set.of(definition.formals().get(i));
          establish(size, List.of(), definition.normalBody(), formal, depth + 1);
          if (!path.isEmpty()) {
            establish(size, path, definition.normalBody(), formal, depth + 1);
            establish(size, path.subList(0, path.size() - 1), term, variables, depth);
          }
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
    Var argument = definition.formals().get(bound.position());
    Rule.Type type = theory.info(definition.fn()).type();
    // COUNT of a number rewrites to the number, so a rule about that COUNT would never fire.
    if (type.set() == TypeSet.NUMBER && type.arguments() == 0) {
      adopt(
          NOT.of(
              bound.size() == COUNT
                  ? LESSP.of(argument, bound.part())
                  : LESSP.of(bound.size().of(argument), bound.size().of(bound.part()))));
    } else if (wide) {
      for (List<Term> ladder :
          PartBounds.ladders(bound.size(), bound.part(), argument, definition.formals())) {
        Lists.any(ladder, this::confirm);
      }
      // The strict bounds are worth trying only where the weak one holds.
      Lists.all(
          PartBounds.ofTypedField(bound.size(), bound.part(), argument, theory),
          ladder -> Lists.any(ladder, this::confirm));
    } else {
      adopt(NOT.of(LESSP.of(bound.size().of(argument), bound.size().of(bound.part()))));
    }
  }

  /** Adopts a guess that passes its tests, unless that has been tried. */
  private boolean confirm(Term guess) {
    return guesses.computeIfAbsent(
        guess, key -> prover.counterexample(theory, List.of(guess)) == null && adopt(guess));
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
