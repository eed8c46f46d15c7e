package weir.waterfall.simplify;

import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * Settles a test by the typing rules of the calls in it. The clause's own calls have had theirs
 * applied by {@link ForwardFacts}; this is for those that rewriting brings up. Each conclusion is
 * an instance of a theorem whose hypotheses hold by types and the conclusions before it.
 */
final class Prescriptions {
  /** A hypothesis may need a rule of its own, and so on, to this depth. */
  private static final int DEEPEST = 3;

  private final Rewriter rewriter;
  private final Types types;
  private final Map<Fn, List<Rule.Forward>> rules;
  private final List<ForwardFacts.Derived> derived = new ArrayList<>();
  private final Set<Term> computed = new HashSet<>();
  private Facts known = Facts.NONE;

  Prescriptions(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.types = rewriter.types;
    this.rules = types.scope().forwardRules();
  }

  /** T or F if the test is seen to have that truth value, with the steps noted; else the test. */
  Term settle(App test, Facts facts) {
    derived.clear();
    known = facts;
    describe(test, true, 0);
    Term settled = types.settle(test, known);
    if (!(settled instanceof Value) || derived.isEmpty()) {
      return rewriter.trail.become(test, settled);
    }
    derived.forEach(each -> rewriter.trail.add(each.rule().name()));
    if (rewriter.trail.recording) {
      rewriter.trail.note(
          Conversion.decided(settled == T, ForwardFacts.applying(derived, Refutation.CLOSE)));
    }
    return settled;
  }

  /** Learns about the term, and first about those of its parts on which its type depends. */
  private void describe(Term term, boolean top, int depth) {
    if (!(term instanceof App call) || call.is(IF)) {
      return;
    }
    if (top || call.fn().op() == Op.LISP || types.scope().of(call.fn()).hasMappings()) {
      for (Term arg : call.args()) {
        describe(arg, false, depth);
      }
    }
    for (Rule.Forward rule : rules.getOrDefault(call.fn(), List.of())) {
      Bindings match = rule.typing() ? Matcher.match(rule.trigger(), call, Bindings.NONE) : null;
      if (match != null) {
        rewriter.workspace.budget().step();
        apply(rule, 0, match, depth);
      }
    }
  }

  private void apply(Rule.Forward rule, int index, Bindings match, int depth) {
    if (index == 0
        && match.covers(rule.conclusion())
        && types.settle(match.apply(rule.conclusion()), known) instanceof Value) {
      return;
    }
    if (index == rule.hypotheses().size()) {
      Term conclusion = match.apply(rule.conclusion());
      Facts more = types.split(conclusion, known).ifTrue();
      if (more != null && match.covers(rule.conclusion())) {
        known = more;
        derived.add(new ForwardFacts.Derived(rule, match, conclusion, computed));
      }
      return;
    }
    Term hypothesis = rule.hypotheses().get(index);
    if (!match.covers(hypothesis)) {
      Assumptions.matches(hypothesis, match, known)
          .forEach(found -> apply(rule, index + 1, found, depth));
    } else if (holds(match.apply(hypothesis), depth)) {
      apply(rule, index + 1, match, depth);
    }
  }

  private boolean holds(Term hypothesis, int depth) {
    if (ForwardFacts.computes(hypothesis, rewriter.workspace)) {
      computed.add(hypothesis);
      return true;
    }
    if (!(types.settle(hypothesis, known) instanceof Value) && depth < DEEPEST) {
      describe(Literals.atom(hypothesis), true, depth + 1);
    }
    return types.deny(List.of(hypothesis), known) == null;
  }
}
