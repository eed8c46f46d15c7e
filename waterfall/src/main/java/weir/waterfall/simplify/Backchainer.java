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
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Conventions;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.shells.types.Facts;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Complexity;
import weir.waterfall.proof.Directives;
import weir.waterfall.proof.RuleWatcher;

/** Relieves a rule's hypotheses, choosing values for their free variables on the way. */
final class Backchainer {
  private final Rewriter rewriter;
  private final Situation situation;
  private final Trail trail;
  private final FailedHypotheses failures;
  private final Matcher matcher = new Matcher();

  private final Conventions conventions;

  /** For each of the situation's ancestors, the rule whose hypothesis it is. */
  private final List<Name> owners = new ArrayList<>();

  /** The number of ancestors at which a hypothesis gets no more than reasoning about types. */
  private int limit = Integer.MAX_VALUE;

  /** While recording, how each hypothesis of the last rule to succeed was relieved. */
  private List<Refutation> relieved = List.of();

  Backchainer(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.situation = rewriter.situation;
    this.trail = rewriter.trail;
    this.failures = rewriter.failures;
    this.conventions = rewriter.workspace.scope().conventions();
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
    List<Refutation> proofs = trail.recording ? new ArrayList<>(hypotheses.size()) : List.of();
    rewriter.nesting.enter(rule, target);
    Bindings found = from(0, rule, target, hypotheses, match, facts, proofs);
    rewriter.nesting.leave();
    if (found != null && trail.recording) {
      relieved = proofs;
    }
    return found;
  }

  /** Relieves the hypotheses from that place on; or else leaves the trail as it was. */
  private @Nullable Bindings from(
      int start,
      Name rule,
      App target,
      List<Term> hypotheses,
      Bindings match,
      Facts facts,
      List<Refutation> proofs) {
    int size = trail.size();
    Support support = trail.support();
    long before = rewriter.workspace.budget().spent();
    Bindings bindings = match;
    int mark = trail.mark();
    for (int i = start; i < hypotheses.size() && bindings != null; i++) {
      Term hypothesis = hypotheses.get(i);
      Bindings extended = null;
      if (conventions.triesEveryMatch() && isSearched(hypothesis, bindings)) {
        for (Bindings choice : Assumptions.matches(hypothesis, bindings, facts)) {
          rewriter.workspace.budget().step();
          note(proofs, i, mark);
          Bindings all = from(i + 1, rule, target, hypotheses, choice, facts, proofs);
          if (all != null) {
            return all;
          }
        }
        extended = amongGroundRules(hypothesis, bindings);
      } else {
        extended = relieveOne(rule, hypotheses, i, bindings, facts);
      }
      RuleWatcher watcher = rewriter.workspace.watcher();
      if (extended != null) {
        note(proofs, i, mark);
      } else if (watcher != null) {
        watcher.blocked(
            rule, target, bindings.apply(hypothesis), rewriter.workspace.budget().spent() - before);
      }
      bindings = extended;
    }
    if (bindings == null) {
      trail.restore(size, support);
      trail.drop(mark);
    }
    return bindings;
  }

  /** Makes the steps since the mark the proof of the hypothesis at that place, and the last. */
  private void note(List<Refutation> proofs, int place, int mark) {
    if (trail.recording) {
      proofs.subList(place, proofs.size()).clear();
      proofs.add(Refutation.rewrite(trail.take(mark), Refutation.CLOSE));
    }
  }

  private static boolean isSearched(Term hypothesis, Bindings bindings) {
    return !bindings.covers(hypothesis) && !binds(hypothesis, bindings);
  }

  private static boolean binds(Term hypothesis, Bindings bindings) {
    return hypothesis.is(EQUAL)
        && hypothesis.arg(0) instanceof Var free
        && bindings.get(free) == null
        && bindings.covers(hypothesis.arg(1));
  }

  private @Nullable Bindings relieveOne(
      Name rule, List<Term> hypotheses, int place, Bindings bindings, Facts facts) {
    rewriter.workspace.budget().step();
    Term hypothesis = hypotheses.get(place);
    if (hypothesis.is(Lisp.ADVICE) && hypothesis.arg(0) instanceof Var variable) {
      return bindings.get(variable) instanceof Value ? bindings : null;
    }
    if (hypothesis.is(Lisp.ADVICE) && hypothesis.arg(0) instanceof Value question) {
      // It is true whatever the answer, and any values for the free variables give an instance.
      return Lisp.isPair(question)
          ? requireNonNull(rewriter.workspace.theory().notation().dialect())
              .advise(question, bindings, new Inquiry(rewriter, facts))
          : bindings;
    }
    Bindings found =
        conventions.triesEveryMatch() && binds(hypothesis, bindings)
            ? null
            : amongAssumptions(hypothesis, bindings, facts);
    if (found != null) {
      return found;
    }
    if (bindings.covers(hypothesis)) {
      return asDirected(rule, hypotheses, place, bindings, facts) ? bindings : null;
    }
    if (binds(hypothesis, bindings)) {
      int mark = trail.mark();
      Term value = rewriter.rewrite(hypothesis.arg(1), bindings, facts, Aim.VALUE);
      trail.at(1, mark);
      return bindings.with((Var) hypothesis.arg(0), value);
    }
    return amongGroundRules(hypothesis, bindings);
  }

  /** Proves a hypothesis as the {@link Directives} just before it say. */
  private boolean asDirected(
      Name rule, List<Term> hypotheses, int place, Bindings bindings, Facts facts) {
    int outer = limit;
    boolean forced = false;
    for (int i = place - 1; i >= 0 && hypotheses.get(i).is(Lisp.ADVICE); i--) {
      forced |= hypotheses.get(i).equals(Directives.FORCE);
      if (hypotheses.get(i).arg(0) instanceof Num length) {
        limit = (int) Math.min(limit, owners.size() + length.saturated());
      }
    }
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    Term outcome = outcome(rule, hypotheses.get(place), bindings, facts);
    limit = outer;
    if (outcome instanceof Value || !forced) {
      return outcome == T;
    }
    trail.restore(size, support);
    trail.drop(mark);
    return assumes(bindings.apply(hypotheses.get(place)));
  }

  /** The condition rides on the trail up to the clause, which is then split on it. */
  private boolean assumes(Term condition) {
    if (!situation.mayForce(condition)) {
      return false;
    }
    trail.add(Support.assumption(condition));
    return true;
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
    for (Facts at = bound == null ? facts.fromCallOf(head) : Facts.NONE;
        at != Facts.NONE;
        at = at.rest().fromCallOf(head)) {
      if (at.type().within(wanted)) {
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

  /** T if the hypothesis is proved; F if it is refuted or hopeless; otherwise another term. */
  private Term outcome(Name rule, Term hypothesis, Bindings bindings, Facts facts) {
    Term instance = bindings.apply(hypothesis);
    Term atom = Literals.atom(instance);
    List<Term> ancestors = situation.ancestors;
    boolean barred = ancestors.size() >= limit;
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      // To prove p one may assume (NOT p): what follows from that assumption, if it is p, is p.
      if (instance.equals(ancestors.get(i))) {
        return T;
      }
      if (isNoBetter(atom, Literals.atom(ancestors.get(i)), owners.get(i) == rule)) {
        failures.blockedByAncestor(i);
        if (!conventions.backchainsDownward()) {
          return F;
        }
        barred = true;
        break;
      }
    }
    Term settled = rewriter.types.settle(instance, facts);
    if (settled instanceof Value || situation.denies(instance)) {
      return Core.truth(settled == T);
    }
    if (barred) {
      if (ancestors.size() >= limit && !ancestors.isEmpty()) {
        failures.blockedByAncestor(ancestors.size() - 1);
      }
      return byTypes(instance, facts);
    }
    if (failures.stands(instance, facts)) {
      return instance;
    }
    FailedHypotheses.Start start = failures.begin();
    ancestors.add(Literals.negate(instance));
    owners.add(rule);
    int mark = trail.mark();
    boolean denial = hypothesis.is(NOT);
    Term result =
        rewriter.rewrite(
            Literals.atom(hypothesis), bindings, facts, denial ? Aim.REFUTE : Aim.PROVE);
    boolean proved = denial ? result == F : isTrue(result, facts);
    ancestors.remove(ancestors.size() - 1);
    owners.remove(owners.size() - 1);
    // An attempt under a limit says nothing of one without.
    failures.end(start, instance, facts, proved || limit != Integer.MAX_VALUE);
    if (proved && denial) {
      trail.at(0, mark);
    }
    return proved ? T : result instanceof Value ? F : instance;
  }

  private boolean isNoBetter(Term atom, Term earlier, boolean sameRule) {
    if (!conventions.backchainsDownward()) {
      return atom.weight() >= earlier.weight()
          && (atom.equals(earlier) || Complexity.worse(atom, earlier));
    }
    int variables = Integer.compare(atom.variableCount(), earlier.variableCount());
    if (variables < 0 || (variables == 0 && atom.nodes() < earlier.nodes())) {
      return false;
    }
    boolean lighter = variables == 0 && atom.weight() < earlier.weight();
    return !lighter
        && (sameRule
            ? atom instanceof App call && earlier.is(call.fn())
            : atom.equals(earlier) || Complexity.worse(atom, earlier));
  }

  private Term byTypes(Term instance, Facts facts) {
    Term atom = Literals.atom(instance);
    if (rewriter.prescriptions == null || !(atom instanceof App test)) {
      return instance;
    }
    int mark = trail.mark();
    Term settled = rewriter.prescriptions.settle(test, facts);
    if (atom != instance) {
      trail.at(0, mark);
    }
    return settled instanceof Value ? Core.truth((settled == T) == (atom == instance)) : instance;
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
