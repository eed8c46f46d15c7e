package weir.waterfall.proof;

import static weir.logic.term.Core.NOT;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/**
 * What a stage did with a goal. The goal is true if all the subgoals are.
 *
 * @param used the rules and definitions that the step rests on
 * @param reason for a certificate, how the goal follows. Null if it follows from the subgoals by
 *     congruence, or the detail says how
 */
public record Step(
    List<List<Term>> subgoals, Set<Name> used, Detail detail, @Nullable Refutation reason) {
  public Step(List<List<Term>> subgoals, Set<Name> used, Detail detail) {
    this(subgoals, used, detail, null);
  }

  /** The refutation with the instances assumed. */
  public static Refutation citing(List<Hints.Instance> instances, Refutation rest) {
    Refutation whole = rest;
    for (Hints.Instance instance : instances) {
      whole = Refutation.use(Citation.of(instance.name()), instance.bindings(), List.of(), whole);
    }
    return whole;
  }

  /** The step that adds instances of known facts to the clause as hypotheses. */
  public static Step using(List<Hints.Instance> instances, List<Term> clause) {
    List<Term> longer =
        Lists.concat(Lists.map(instances, instance -> NOT.of(instance.formula())), clause);
    return new Step(
        List.of(longer),
        new LinkedHashSet<>(Lists.map(instances, Hints.Instance::name)),
        new Instantiated(instances, List.of()),
        citing(instances, Refutation.subgoal(longer)));
  }

  /** The step to two cases: first that in which the test holds. */
  public static Step splitting(Term test, List<Term> clause) {
    List<Term> holding = Lists.concat(List.of(NOT.of(test)), clause);
    List<Term> failing = Lists.concat(List.of(test), clause);
    return new Step(
        List.of(holding, failing),
        Set.of(),
        new Cases(test),
        Refutation.cases(test, Refutation.subgoal(holding), Refutation.subgoal(failing)));
  }

  /** Which stage acted, and what narration needs to say how. */
  public sealed interface Detail {}

  /**
   * Simplification.
   *
   * @param equations those that linear arithmetic derived and used
   * @param forced the hypotheses of rules that were assumed, to be proved in cases of their own
   */
  public record Simplified(boolean arithmetic, List<Term> equations, Set<Term> forced)
      implements Detail {
    public Simplified(boolean arithmetic, List<Term> equations) {
      this(arithmetic, equations, Set.of());
    }
  }

  /** The simplifier has finished, so induction hypotheses may now be opened. */
  public record Settled() implements Detail {}

  /** Destructor elimination replaced each variable by a construction. */
  public record Eliminated(List<Var> variables, List<Term> constructions) implements Detail {}

  /**
   * An equality hypothesis was used to replace a term.
   *
   * @param crossed whether it was used on one side of the conclusion only
   * @param kept whether the hypothesis stays
   */
  public record Substituted(
      Term equation, Term old, Term replacement, boolean crossed, boolean kept) implements Detail {}

  /** Variables replaced terms. */
  public record Generalised(Map<Term, Var> replaced) implements Detail {}

  /** Irrelevant literals were dropped. */
  public record Dropped(List<Term> literals) implements Detail {}

  /** The goal went to the pool, to be proved by induction under the label. */
  public record Pooled(String label) implements Detail {}

  /** The work so far was set aside for induction on the original conjecture. */
  public record Reverted() implements Detail {}

  /**
   * Instances of known facts were added, and perhaps literals dropped.
   *
   * @param witnesses the terms chosen for quantified variables
   */
  public record Instantiated(List<Hints.Instance> instances, List<Term> witnesses)
      implements Detail {}

  /** The goal was put in another form, or seen to be impossible, as part of an induction. */
  public record Restated() implements Detail {}

  /** The goal is true whichever of that many subterms are. */
  public record Tautology(int subterms) implements Detail {}

  /** The goal was split on whether the term holds. */
  public record Cases(Term test) implements Detail {}

  /** A step of a script applied an induction. */
  public record Inducted(Schema schema) implements Detail {}

  /** A step of a script ran the whole waterfall on the goal's formula. */
  public record Proved(Proof proof) implements Detail {}
}
