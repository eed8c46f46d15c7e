package weir.events.found;

import weir.events.Effect;
import weir.events.explain.Wording;
import weir.search.Verdict;

/** The way to write a proof that was found, for a dialect whose events are not read back here. */
public interface ProofWriter {
  FoundProof write(Verdict verdict, Effect.Conjecture conjecture, Wording wording, int width);
}
