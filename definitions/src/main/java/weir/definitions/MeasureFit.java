package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.LESSP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.definitions.Experiment.Step;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Measure;
import weir.logic.theory.Scope;

/**
 * Fits lexicographic measures to sample steps. Each round gives every function one more term, such
 * that no step still open raises it, and closes the steps that lower it. When the open steps form
 * no cycle, a rank for each function orders them. A fit is a guess, and is then proved.
 */
final class MeasureFit {
  private static final int LONGEST_TUPLE = 4;

  /** Choices of a term for one function, in one round. A large clique has exponentially many. */
  private static final int MOST_CHOICES = 20_000;

  private record Reading(Fn fn, Term term, List<Value> args) {}

  private final Clique clique;
  private final Experiment experiment;
  private final Map<Fn, List<Term>> candidates = new LinkedHashMap<>();
  private final List<Step> steps;
  private final Map<Reading, Optional<Num>> readings = new HashMap<>();
  private final Set<Map<Fn, Term>> givenUp = new HashSet<>();

  // The state of one round.
  private int choices;
  private Map<Fn, Term> best = Map.of();
  private int bestScore;

  /**
   * A fit to the experiment's steps.
   *
   * @param first for each function, the terms to try before the usual ones
   */
  MeasureFit(
      Clique clique, Experiment experiment, Scope scope, Function<Proposal, List<Term>> first) {
    this.clique = clique;
    this.experiment = experiment;
    this.steps = experiment.steps();
    for (Proposal member : clique.members()) {
      candidates.put(
          member.fn(),
          Lists.concat(
              Lists.concat(first.apply(member), WiderMeasures.of(member, clique, scope)),
              List.of(Num.ZERO)));
    }
  }

  /** Takes account of a step that refuted a fit. */
  void add(Step step) {
    steps.add(step);
  }

  /** Makes later fits avoid the first terms of one that could be neither proved nor refuted. */
  void giveUp(Map<Fn, Measure> fit) {
    Map<Fn, Term> first = new HashMap<>();
    fit.forEach((fn, measure) -> first.put(fn, measure.tuple().get(0)));
    givenUp.add(first);
  }

  /** Measures that every sample step lowers; null if none are found. */
  @Nullable Map<Fn, Measure> fit() {
    Map<Fn, List<Term>> tuples = new LinkedHashMap<>();
    clique.functions().forEach(fn -> tuples.put(fn, new ArrayList<>()));
    List<Step> open = steps;
    for (int length = 0; length == 0 || ranks(open) == null; length++) {
      choices = 0;
      bestScore = 0;
      choose(clique.functions(), new HashMap<>(), open);
      if (bestScore == 0 || length == LONGEST_TUPLE) {
        return null;
      }
      best.forEach((fn, term) -> requireNonNull(tuples.get(fn)).add(term));
      open = Lists.filter(open, step -> change(step, best) == 0);
    }
    return ranked(tuples, open);
  }

  /** The tuples that the user gave, with ranks if they need them; null if no ranks would do. */
  @Nullable Map<Fn, Measure> ranked(Map<Fn, Measure> given) {
    Map<Fn, List<Term>> tuples = new LinkedHashMap<>();
    given.forEach((fn, measure) -> tuples.put(fn, measure.tuple()));
    List<Step> open = steps;
    for (int i = 0; i < tuples.values().iterator().next().size(); i++) {
      Map<Fn, Term> terms = new HashMap<>();
      for (Map.Entry<Fn, List<Term>> tuple : tuples.entrySet()) {
        terms.put(tuple.getKey(), tuple.getValue().get(i));
      }
      open = Lists.filter(open, step -> change(step, terms) == 0);
    }
    return ranked(tuples, open);
  }

  private @Nullable Map<Fn, Measure> ranked(Map<Fn, List<Term>> tuples, List<Step> open) {
    Map<Fn, Integer> ranks = ranks(open);
    if (ranks == null) {
      return null;
    }
    Map<Fn, Measure> measures = new LinkedHashMap<>();
    tuples.forEach(
        (fn, tuple) -> {
          List<Term> rank = open.isEmpty() ? List.of() : List.of(Num.of(ranks.getOrDefault(fn, 0)));
          measures.put(fn, new Measure(LESSP, Lists.concat(tuple, rank)));
        });
    return measures;
  }

  /** The longest run of the steps from each function; null if they form a cycle. */
  private @Nullable Map<Fn, Integer> ranks(List<Step> open) {
    Map<Fn, Integer> ranks = new HashMap<>();
    for (int round = 0; round <= candidates.size(); round++) {
      boolean changed = false;
      for (Step step : open) {
        int above = 1 + ranks.getOrDefault(step.callee(), 0);
        changed |= ranks.getOrDefault(step.caller(), 0) < above;
        ranks.merge(step.caller(), above, Math::max);
      }
      if (!changed) {
        return ranks;
      }
    }
    return null;
  }

  /** Keeps the choice that closes the most steps. One that leaves no cycle ends the round. */
  private void choose(List<Fn> left, Map<Fn, Term> chosen, List<Step> open) {
    if (left.isEmpty()) {
      List<Step> level = Lists.filter(open, step -> change(step, chosen) == 0);
      int closed = open.size() - level.size();
      int score = closed > 0 && ranks(level) != null ? Integer.MAX_VALUE : closed;
      if (score > bestScore && !givenUp.contains(chosen)) {
        bestScore = score;
        best = Map.copyOf(chosen);
      }
      return;
    }
    Fn fn = left.get(0);
    List<Step> decided =
        Lists.filter(
            open,
            step ->
                (step.caller() == fn && (step.callee() == fn || chosen.containsKey(step.callee())))
                    || (step.callee() == fn && chosen.containsKey(step.caller())));
    for (Term candidate : requireNonNull(candidates.get(fn))) {
      chosen.put(fn, candidate);
      if (bestScore < Integer.MAX_VALUE
          && choices++ < MOST_CHOICES
          && Lists.all(decided, step -> change(step, chosen) <= 0)) {
        choose(Lists.without(left, 0), chosen, open);
      }
    }
    chosen.remove(fn);
  }

  /** The sign of what the step does to the terms. One with no value is taken to rise. */
  private int change(Step step, Map<Fn, Term> terms) {
    Num before = read(step.caller(), terms, step.before());
    Num after = read(step.callee(), terms, step.after());
    return before == null || after == null ? 1 : after.compareTo(before);
  }

  private @Nullable Num read(Fn fn, Map<Fn, Term> terms, List<Value> args) {
    Deadline.poll();
    return readings
        .computeIfAbsent(
            new Reading(fn, requireNonNull(terms.get(fn)), args),
            key -> Optional.ofNullable(experiment.value(fn, key.term, args)).map(Value::fix))
        .orElse(null);
  }
}
