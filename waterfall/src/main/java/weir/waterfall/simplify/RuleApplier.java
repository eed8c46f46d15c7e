package weir.waterfall.simplify;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.logic.theory.Dialect;
import weir.logic.theory.RewriteRule;
import weir.shells.types.Facts;
import weir.waterfall.proof.Directives;

/** Applies one rewrite rule to one call. */
final class RuleApplier {
  private final Rewriter rewriter;
  private final Matcher matcher = new Matcher();

  RuleApplier(Rewriter rewriter) {
    this.rewriter = rewriter;
  }

  /** The rewritten result of the rule; null if the rule does not apply. */
  @Nullable Term apply(RewriteRule rule, App call, Facts facts, Aim aim, boolean tail) {
    if (rule.kind() == RewriteRule.Kind.META) {
      Term result =
          rewriter.workspace.theory().notation().dialect() == null
              ? Metafunctions.apply(rule, call, rewriter.workspace, rewriter.trail)
              : Reflections.apply(rule, call, facts, rewriter);
      return result == null ? null : replace(rule, call, result, Bindings.NONE, facts, aim, tail);
    }
    // An equivalence, or an assertion about a non-Boolean, says nothing of the value.
    if (aim == Aim.VALUE
        && (rule.kind() == RewriteRule.Kind.EQUIVALENCE
            || (rule.kind() == RewriteRule.Kind.ASSERTION
                && !rewriter.types.isBoolean(call, facts)))) {
      return null;
    }
    Bindings match = matcher.run(rule.left(), call, Bindings.NONE);
    if (match == null || isPointless(rule, call, aim) || !movesSmallerLeft(rule, match)) {
      return null;
    }
    if ((rule.right().is(call.fn()) && match.apply(rule.right()).equals(call))
        || (rule.fixesArgument() && Terms.contains(match.apply(rule.right()), call))) {
      return null;
    }
    if (!rule.hypotheses().isEmpty() && rule.hypotheses().get(0).equals(Directives.DEFINES)) {
      return rewriter.unfolder.byRule(rule, call, match, facts, aim, tail);
    }
    boolean exchanged = matcher.exchangedSides() && rule.kind() == RewriteRule.Kind.EQUATION;
    Bindings bindings =
        rewriter.backchainer.relieve(rule.name(), call, rule.hypotheses(), match, facts);
    if (bindings == null) {
      return null;
    }
    if (rewriter.trail.recording) {
      rewriter.trail.note(
          Conversion.rule(
              Citation.of(rule), match, bindings, rewriter.backchainer.proofs(rule.hypotheses())));
      rewriter.trail.note(
          exchanged
              ? Conversion.where(
                  rule.right(), rule.right(), (part, same) -> part.is(EQUAL) ? Laws.SYMMETRY : null)
              : Conversion.NONE);
    }
    return replace(
        rule,
        call,
        exchanged ? exchangeSides(rule.right()) : rule.right(),
        bindings,
        facts,
        aim,
        tail);
  }

  private boolean isPointless(RewriteRule rule, App call, Aim aim) {
    if (!rule.hypotheses().isEmpty()) {
      boolean unwanted =
          aim == Aim.PROVE
              ? rule.right() == F
              : aim == Aim.REFUTE && rule.kind() == RewriteRule.Kind.ASSERTION;
      if (unwanted) {
        return true;
      }
    }
    // A hypothesis can put back the order that a permutative rule has just changed.
    if (!rule.ordered().isEmpty() && rewriter.nesting.isCircling(rule.name(), call)) {
      return true;
    }
    return rule.recurs() && rewriter.unfolder.isOpen(call.fn());
  }

  private boolean movesSmallerLeft(RewriteRule rule, Bindings match) {
    Dialect dialect =
        rule.ordered().isEmpty() ? null : rewriter.workspace.theory().notation().dialect();
    if (dialect != null) {
      return advances(rule.ordered(), match, rule.left().fn(), dialect);
    }
    for (int i = 0; i < rule.ordered().size(); i++) {
      RewriteRule.Exchange pair = rule.ordered().get(i);
      if (TermOrder.compare(match.apply(pair.earlier()), match.apply(pair.later())) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the first pair that differs is out of the dialect's order. */
  static boolean advances(
      List<RewriteRule.Exchange> pairs, Bindings match, Fn within, Dialect dialect) {
    for (RewriteRule.Exchange pair : pairs) {
      int order = dialect.compare(match.apply(pair.later()), match.apply(pair.earlier()), within);
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private Term replace(
      RewriteRule rule,
      App call,
      Term right,
      Bindings bindings,
      Facts facts,
      Aim aim,
      boolean tail) {
    rewriter.trail.add(rule.name());
    rewriter.nesting.enter(rule.name(), call);
    Term result = rewriter.rewrite(right, bindings, facts, aim, tail);
    rewriter.nesting.leave();
    return result;
  }

  /** Keeps the goal's orientation when a rule matched an equation the other way round. */
  private static Term exchangeSides(Term term) {
    if (term.is(EQUAL)) {
      return EQUAL.of(term.arg(1), term.arg(0));
    }
    return term instanceof App app ? app.map(RuleApplier::exchangeSides) : term;
  }
}
