package weir.waterfall.linear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.evidence.Refutation.Premise.Kind;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;

/** Where an inequality comes from, for a certificate: it is at most a positive sum of premises. */
sealed interface Derivation {
  /**
   * One kind of premise of the certificate's "sum" step, with the proof that a comparison needs.
   *
   * @param scale what it was multiplied by, to clear its denominators
   * @param byTypes whether it only came with a literal's reading, and needs no proof of that
   */
  record Premise(Kind kind, Term term, @Nullable Refutation proof, Num scale, boolean byTypes)
      implements Derivation {
    Premise(Kind kind, Term term, @Nullable Refutation proof) {
      this(kind, term, proof, Num.ONE, false);
    }

    static Premise holding(Term comparison) {
      return new Premise(Kind.HOLDS, comparison, Refutation.CLOSE);
    }
  }

  record Sum(Num a, Derivation left, Num b, Derivation right) implements Derivation {}

  static @Nullable Derivation sum(
      Num a, @Nullable Derivation left, Num b, @Nullable Derivation right) {
    return left == null || right == null ? null : new Sum(a, left, b, right);
  }

  /** The reading of a literal, which is its leftmost premise, with a proof of that literal. */
  default Derivation provedBy(Function<Term, Refutation> proof) {
    if (this instanceof Sum sum) {
      return new Sum(sum.a, sum.left.provedBy(proof), sum.b, sum.right);
    }
    Premise premise = (Premise) this;
    return premise.byTypes
        ? premise
        : new Premise(premise.kind, premise.term, proof.apply(premise.term), premise.scale, false);
  }

  /** The step that adds up the premises. */
  default Refutation refutation() {
    List<Derivation> order = new ArrayList<>();
    IdentityHashMap<Derivation, Num> factors = new IdentityHashMap<>();
    visit(this, factors, order);
    factors.put(this, Num.ONE);
    for (Derivation each : Lists.reversed(order)) {
      if (each instanceof Sum sum) {
        factors.merge(sum.left, sum.a.times(requireNonNull(factors.get(sum))), Num::plus);
        factors.merge(sum.right, sum.b.times(requireNonNull(factors.get(sum))), Num::plus);
      }
    }
    List<Refutation.Premise> premises = new ArrayList<>();
    for (Derivation each : order) {
      if (each instanceof Premise premise) {
        premises.add(
            new Refutation.Premise(
                requireNonNull(factors.get(premise)).times(premise.scale),
                premise.kind,
                premise.term,
                premise.proof));
      }
    }
    return new Refutation.Sum(premises);
  }

  /** Lists the parts, each after its own. */
  private static void visit(
      Derivation part, IdentityHashMap<Derivation, Num> seen, List<Derivation> order) {
    if (seen.put(part, Num.ZERO) == null) {
      if (part instanceof Sum sum) {
        visit(sum.left, seen, order);
        visit(sum.right, seen, order);
      }
      order.add(part);
    }
  }
}
