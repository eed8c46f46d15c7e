package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.shells.types.Facts;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Complexity;
import weir.waterfall.proof.RuleWatcher;

/** Relieves a rule's hypotheses, choosing values for their free variables on the way. */
final class Backchainer {
  private final Rewriter rewriter;
  private final Situation situation;
  private final Trail trail;
  private final FailedHypotheses failures;
  private final Matcher matcher = new Matcher();

  /** Nqthm's rules are written for the first match of a free variable, and ACL2's for all. */
  private final boolean triesEveryMatch;

  /** While recording, how each hypothesis of the last rule to succeed was relieved. */
  private List<Refutation> relieved = List.of();

  Backchainer(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.situation = rewriter.situation;
    this.trail = rewriter.trail;
    this.failures = rewriter.failures;
    this.triesEveryMatch = rewriter.workspace.theory().notation().dialect() != null;
  }

  /** The proofs of the hypotheses that have just been relieved. */
  List<Refutation> proofs(List<Term> hypotheses) {
    return hypotheses.isEmpty() ? List.of() : relieved;
  }

  /** The match, extended so that every hypothesis holds; null if one is not shown to. */
  @Nullable Bindings relieve(
      Name rule, App target, List<Term> hypotheses, Bindings match, Facts facts) {
    if (hypotheses.isEmpty()) {
      return match;
    }
    Bindings found = inOrder(rule, target, hypotheses, match, facts);
    return found == null && triesEveryMatch
        ? otherwise(rule, target, hypotheses, match, facts)
        : found;
  }

  /** Tries the later assumptions too, for the first hypothesis with a free variable. */
  private @Nullable Bindings otherwise(
      Name rule, App target, List<Term> hypotheses, Bindings match, Facts facts) {
    for (Term hypothesis : hypotheses) {
      if (hypothesis.is(Lisp.ADVICE) || match.covers(hypothesis)) {
        continue;
      }
      Term atom = Literals.atom(hypothesis);
      TypeSet wanted = atom == hypothesis ? TypeSet.NOT_FALSE : TypeSet.FALSE;
      int seen = 0;
      for (Facts at = facts; at != Facts.NONE && atom instanceof App call; at = at.rest()) {
        Bindings other =
            at.term().is(call.fn()) && at.type().within(wanted)
                ? Matcher.match(atom, at.term(), match)
                : null;
        Bindings found =
            other == null || seen++ == 0 ? null : relieve(rule, target, hypotheses, other, facts);
        if (found != null) {
          return found;
        }
      }
      break;
    }
    return null;
  }

  private @Nullable Bindings inOrder(
      Name rule, App target, List<Term> hypotheses, Bindings match, Facts facts) {
    int size = trail.size();
    Support support = trail.support();
    long before = rewriter.workspace.budget().spent();
    Bindings bindings = match;
    int mark = trail.mark();
    List<Refutation> proofs = trail.recording ? new ArrayList<>(hypotheses.size()) : List.of();
    rewriter.nesting.enter(rule, target);
    for (int i = 0; i < hypotheses.size() && bindings != null; i++) {
      Bindings extended = relieveOne(hypotheses.get(i), bindings, facts);
      if (extended != null && trail.recording) {
        proofs.add(Refutation.rewrite(trail.take(mark), Refutation.CLOSE));
      }
      RuleWatcher watcher = rewriter.workspace.watcher();
      if (extended == null && watcher != null) {
        watcher.blocked(
            rule,
            target,
            bindings.apply(hypotheses.get(i)),
            rewriter.workspace.budget().spent() - before);
      }
      bindings = extended;
    }
    rewriter.nesting.leave();
    if (bindings == null) {
      trail.restore(size, support);
      trail.drop(mark);
    } else if (trail.recording) {
      relieved = proofs;
    }
    return bindings;
  }

  private @Nullable Bindings relieveOne(Term hypothesis, Bindings bindings, Facts facts) {
    rewriter.workspace.budget().step();
    if (hypothesis.is(Lisp.ADVICE) && hypothesis.arg(0) instanceof Value question) {
      // It is true whatever the answer, and any values for the free variables give an instance.
      return requireNonNull(rewriter.workspace.theory().notation().dialect())
          .advise(question, bindings);
    }
    Bindings found = amongAssumptions(hypothesis, bindings, facts);
    if (found != null) {
      return found;
    }
    if (bindings.covers(hypothesis)) {
      return proves(hypothesis, bindings, facts) ? bindings : null;
    }
    if (hypothesis.is(EQUAL)
        && hypothesis.arg(0) instanceof Var free
        && bindings.get(free) == null
        && bindings.covers(hypothesis.arg(1))) {
      int mark = trail.mark();
      Term value = rewriter.rewrite(hypothesis.arg(1), bindings, facts, Aim.VALUE);
      trail.at(1, mark);
      return bindings.with(free, value);
    }
    return amongGroundRules(hypothesis, bindings);
  }

  private @Nullable Bindings amongAssumptions(Term hypothesis, Bindings bindings, Facts facts) {
    Term atom = Literals.atom(hypothesis);
    boolean recognizer = atom instanceof App app && app.fn().op() == Op.RECOGNIZER;
    Term subject = recognizer ? atom.arg(0) : atom;
    TypeSet holds = recognizer ? ((App) atom).fn().recognised() : TypeSet.NOT_FALSE;
    TypeSet wanted = atom == hypothesis ? holds : holds.complement();
    Fn head = subject instanceof App app ? app.fn() : null;
    Term bound = subject instanceof Var variable ? bindings.get(variable) : null;
    if (bound != null) {
      for (Facts at = facts.find(bound); at != null; at = at.rest().find(bound)) {
        if (at.type().within(wanted)) {
          return bindings;
        }
      }
    }
    for (Facts at = bound == null ? facts : Facts.NONE; at != Facts.NONE; at = at.rest()) {
      if ((head == null || at.term().is(head)) && at.type().within(wanted)) {
        Bindings found = matcher.run(subject, at.term(), bindings);
        if (found != null) {
          return found;
        }
      }
    }
    if (situation.denied.length > 0) {
      Term denial = Literals.negate(hypothesis);
      for (int i = 0; i < situation.denied.length; i++) {
        Bindings found = matcher.run(denial, situation.denied[i], bindings);
        if (found != null) {
          trail.add(Support.literal(i));
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable Bindings amongGroundRules(Term hypothesis, Bindings bindings) {
    if (!(Literals.atom(hypothesis) instanceof App atom)) {
      return null;
    }
    for (RewriteRule rule : rewriter.workspace.scope().of(atom.fn()).groundRules()) {
      Bindings found = matcher.run(hypothesis, rule.conclusion(), bindings);
      if (found != null) {
        trail.add(rule.name());
        trail.note(
            Conversion.decided(true, Refutation.contradicts(Citation.of(rule), Bindings.NONE)));
        return found;
      }
    }
    return null;
  }

  private boolean proves(Term hypothesis, Bindings bindings, Facts facts) {
    Term instance = bindings.apply(hypothesis);
    Term atom = Literals.atom(instance);
    List<Term> ancestors = situation.ancestors;
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      // To prove p one may assume (NOT p): what follows from that assumption, if it is p, is p.
      if (instance.equals(ancestors.get(i))) {
        return true;
      }
      Term earlier = Literals.atom(ancestors.get(i));
      if (atom.weight() >= earlier.weight()
          && (atom.equals(earlier) || Complexity.worse(atom, earlier))) {
        failures.blockedByAncestor(i);
        return false;
      }
    }
    Term settled = rewriter.types.settle(instance, facts);
    if (settled instanceof Value || situation.denies(instance)) {
      return settled == T;
    }
    if (failures.stands(instance, facts)) {
      return false;
    }
    FailedHypotheses.Start start = failures.begin();
    ancestors.add(Literals.negate(instance));
    int mark = trail.mark();
    boolean proved =
        hypothesis.is(NOT)
            ? rewriter.rewrite(hypothesis.arg(0), bindings, facts, Aim.REFUTE) == F
            : isTrue(rewriter.rewrite(hypothesis, bindings, facts, Aim.PROVE), facts);
    ancestors.remove(ancestors.size() - 1);
    failures.end(start, instance, facts, proved);
    if (proved && hypothesis.is(NOT)) {
      trail.at(0, mark);
    }
    return proved;
  }

  private boolean isTrue(Term result, Facts facts) {
    if (result instanceof Value) {
      return result != F;
    }
    boolean holds =
        (result.ifCount() > 0 || result.is(EQUAL))
            && rewriter.workspace.normaliser(facts).isTrue(result);
    trail.become(result, holds ? T : result);
    return holds;
  }
}
