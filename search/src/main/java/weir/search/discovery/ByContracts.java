package weir.search.discovery;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.search.conjecture.Contracts;
import weir.search.graph.Advice;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.waterfall.proof.Proof;

/** Proves the {@link Contracts} of the goal's functions, and the goal from those alone. */
public final class ByContracts implements Tactic {
  /** Insertion into a balanced tree fits the first, and deletion the second. */
  private static final List<Long> SHARES = List.of(2_500_000L, 20_000_000L);

  /** Whether an attempt has ended with steps to spare, so that more would not help. */
  private boolean exhausted;

  @Override
  public String name() {
    return "contracts for helpers";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    return Contracts.bearOn(problem.goal(), problem.theory())
        ? Lists.map(SHARES, share -> Attempt.of(share, this::run))
        : List.of();
  }

  private @Nullable Settlement run(Context context) {
    if (exhausted) {
      return null;
    }
    Discovery discovery = new Discovery(context, name(), Style.THEORY_FIRST, Level.of(1));
    Lemmas lemmas = discovery.lemmas();
    Unfolding unfolding = new Unfolding(lemmas, discovery.level());
    discovery.proveAll(
        new Contracts(),
        contract -> {
          Fn fn = Objects.requireNonNull(contract.induction()).fn();
          unfolding.summarise(fn);
          if (unfolding.contracts(fn).isEmpty()) {
            unfolding.lemma(contract, context.budget().remaining());
          }
        });
    Proof proof = unfolding.prove(context.problem().goal(), null, context.budget().remaining());
    exhausted = context.budget().remaining() > 0;
    return proof == null
        ? null
        : new Settlement.Proved(proof, List.of(), lemmas.citedBy(proof), Advice.NONE);
  }
}
