package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Dialect;
import weir.logic.theory.Relations;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule.Relational;
import weir.logic.theory.View;
import weir.shells.types.Facts;
import weir.shells.types.Split;
import weir.waterfall.linear.Support;

/**
 * Rewrites under the user's own equivalences: where a congruence says that only an argument's class
 * matters, the argument gives way to a simpler member of its class.
 *
 * <p>A term that is merely equivalent never leaves this class. It goes out only as a hypothesis of
 * a congruence that concludes EQUAL, or IFF where only truth matters, so to the rest of the
 * rewriter each use is that of an ordinary conditional rule.
 */
final class Equivalences {
  /** Steps in a row, or one within another, past which the rules are taken to go round. */
  private static final int MOST_STEPS = 200;

  /** A term, and the proof that the one it came from is related to it. */
  private record Related(Term term, Refutation proof) {}

  /** An assumed equivalence, and the side of it that is to give way. */
  record Direction(App assumed, int side) {}

  /** An instance of a rule, and the proofs of its hypotheses. */
  private record Relieved(Bindings bindings, List<Refutation> proofs) {}

  private final Rewriter rewriter;
  private final Relations relations;
  private final Trail trail;

  /** Each term that is being worked on, as a call of its relation on it and itself. */
  private final Set<Term> open = new HashSet<>();

  private final SimplestTerms simplest;

  Equivalences(Rewriter rewriter, Relations relations) {
    this.simplest = new SimplestTerms(rewriter);
    this.rewriter = rewriter;
    this.relations = relations;
    this.trail = rewriter.trail;
  }

  /** The call with simpler arguments, rewritten; null if it has none. */
  @Nullable Term apply(App call, Facts facts, Aim aim, boolean tail) {
    Term result = byCongruence(call, facts, aim, tail);
    return result == null
            && aim == Aim.VALUE
            && dialect() != null
            && relations.equivalence(call.fn()) != null
            && rewriter.types.isBoolean(call, facts)
        ? byTruth(call, facts)
        : result;
  }

  /** A relation that is Boolean is (IF itself T F), in which only its truth matters. */
  private @Nullable Term byTruth(App call, Facts facts) {
    int start = trail.mark();
    trail.become(call, IF.of(call, T, F));
    int mark = trail.mark();
    Term test = byCongruence(call, facts, Aim.TRUTH, false);
    if (test == null) {
      trail.drop(start);
      return null;
    }
    trail.at(0, mark);
    Term whole = IF.of(test, T, F);
    return rewriter.types.isBoolean(test, facts) ? trail.become(whole, test) : whole;
  }

  private @Nullable Term byCongruence(App call, Facts facts, Aim aim, boolean tail) {
    for (Relational rule : relations.congruences(call.fn())) {
      App conclusion = rule.conclusion();
      boolean fits = conclusion.is(EQUAL) || (conclusion.is(IFF) && aim != Aim.VALUE);
      Relieved instance = fits ? arguments(rule, call, facts) : null;
      if (instance != null) {
        trail.note(
            Conversion.rule(Citation.of(rule), Bindings.NONE, instance.bindings, instance.proofs));
        rewriter.nesting.enter(rule.name(), call);
        Term result = rewriter.rewrite(conclusion.arg(1), instance.bindings, facts, aim, tail);
        rewriter.nesting.leave();
        return result;
      }
    }
    return null;
  }

  /** The instance of the congruence that simplifies the call's arguments; null if none changes. */
  private @Nullable Relieved arguments(Relational rule, App call, Facts facts) {
    Bindings bindings =
        requireNonNull(Matcher.match(rule.conclusion().arg(0), call, Bindings.NONE));
    List<Refutation> proofs = new ArrayList<>();
    List<Relations.Equivalence> cited = new ArrayList<>();
    boolean changed = false;
    for (Term hypothesis : rule.hypotheses()) {
      Fn relation = ((App) hypothesis).fn();
      Term argument = bindings.apply(hypothesis.arg(0));
      Related simpler = simplest(argument, relation, facts);
      changed |= simpler != null;
      cited.add(laws(relation));
      Relational reflexive = laws(relation).reflexive();
      bindings = bindings.with((Var) hypothesis.arg(1), simpler == null ? argument : simpler.term);
      proofs.add(
          simpler == null ? by(reflexive, reflexive.between(argument, argument)) : simpler.proof);
    }
    if (!changed) {
      return null;
    }
    trail.add(rule.name());
    cited.forEach(laws -> trail.add(laws.reflexive().name()));
    return new Relieved(bindings, proofs);
  }

  private Relations.Equivalence laws(Fn relation) {
    return requireNonNull(relations.equivalence(relation));
  }

  private static Refutation by(Relational rule, Bindings instance, Refutation... hypotheses) {
    return Refutation.use(Citation.of(rule), instance, List.of(hypotheses), Refutation.CLOSE);
  }

  /**
   * The related term to which no step applies; null if that is the term itself. Rules that go round
   * are left unused, because each may have been meant only as a fact about its relation.
   */
  private @Nullable Related simplest(Term term, Fn relation, Facts facts) {
    Term key = relation.of(term, term);
    if (simplest.covers(key, facts) || open.size() > MOST_STEPS || !open.add(key)) {
      return null;
    }
    int size = trail.size();
    Support support = trail.support();
    Set<Term> seen = new HashSet<>(Set.of(term));
    Relational transitive = laws(relation).transitive();
    Related reached = null;
    for (Related next = step(term, relation, facts);
        next != null;
        next = step(next.term, relation, facts)) {
      if (!seen.add(next.term) || seen.size() > MOST_STEPS) {
        trail.restore(size, support);
        reached = null;
        break;
      }
      reached =
          reached == null
              ? next
              : new Related(
                  next.term,
                  by(
                      transitive,
                      transitive.through(term, reached.term, next.term),
                      reached.proof,
                      next.proof));
    }
    open.remove(key);
    Term last = reached == null ? term : reached.term;
    simplest.add(relation.of(last, last), facts);
    return reached;
  }

  /**
   * Assumptions come first, so that an induction hypothesis is met before its terms are changed.
   */
  private @Nullable Related step(Term term, Fn relation, Facts facts) {
    rewriter.workspace.budget().step();
    Related related = assumed(term, relation, facts);
    if (related == null
        && term instanceof App call
        && !rewriter.workspace.hints().handsOff().contains(call.fn())) {
      related =
          call.is(IF) && dialect() != null
              ? inBranches(call, relation, facts)
              : inside(call, relation, facts);
      related = related != null ? related : byRule(call, relation, facts);
      related = related != null || dialect() == null ? related : opened(call, relation, facts);
    }
    return related != null ? related : byFiner(term, relation, facts);
  }

  /** An assumption leads only to a term that is lower in the order, so no two of them go round. */
  private @Nullable Related assumed(Term term, Fn relation, Facts facts) {
    Direction chosen = rewriter.situation.substitution;
    for (Facts at = facts; at != Facts.NONE; at = at.rest()) {
      if (at.term().is(relation) && at.type().disjoint(TypeSet.FALSE)) {
        for (int side = 0; side < 2; side++) {
          Term other = at.term().arg(1 - side);
          if (at.term().arg(side).equals(term)
              && !Terms.contains(other, term)
              && (chosen == null
                  ? TermOrder.compare(other, term) < 0
                  : chosen.side == side && chosen.assumed.equals(at.term()))) {
            Relational symmetric = laws(relation).symmetric();
            return new Related(
                other,
                side == 0
                    ? Refutation.CLOSE
                    : by(symmetric, symmetric.between(term, other), Refutation.CLOSE));
          }
        }
      }
    }
    return null;
  }

  private @Nullable Related inside(App call, Fn relation, Facts facts) {
    for (Relational rule : relations.congruences(call.fn())) {
      Relieved instance = rule.conclusion().is(relation) ? arguments(rule, call, facts) : null;
      if (instance != null) {
        int mark = trail.mark();
        Term result =
            rewriter.rewrite(rule.conclusion().arg(1), instance.bindings, facts, Aim.VALUE);
        return new Related(result, concluding(Citation.of(rule), instance, 1, trail.take(mark)));
      }
    }
    return null;
  }

  /** An IF is related to one whose branches are related to its own, each where it is taken. */
  private @Nullable Related inBranches(App choice, Fn relation, Facts facts) {
    Split ways = rewriter.types.split(choice.arg(0), facts);
    Relational reflexive = laws(relation).reflexive();
    List<Related> branches = new ArrayList<>();
    for (int side = 1; side <= 2; side++) {
      Facts inside = side == 1 ? ways.ifTrue() : ways.ifFalse();
      Term old = choice.arg(side);
      Related simpler = inside == null ? null : simplest(old, relation, inside);
      branches.add(
          simpler != null ? simpler : new Related(old, by(reflexive, reflexive.between(old, old))));
    }
    Term result = IF.of(choice.arg(0), branches.get(0).term, branches.get(1).term);
    if (result.equals(choice)) {
      return null;
    }
    trail.add(reflexive.name());
    List<Refutation> proofs = new ArrayList<>();
    for (Conversion taken : List.of(Conversion.THEN, Conversion.ELSE)) {
      proofs.add(
          Laws.rewritten(
              relation.of(choice, result),
              Conversion.sequence(Conversion.at(0, taken), Conversion.at(1, taken)),
              branches.get(proofs.size()).proof));
    }
    return new Related(result, Refutation.cases(choice.arg(0), proofs.get(0), proofs.get(1)));
  }

  /** The body, if its recursive calls make progress once their arguments may be equivalents. */
  private @Nullable Related opened(App call, Fn relation, Facts facts) {
    View view = rewriter.types.scope().of(call.fn());
    Definition definition = view.definition();
    if (definition == null
        || definition.recursion() == null
        || !Lists.any(relations.congruences(call.fn()), rule -> rule.conclusion().is(relation))
        || rewriter.situation.isKept(call)
        || rewriter.unfolder.isOpen(call.fn())) {
      return null;
    }
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    Unfolder.Frame outer = rewriter.unfolder.enter(call, definition.recursion());
    trail.unfold(definition);
    Term body = rewriter.rewrite(definition.normalBody(), definition.bind(call), facts, Aim.VALUE);
    Conversion opening = trail.take(mark);
    Related simpler = simplest(body, relation, facts);
    boolean keep = simpler != null && rewriter.unfolder.isProgress(simpler.term);
    rewriter.unfolder.leave(outer);
    if (simpler == null || !keep) {
      trail.restore(size, support);
      return null;
    }
    trail.add(view.info().name());
    return new Related(simpler.term, Refutation.rewrite(Conversion.at(0, opening), simpler.proof));
  }

  /** Proves a rule's conclusion, with one of its sides converted to an equal term. */
  private static Refutation concluding(
      Citation rule, Relieved instance, int side, Conversion conversion) {
    return Refutation.use(
        rule,
        instance.bindings,
        instance.proofs,
        Refutation.rewrite(Conversion.at(0, Conversion.at(side, conversion)), Refutation.CLOSE));
  }

  private @Nullable Related byRule(App call, Fn relation, Facts facts) {
    for (Relations.Move move : relations.moves(relation)) {
      Bindings match = Matcher.match(move.from(), call, Bindings.NONE);
      if (match == null || !advances(move, match, call)) {
        continue;
      }
      int size = trail.size();
      Support support = trail.support();
      List<Term> hypotheses = move.rule().hypotheses();
      Bindings all =
          rewriter.backchainer.relieve(move.rule().name(), call, hypotheses, match, facts);
      if (all == null) {
        continue;
      }
      Relieved instance = new Relieved(all, rewriter.backchainer.proofs(hypotheses));
      int mark = trail.mark();
      rewriter.nesting.enter(move.rule().name(), call);
      Term result = rewriter.rewrite(move.to(), all, facts, Aim.VALUE);
      rewriter.nesting.leave();
      Refutation proof =
          concluding(Citation.of(move.rule()), instance, move.reversed() ? 0 : 1, trail.take(mark));
      // Ordinary rules may have put back what the move changed.
      if ((move.permutes() && dialect() == null)
          ? TermOrder.compare(result, call) < 0
          : !result.equals(call)) {
        trail.add(move.rule().name());
        Relational symmetric = laws(relation).symmetric();
        return new Related(
            result,
            move.reversed() ? by(symmetric, symmetric.between(call, result), proof) : proof);
      }
      trail.restore(size, support);
    }
    return null;
  }

  private @Nullable Dialect dialect() {
    return rewriter.workspace.theory().notation().dialect();
  }

  private boolean advances(Relations.Move move, Bindings match, App call) {
    Dialect dialect = dialect();
    if (dialect == null) {
      return !move.permutes() || TermOrder.compare(match.apply(move.to()), call) < 0;
    }
    List<RewriteRule.Exchange> pairs =
        move.rule().ordered().isEmpty() && move.permutes()
            ? RewriteRule.exchanges(move.from(), move.to())
            : move.rule().ordered();
    return pairs.isEmpty() || RuleApplier.advances(pairs, match, call.fn(), dialect);
  }

  private @Nullable Related byFiner(Term term, Fn relation, Facts facts) {
    for (Relational rule : relations.refinements(relation)) {
      Fn finer = ((App) rule.hypotheses().get(0)).fn();
      Related related = simplest(term, finer, facts);
      if (related != null) {
        trail.add(rule.name());
        trail.add(laws(finer).reflexive().name());
        return new Related(related.term, by(rule, rule.between(term, related.term), related.proof));
      }
    }
    return null;
  }
}
