package weir.events;

import java.util.List;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.theory.Theory;

/** The proof of the latest lemma that an event made for its own use, in a recording theory. */
public record OwnLemma(Claim claim) {
  private static final OwnLemma NONE = new OwnLemma(Claim.of(List.of(), Refutation.CLOSE));

  public static Claim last(Theory theory) {
    return theory.attachment(OwnLemma.class, NONE).claim;
  }
}
