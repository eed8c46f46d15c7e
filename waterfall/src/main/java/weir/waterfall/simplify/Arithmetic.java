package weir.waterfall.simplify;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.waterfall.linear.ConditionalSums;
import weir.waterfall.linear.LinearArithmetic;
import weir.waterfall.linear.Lineariser;
import weir.waterfall.linear.Support;
import weir.waterfall.linear.Tableau;
import weir.waterfall.proof.Hints;

/** Joins the rewriter to linear arithmetic, each of which calls the other. */
final class Arithmetic {
  /**
   * With fewer IFs a literal has at most 128 cases, and splitting it is quick and loses nothing.
   */
  private static final int MANY_IFS = 8;

  /** How a literal cannot be F, given the bounds, which need nothing from the clause. */
  record Bounded(Support support, List<Term> bounds, Refutation proof) {}

  private final Rewriter rewriter;
  private final Situation situation;
  private final boolean available;

  Arithmetic(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.situation = rewriter.situation;
    this.available = !rewriter.workspace.hints().has(Hints.Flag.NO_BUILT_IN_ARITH);
  }

  private LinearArithmetic procedure(Facts facts) {
    return new LinearArithmetic(
        situation.premises(rewriter.workspace, facts),
        (rule, atom, tableau) -> instantiate(rule, atom, tableau, facts),
        situation.ignored,
        rewriter.workspace.budget());
  }

  /**
   * The clause's tableau. It is built without the clause's facts, so that each inequality is tied
   * to the literals it needs; then lemmas are tried again with them, in case that refutes the
   * clause.
   */
  Tableau tableau(List<Term> clause, Facts facts) {
    if (!available) {
      return Tableau.EMPTY;
    }
    situation.denied = clause.toArray(Situation.NO_TERMS);
    situation.outlook = facts;
    // Nearly every lemma about rationals has hypotheses about types, which only the facts relieve.
    boolean typed = rewriter.workspace.scope().hasRationals();
    Tableau tableau = procedure(typed ? facts : Facts.NONE).deny(clause);
    if (tableau.contradiction() == null) {
      Tableau informed = procedure(facts).revisit(tableau);
      tableau = typed || informed.contradiction() != null ? informed : tableau;
    }
    situation.denied = Situation.NO_TERMS;
    situation.outlook = null;
    return tableau;
  }

  /** Proves a comparison of sums with many IFs from bounds on them; null if it is not so proved. */
  @Nullable Bounded byBounds(Term literal, Facts facts) {
    if (!available || literal.ifCount() < MANY_IFS || rewriter.workspace.scope().hasRationals()) {
      return null;
    }
    Term atom = literal;
    boolean truth = false;
    for (;
        atom.is(NOT) || (atom.is(IF) && atom.arg(1) == F && atom.arg(2) == T);
        atom = atom.arg(0)) {
      truth = !truth;
    }
    ConditionalSums sums =
        new ConditionalSums(
            situation.premises(rewriter.workspace, facts), rewriter.workspace.budget());
    Tableau tableau = procedure(facts).assumeRelaxed(atom, truth, sums, situation.tableau);
    Support support = tableau.contradiction();
    // A literal that is its own bound would come back as a goal for ever.
    return support == null
            || !support.assumptions().isEmpty()
            || Lists.any(sums.bounds(), bound -> bound.ifCount() >= literal.ifCount())
        ? null
        : new Bounded(support, sums.bounds(), tableau.refutation());
  }

  /**
   * The test, or its truth value if arithmetic settles it. ACL2's types tell 0 from the positive
   * numbers, and its books rely on that to open definitions; here arithmetic must stand in. So it
   * must for a recursion on the integers, whose base case no type tells.
   */
  Term settleTest(Term test, Facts facts) {
    if (!(test instanceof App call)
        || rewriter.unfolder.depth() == 0
        || !(isOrder(call)
            || (call.is(EQUAL)
                && call.arg(1) == Num.ZERO
                && rewriter.workspace.scope().hasRationals()))
        || rewriter.types.settle(call, facts) instanceof Value) {
      return test;
    }
    Term settled = decide(call, facts, Aim.REFUTE);
    settled = settled == null && isOrder(call) ? decide(call, facts, Aim.PROVE) : settled;
    return settled != null ? settled : test;
  }

  private static boolean isOrder(App call) {
    return call.is(Lisp.LESS) || call.is(INT_LESS);
  }

  /** The hoped-for truth value of the call, if the opposite contradicts the tableau. */
  @Nullable Term decide(App call, Facts facts, Aim aim) {
    Term atom = Literals.atom(call);
    if (!available
        || !(Lineariser.isComparison(atom) || atom.is(EQUAL))
        || (call.fn() == LESSP && rewriter.unfolder.isOpen(LESSP))) {
      return null;
    }
    boolean supposed = aim == Aim.REFUTE;
    Term literal = situation.literal;
    if (call.equals(Literals.atom(literal)) && supposed == literal.is(NOT)) {
      return null;
    }
    Tableau supposing = procedure(facts).assume(call, supposed, situation.tableau);
    Support refutation = supposing.contradiction();
    if (refutation == null) {
      return null;
    }
    // The side conditions ride on the trail up to the clause, which is then split on them.
    rewriter.trail.add(refutation);
    rewriter.trail.note(Conversion.decided(!supposed, supposing.refutation()));
    situation.usedArithmetic = true;
    return Core.truth(!supposed);
  }

  private LinearArithmetic.@Nullable Consequence instantiate(
      Rule.Linear rule, App atom, Tableau tableau, Facts facts) {
    Bindings match = Matcher.match(rule.trigger(), atom, Bindings.NONE);
    if (match == null) {
      return null;
    }
    Trail trail = rewriter.trail;
    int size = trail.size();
    Support support = trail.setAside();
    Tableau outer = situation.tableau;
    situation.tableau = tableau;
    Bindings bindings =
        rewriter.backchainer.relieve(rule.name(), atom, rule.hypotheses(), match, facts);
    if (bindings == null) {
      situation.tableau = outer;
      trail.restore(size, support);
      return null;
    }
    for (int i = 0; i < situation.denied.length && rewriter.workspace.scope().hasRationals(); i++) {
      if (bindings.apply(rule.hypotheses()).contains(Literals.negate(situation.denied[i]))) {
        trail.add(Support.literal(i));
      }
    }
    List<Refutation> hypotheses = rewriter.backchainer.proofs(rule.hypotheses());
    int mark = trail.mark();
    Term comparison = conclusion(rule, bindings, facts);
    situation.tableau = outer;
    Refutation proof =
        trail.recording
            ? Refutation.use(
                Citation.of(rule),
                bindings,
                hypotheses,
                Refutation.rewrite(Conversion.at(0, trail.take(mark)), Refutation.CLOSE))
            : Refutation.CLOSE;
    return new LinearArithmetic.Consequence(comparison, trail.detach(size, support), proof);
  }

  private Term conclusion(Rule.Linear rule, Bindings bindings, Facts facts) {
    App atom = (App) Literals.atom(rule.conclusion());
    rewriter.trail.add(rule.name());
    rewriter.nesting.enter(rule.name(), atom);
    int start = rewriter.trail.mark();
    Term[] sides = new Term[2];
    for (int i = 0; i < sides.length; i++) {
      int mark = rewriter.trail.mark();
      sides[i] = rewriter.rewrite(atom.arg(i), bindings, facts, Aim.VALUE);
      rewriter.trail.at(i, mark);
    }
    if (atom != rule.conclusion()) {
      rewriter.trail.at(0, start);
    }
    rewriter.nesting.leave();
    Term comparison = atom.fn().of(sides);
    return atom == rule.conclusion() ? comparison : NOT.of(comparison);
  }
}
