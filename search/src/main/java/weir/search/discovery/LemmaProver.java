package weir.search.discovery;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.StuckGoal;
import weir.search.conjecture.Template;
import weir.search.graph.Context;
import weir.search.graph.Lemma;
import weir.waterfall.proof.Goal;
import weir.waterfall.simplify.Focus;

/** The whole of discovery, as one of its parts sees it. */
interface LemmaProver {
  /** The lemma, if it is or can now be proved with its own lemmas nested that deep; else null. */
  @Nullable Lemma establish(Conjecture conjecture, int depth);

  /** As {@link #establish}, but the proof may be put off. The asker is then tried again later. */
  @Nullable Lemma request(Conjecture conjecture, int depth);

  /** Whether those proofs are put off. */
  boolean isDeferring();

  /** Simplifies the goal and closes what is left. If that fails, the caller must reopen it. */
  boolean close(Goal goal, Focus focus, Allowance allowance);

  /** Notes that the lemma whose proof is under way is false: a case of it has failed its tests. */
  void refute();

  /** Whether that has been noted. */
  boolean isRefuted();

  /** It changes whenever a lemma is proved or refuted. */
  int progress();

  Lemmas lemmas();

  Level level();

  /** Has the prover deal with each of the template's guesses about the conjecture. */
  void proveAll(Template template, Consumer<Conjecture> prover);

  Context context();

  StuckGoal stuckAt(Goal goal);
}
