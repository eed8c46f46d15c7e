package weir.waterfall.quantifiers;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.proof.Budget;

/**
 * Removes the quantifiers from a formula. One that asserts existence becomes a new function of the
 * variables that it depends on; one that asserts universality becomes a new free variable. The
 * result follows from the formula, once the new functions are chosen well.
 */
public final class Skolemiser {
  /** Binds its first argument. It is syntax, and never reaches a theory. */
  public static final Fn FORALL = new Fn("FORALL", 2, -1);

  /** As {@link #FORALL}. */
  public static final Fn EXISTS = new Fn("EXISTS", 2, -2);

  /** Makes the Skolem functions. */
  public interface Functions {
    Fn fresh(String stem, int arity);
  }

  private final List<Var> formals;
  private final Functions functions;
  private final Set<Var> taken;
  private final Budget budget;
  private final List<Term> replacements = new ArrayList<>();

  /** A Skolemiser for formulas whose free variables are the formals. */
  public Skolemiser(List<Var> formals, Functions functions, Budget budget) {
    this.budget = budget;
    this.formals = formals;
    this.functions = functions;
    this.taken = new HashSet<>(formals);
  }

  /**
   * A variable to bind. No user can write it and no other quantifier has it, so substitution
   * captures nothing.
   */
  public static Var bound(Var written, String place) {
    return Var.of(stem(written) + "#" + place);
  }

  /** The name that the user wrote for a bound variable. */
  public static String stem(Var bound) {
    int mark = bound.name().indexOf('#');
    return mark < 0 ? bound.name() : bound.name().substring(0, mark);
  }

  public static boolean isQuantifier(Term term) {
    return term.is(FORALL) || term.is(EXISTS);
  }

  public static boolean isQuantified(Term term) {
    return Terms.anyApp(term, Skolemiser::isQuantifier);
  }

  /** The variables that no quantifier of the term binds. */
  public static Set<Var> freeVariables(Term term) {
    Set<Var> free = Terms.variables(term);
    Terms.forEachApp(
        term,
        app -> {
          if (isQuantifier(app)) {
            free.remove(app.arg(0));
          }
        });
    return free;
  }

  /** Whether every quantifier lies under connectives and quantifiers alone. */
  public static boolean isFormula(Term term) {
    if (!isQuantified(term)) {
      return true;
    }
    App app = (App) term;
    boolean logical =
        isQuantifier(app) || List.of(NOT, AND, OR, IMPLIES, IFF, IF).contains(app.fn());
    return logical && Lists.all(Arrays.asList(app.args()), Skolemiser::isFormula);
  }

  /** A consequence of the formula if {@code asserted}; otherwise a term that implies it. */
  public Term skolemise(Term formula, boolean asserted) {
    if (!isQuantified(formula)) {
      return formula;
    }
    budget.spend(formula.nodes());
    App app = (App) formula;
    if (isQuantifier(app)) {
      Var bound = (Var) app.arg(0);
      Term value = app.is(FORALL) == asserted ? variable(bound) : witness(app);
      replacements.add(value);
      return skolemise(Bindings.of(bound, value).apply(app.arg(1)), asserted);
    }
    if (app.is(IFF)) {
      return skolemise(
          AND.of(IMPLIES.of(app.arg(0), app.arg(1)), IMPLIES.of(app.arg(1), app.arg(0))), asserted);
    }
    if (app.is(IF) && isQuantified(app.arg(0))) {
      return skolemise(
          AND.of(IMPLIES.of(app.arg(0), app.arg(1)), OR.of(app.arg(0), app.arg(2))), asserted);
    }
    Term[] args = new Term[app.args().length];
    for (int i = 0; i < args.length; i++) {
      args[i] = skolemise(app.arg(i), asserted != (i == 0 && (app.is(NOT) || app.is(IMPLIES))));
    }
    return app.fn().of(args);
  }

  /** What has taken the place of each quantifier's variable, in order. */
  public List<Term> replacements() {
    return replacements;
  }

  private Var variable(Var bound) {
    Var fresh = Var.of(stem(bound));
    for (int i = 1; !taken.add(fresh); i++) {
      fresh = Var.of(stem(bound) + "-" + i);
    }
    return fresh;
  }

  /**
   * The witness may depend on every variable that is free in its formula, or it could not always be
   * chosen.
   */
  private Term witness(App quantified) {
    Set<Var> free = freeVariables(quantified);
    List<Var> others = Lists.filter(free, v -> !formals.contains(v));
    others.sort(Comparator.comparing(Var::name));
    List<Var> args = Lists.concat(Lists.filter(formals, free::contains), others);
    return functions.fresh(stem((Var) quantified.arg(0)), args.size()).of(args);
  }
}
