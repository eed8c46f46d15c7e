package weir.waterfall.simplify;

import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.shells.types.Facts;
import weir.waterfall.linear.Premises;
import weir.waterfall.linear.Support;
import weir.waterfall.linear.Tableau;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;

/**
 * Where the rewriter is within one clause.
 *
 * <p>All that is held here is true in any model that makes every literal of the clause F. The
 * simplifier needs no more: if the new clauses are true in such a model, there is no such model.
 */
final class Situation {
  /** The lists that every step reads are arrays, which cost no call to look at. */
  static final Term[] NO_TERMS = {};

  final Trail trail;

  /** The clause's arithmetic. */
  Tableau tableau = Tableau.EMPTY;

  /** Literals whose inequalities are not to be used, lest a literal rewrite itself away. */
  Support ignored = Support.NONE;

  /** The literal being rewritten; T while the tableau is being built. */
  Term literal = T;

  /** While the tableau is being built, the clause; otherwise empty. */
  Term[] denied = NO_TERMS;

  /** While the tableau is being built, the facts of the whole clause. */
  @Nullable Facts outlook;

  /** The negations of the hypotheses being relieved, innermost last. */
  final List<Term> ancestors = new ArrayList<>();

  /** Variables that enclosing FOR loops bind. */
  final List<Var> bound = new ArrayList<>();

  /** The one way in which assumed equivalences are to be used; null for the usual order. */
  Equivalences.@Nullable Direction substitution;

  /** Whether linear arithmetic has settled anything. */
  boolean usedArithmetic;

  /** The hypotheses that have been forced on the way to this clause, and in it so far. */
  Set<Term> forcedBefore = Set.of();

  final Set<Term> forced = new LinkedHashSet<>();

  /** How many of a rule's questions are being answered, one within another. */
  int inquiries;

  final List<Term> clause;
  private final Subterms inClause;
  private final Subterms inRoot;
  private final Term[] expanded;
  private final Term[] kept;

  Situation(
      List<Term> clause, Subterms inRoot, List<Term> expanded, List<Term> kept, boolean recording) {
    this.trail = new Trail(recording);
    this.clause = clause;
    this.inClause = new Subterms(clause);
    this.inRoot = inRoot;
    this.expanded = expanded.toArray(NO_TERMS);
    this.kept = kept.toArray(NO_TERMS);
  }

  Premises premises(Workspace workspace, Facts facts) {
    return new Premises(
        workspace.types(),
        facts,
        outlook,
        Arrays.asList(denied),
        workspace.hints().has(Hints.Flag.MULTIPLY_OUT),
        trail.recording);
  }

  boolean clauseHas(Term term) {
    return inClause.contains(term);
  }

  /** Whether the term is in the goal from which this run of simplification started. */
  boolean rootHas(Term term) {
    return inRoot.contains(term);
  }

  /** A hypothesis is forced once, or the case in which it fails would be split again. */
  boolean mayForce(Term condition) {
    boolean allowed = !forcedBefore.contains(condition);
    if (allowed) {
      forced.add(condition);
    }
    return allowed;
  }

  boolean mustExpand(App call) {
    for (Term wanted : expanded) {
      if (wanted.is(call.fn()) && Hints.describes(wanted, call)) {
        return true;
      }
    }
    return false;
  }

  boolean isKept(App call) {
    return has(kept, call);
  }

  boolean denies(Term literal) {
    return has(denied, literal);
  }

  private static boolean has(Term[] terms, Term wanted) {
    for (Term term : terms) {
      if (term.equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The instance of the call, if it is part of an induction hypothesis that is to be kept. */
  @Nullable Term keptInstance(App call, Bindings bindings) {
    for (Term term : kept) {
      if (term.is(call.fn())) {
        Term instance = bindings.apply(call);
        return has(kept, instance) ? instance : null;
      }
    }
    return null;
  }

  /** Whether anything is assumed about the variable, or it appears in the goal. */
  boolean constrains(Var variable, Facts facts) {
    for (Facts at = facts; at != Facts.NONE; at = at.rest()) {
      if (Terms.contains(at.term(), variable)) {
        return true;
      }
    }
    return bound.contains(variable)
        || Terms.anyContains(clause, variable)
        || Terms.anyContains(ancestors, variable)
        || tableau.mentions(variable);
  }
}
