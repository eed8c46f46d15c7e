package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.waterfall.proof.Workspace;

/**
 * What forward rules conclude where every literal of a clause is F. Each is an instance of a
 * theorem whose hypotheses hold there, so it may be assumed wherever the literals' denials may.
 */
final class ForwardFacts {
  /** A rule can feed on its own conclusions, so they are limited in depth and in number. */
  private static final int ROUNDS = 5;

  private static final int MOST = 60;

  private record Derived(Rule.Forward rule, Bindings instance, Term conclusion) {}

  private final Workspace workspace;
  private final List<Derived> derived = new ArrayList<>();

  /** Each term that holds, with a bit for each literal from which it is known to come. */
  private final Map<Term, Long> known = new LinkedHashMap<>();

  private @Nullable Facts facts;

  /** The conclusions for a clause, whose denial gives those facts. */
  ForwardFacts(List<Term> clause, Facts denied, Workspace workspace) {
    this.workspace = workspace;
    this.facts = denied;
    Map<Fn, List<Rule.Forward>> rules = workspace.scope().forwardRules();
    if (rules.isEmpty()) {
      return;
    }
    for (int i = 0; i < clause.size(); i++) {
      known.put(Literals.negate(clause.get(i)), 1L << i);
    }
    Set<App> triggers = new LinkedHashSet<>();
    for (int round = 0, seen = -1; round < ROUNDS && seen < derived.size(); round++) {
      List<Term> fresh = seen < 0 ? clause : conclusions().subList(seen, derived.size());
      fresh.forEach(
          term -> triggers.addAll(Terms.apps(term, call -> rules.containsKey(call.fn()))));
      seen = derived.size();
      for (App call : triggers) {
        for (Rule.Forward rule : requireNonNull(rules.get(call.fn()))) {
          relieve(rule, 0, Matcher.match(rule.trigger(), call, Bindings.NONE), 0);
        }
      }
    }
  }

  private void relieve(Rule.Forward rule, int index, @Nullable Bindings match, long from) {
    Facts now = facts;
    if (match == null || now == null || derived.size() >= MOST) {
      return;
    }
    workspace.budget().step();
    if (index == rule.hypotheses().size()) {
      conclude(rule, match, from, now);
      return;
    }
    Term hypothesis = rule.hypotheses().get(index);
    if (!match.covers(hypothesis)) {
      new LinkedHashMap<>(known)
          .forEach(
              (term, source) ->
                  relieve(rule, index + 1, Matcher.match(hypothesis, term, match), from | source));
    } else if (workspace.types().settle(match.apply(hypothesis), now) == T) {
      relieve(rule, index + 1, match, from | known.getOrDefault(match.apply(hypothesis), 0L));
    }
  }

  private void conclude(Rule.Forward rule, Bindings match, long from, Facts now) {
    Term conclusion = match.apply(rule.conclusion());
    if (match.covers(rule.conclusion())
        && !known.containsKey(conclusion)
        && workspace.types().settle(conclusion, now) != T) {
      known.put(conclusion, from);
      derived.add(new Derived(rule, match, conclusion));
      facts = workspace.types().split(conclusion, now).ifTrue();
    }
  }

  List<Term> conclusions() {
    return derived.isEmpty() ? List.of() : Lists.map(derived, Derived::conclusion);
  }

  /** The clause's facts with the conclusions; null if they contradict each other. */
  @Nullable Facts all() {
    return facts;
  }

  /** The facts with the conclusions that do not come from the literal, which would erase itself. */
  Facts apartFrom(int literal, Facts others) {
    Facts more = others;
    for (Derived each : derived) {
      Facts next =
          (requireNonNull(known.get(each.conclusion)) & 1L << literal) == 0
              ? workspace.types().split(each.conclusion, more).ifTrue()
              : null;
      more = next != null ? next : more;
    }
    return more;
  }

  /**
   * Notes the rules, and puts the steps that apply them before a proof that uses the conclusions.
   */
  Refutation before(Refutation rest, Set<Name> used) {
    Refutation whole = rest;
    for (Derived each : Lists.reversed(derived)) {
      used.add(each.rule.name());
      whole =
          Refutation.use(
              Citation.of(each.rule),
              each.instance,
              Collections.nCopies(each.rule.hypotheses().size(), Refutation.CLOSE),
              whole);
    }
    return whole;
  }
}
