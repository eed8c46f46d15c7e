package weir.logic.evidence;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/**
 * A clause with its proof. Many steps may cite one claim, so evidence is a graph and not a tree,
 * and claims are compared by identity.
 */
public final class Claim implements Citation {
  /** Why a clause holds. */
  public sealed interface Method {}

  /** The assumption that all its literals are F is refuted. */
  public record Refuted(Refutation proof) implements Method {}

  /** It is the clause at that place among those of an induction. */
  public record Inducted(Induction induction, int index) implements Method {}

  /**
   * Clauses proved together, each by a refutation that may assume them all where the measure is
   * smaller.
   */
  public record Induction(
      Fn relation, List<Term> measure, List<List<Term>> clauses, List<Refutation> proofs) {}

  private final List<Term> clause;
  private final Method method;

  private Claim(List<Term> clause, Method method) {
    this.clause = clause;
    this.method = method;
  }

  /**
   * The clause, by a refutation of the assumption that all its literals are F. A proof that only
   * cites a claim of the same clause is pruned to that claim.
   */
  public static Claim of(List<Term> clause, Refutation proof) {
    return proof instanceof Refutation.Know know
            && know.instances().size() == 1
            && know.rest() == Refutation.CLOSE
            && know.instances().get(0).bindings() == Bindings.NONE
            && know.instances().get(0).fact() instanceof Claim same
            && same.clause.equals(clause)
        ? same
        : new Claim(clause, new Refuted(proof));
  }

  /** A claim for each clause of one {@link Induction}. */
  public static List<Claim> byInduction(
      Fn relation,
      List<Term> measure,
      List<List<Term>> clauses,
      Function<List<Term>, Refutation> proof) {
    Induction induction = new Induction(relation, measure, clauses, Lists.map(clauses, proof));
    return IntStream.range(0, clauses.size())
        .mapToObj(i -> new Claim(clauses.get(i), new Inducted(induction, i)))
        .toList();
  }

  public List<Term> clause() {
    return clause;
  }

  public Method method() {
    return method;
  }

  /** The clause alone: a graph written out as a tree can be exponentially larger. */
  @Override
  public String toString() {
    return "Claim" + clause;
  }
}
