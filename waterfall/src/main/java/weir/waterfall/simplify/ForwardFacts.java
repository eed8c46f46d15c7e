package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Workspace;

/**
 * What forward rules conclude where every literal of a clause is F. Each is an instance of a
 * theorem whose hypotheses hold there, so it may be assumed wherever the literals' denials may.
 */
final class ForwardFacts {
  /** A rule can feed on its own conclusions, so they are limited in depth and in number. */
  private static final int ROUNDS = 5;

  private static final int MOST = 200;

  /**
   * An instance of a rule.
   *
   * @param computed those of its hypotheses that are calls on constants, and hold by evaluation
   */
  record Derived(Rule.Forward rule, Bindings instance, Term conclusion, Set<Term> computed) {}

  private final Workspace workspace;
  private final Types types;
  private final List<Derived> derived = new ArrayList<>();
  private final Set<Term> computed = new HashSet<>();

  /**
   * Each term that holds, with the literals from which it comes; with null if that is not known.
   */
  private final Map<Term, @Nullable Support> known = new LinkedHashMap<>();

  private @Nullable Facts facts;

  /** The conclusions for a clause, whose denial gives those facts. */
  ForwardFacts(List<Term> clause, Facts denied, Workspace workspace) {
    this.workspace = workspace;
    this.types = workspace.types();
    this.facts = denied;
    Map<Fn, List<Rule.Forward>> rules = workspace.scope().forwardRules();
    if (rules.isEmpty()) {
      return;
    }
    for (int i = 0; i < clause.size(); i++) {
      known.put(Literals.negate(clause.get(i)), Support.literal(i));
    }
    Set<App> triggers = new LinkedHashSet<>();
    for (int round = 0, seen = -1; round < ROUNDS && seen < derived.size(); round++) {
      for (Term term : seen < 0 ? clause : conclusions().subList(seen, derived.size())) {
        collect(term, rules.keySet(), triggers);
      }
      seen = derived.size();
      for (App call : triggers) {
        for (Rule.Forward rule : requireNonNull(rules.get(call.fn()))) {
          Bindings match = Matcher.match(rule.trigger(), call, Bindings.NONE);
          if (match != null && !known.containsKey(match.apply(rule.conclusion()))) {
            relieve(rule, 0, match, Support.NONE);
          }
        }
      }
    }
  }

  /** Inner calls come first, since what is said of them may be needed for the outer. */
  private static void collect(Term term, Set<Fn> wanted, Set<App> found) {
    if (term instanceof App call && !found.contains(call)) {
      for (Term arg : call.args()) {
        collect(arg, wanted, found);
      }
      if (wanted.contains(call.fn())) {
        found.add(call);
      }
    }
  }

  /** Whether the hypothesis is a call on constants, or the denial of one, that comes out true. */
  static boolean computes(Term hypothesis, Workspace workspace) {
    return Literals.atom(hypothesis) instanceof App call
        && Fn.allValues(call.args())
        && workspace.scope().of(call.fn()).executable()
        && workspace.evaluate(call) instanceof Value value
        && (value == F) == hypothesis.is(NOT);
  }

  private void relieve(Rule.Forward rule, int index, Bindings match, @Nullable Support from) {
    Facts now = facts;
    if (now == null || derived.size() >= MOST) {
      return;
    }
    workspace.budget().step();
    if (index == rule.hypotheses().size()) {
      conclude(rule, match, from, now);
      return;
    }
    Term hypothesis = rule.hypotheses().get(index);
    if (!match.covers(hypothesis)) {
      for (Bindings found : Assumptions.matches(hypothesis, match, now)) {
        relieve(rule, index + 1, found, both(from, known.get(found.apply(hypothesis))));
      }
      return;
    }
    Term instance = match.apply(hypothesis);
    if (types.split(instance, now).ifFalse() == null) {
      relieve(rule, index + 1, match, both(from, known.get(instance)));
    } else if (computes(instance, workspace)) {
      computed.add(instance);
      relieve(rule, index + 1, match, from);
    }
  }

  private static @Nullable Support both(@Nullable Support one, @Nullable Support other) {
    return one == null || other == null ? null : one.and(other);
  }

  private void conclude(Rule.Forward rule, Bindings match, @Nullable Support from, Facts now) {
    Term conclusion = match.apply(rule.conclusion());
    if (match.covers(rule.conclusion())
        && !known.containsKey(conclusion)
        && types.settle(conclusion, now) != T) {
      known.put(conclusion, from);
      derived.add(new Derived(rule, match, conclusion, computed));
      facts = types.split(conclusion, now).ifTrue();
    }
  }

  List<Term> conclusions() {
    return derived.isEmpty() ? List.of() : Lists.map(derived, Derived::conclusion);
  }

  /** The clause's facts with the conclusions; null if they contradict each other. */
  @Nullable Facts all() {
    return facts;
  }

  /**
   * The facts with the conclusions that do not need those literals, each of which has been erased
   * or would erase itself.
   */
  Facts apartFrom(Support literals, Facts others) {
    Facts more = others;
    for (Derived each : derived) {
      Support from = known.get(each.conclusion);
      Facts next =
          (from != null && !from.sharesLiteral(literals)) || follows(each, more)
              ? types.split(each.conclusion, more).ifTrue()
              : null;
      more = next != null ? next : more;
    }
    return more;
  }

  private boolean follows(Derived each, Facts given) {
    return Lists.all(
        each.instance.apply(each.rule.hypotheses()),
        test -> computed.contains(test) || types.split(test, given).ifFalse() == null);
  }

  /** Notes the rules, and puts the steps that apply them before a proof that uses the results. */
  Refutation before(Refutation rest, Set<Name> used) {
    derived.forEach(each -> used.add(each.rule.name()));
    return workspace.theory().recording() ? applying(derived, rest) : rest;
  }

  /** The steps that draw the conclusions in order, and then the rest. */
  static Refutation applying(List<Derived> derived, Refutation rest) {
    Refutation evaluated = Refutation.rewrite(Conversion.EVALUATE, Refutation.CLOSE);
    Refutation whole = rest;
    for (Derived each : Lists.reversed(derived)) {
      whole =
          Refutation.use(
              Citation.of(each.rule),
              each.instance,
              Lists.map(
                  each.instance.apply(each.rule.hypotheses()),
                  test -> each.computed.contains(test) ? evaluated : Refutation.CLOSE),
              whole);
    }
    return whole;
  }
}
