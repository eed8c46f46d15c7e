package weir.events.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Checkpoints;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Step;

/** Picks the attempt at an unproved conjecture that says most, and finds what really stopped it. */
public final class Failure {
  private Failure() {}

  /**
   * The proof; or else the attempt that left the fewest and smallest goals, a loop coming first.
   */
  public static Proof shown(Verdict verdict) {
    if (verdict.proved() || verdict.counterexample() != null) {
      return verdict.proof();
    }
    Comparator<Proof> promise =
        Comparator.comparing((Proof proof) -> !proof.stoppedBy(StopReason.LOOP))
            .thenComparing(proof -> proof.rounds().size() == 1)
            .thenComparingInt(proof -> left(proof).size())
            .thenComparingLong(proof -> left(proof).stream().mapToLong(Failure::size).sum());
    return verdict.attempts().stream().min(promise).orElse(verdict.proof());
  }

  static int size(Goal goal) {
    return Literals.formula(goal.clause()).nodes();
  }

  /** The rounds up to that of the first induction, which a hint may have put in the input's. */
  static List<Round> telling(Proof proof) {
    Round input = proof.rounds().get(0);
    boolean hinted = input.schema() != null || Lists.any(input.goals(), Goal::isDirected);
    return proof.rounds().subList(0, Math.min(hinted ? 1 : 2, proof.rounds().size()));
  }

  /** The goals that remain of the first induction, or of the conjecture if there was none. */
  private static List<Goal> left(Proof proof) {
    Round round = telling(proof).get(telling(proof).size() - 1);
    return Lists.concat(checkpoints(round, proof), untouched(round));
  }

  /** The round's goals at which simplification stuck, and that no later induction proved. */
  static List<Goal> checkpoints(Round round, Proof proof) {
    return Lists.filter(
        Checkpoints.of(round),
        goal -> (round.parent() == null && telling(proof).size() > 1) || !wasProved(goal, proof));
  }

  /** The round's goals on which no step was finished. */
  static List<Goal> untouched(Round round) {
    return Lists.filter(round.goals(), goal -> goal.step() == null && !goal.clause().isEmpty());
  }

  /** Whether every goal that this one put in the pool was then proved. */
  private static boolean wasProved(Goal goal, Proof proof) {
    Set<String> finished = new HashSet<>(Lists.map(proof.rounds(), Round::label));
    for (Round at = proof.rounds().get(proof.rounds().size() - 1); at != null; at = at.parent()) {
      finished.remove(at.label());
    }
    return Lists.all(
        below(List.of(goal)),
        each -> {
          Step step = each.step();
          return step != null
              && !(step.detail() instanceof Step.Pooled pooled
                  && !finished.contains(pooled.label()));
        });
  }

  private static List<Goal> below(List<Goal> roots) {
    List<Goal> all = new ArrayList<>();
    roots.forEach(root -> root.forEach(all::add));
    return all;
  }

  /**
   * The goals on the way to a false one at which the attempt went on with a stronger claim, the
   * earliest first. If there is one, the false goal says nothing about the conjecture.
   */
  static List<Goal> leaps(Proof proof) {
    List<Goal> leaps = new ArrayList<>();
    Predicate<Goal> onTheWay = goal -> goal.clause().isEmpty();
    Round last = proof.rounds().get(proof.rounds().size() - 1);
    for (Round round = proof.stoppedBy(StopReason.FALSE_GOAL) ? last : null;
        round != null;
        round = round.parent()) {
      Goal end = below(round.goals()).stream().filter(onTheWay).findFirst().orElse(null);
      for (Goal at = end == null ? null : end.parent(); at != null; at = at.parent()) {
        if (strengthens(requireNonNull(at.step()).detail())) {
          leaps.add(0, at);
        }
      }
      Step.Pooled pooled = new Step.Pooled(round.label());
      onTheWay = goal -> goal.step() != null && requireNonNull(goal.step()).detail().equals(pooled);
    }
    return leaps;
  }

  private static boolean strengthens(Step.Detail detail) {
    return detail instanceof Step.Generalised
        || detail instanceof Step.Dropped
        || (detail instanceof Step.Instantiated added && !added.witnesses().isEmpty())
        || (detail instanceof Step.Substituted used && !used.kept());
  }

  /** Why the attempt is no proof, as a clause. */
  static String cause(Proof proof, @Nullable Theory theory) {
    Stop stop = requireNonNull(proof.stop());
    if (stop.reason() == StopReason.LOOP && theory != null && theory.notation().dialect() != null) {
      List<String> rules = new Prose(theory, Prose.USUAL_WIDTH).names(stop.rules());
      return rules.isEmpty()
          ? "simplification loops"
          : "rewriting loops through " + String.join(", ", new TreeSet<>(rules));
    }
    return leaps(proof).isEmpty() ? stop.explanation() : "the attempt generalised too far";
  }

  /** Why there is no proof, as a clause. */
  public static String cause(Verdict verdict) {
    return cause(verdict, null);
  }

  /** The same, with the names that the theory's dialect has. */
  public static String cause(Verdict verdict, @Nullable Theory theory) {
    Proof shown = shown(verdict);
    Stop stop = requireNonNull(verdict.stop());
    if (!stop.reason().isFinal()) {
      return cause(shown, theory);
    }
    return stop.explanation()
        + (shown.stoppedBy(StopReason.LOOP) && verdict.counterexample() == null
            ? "; " + cause(shown, theory)
            : "");
  }
}
