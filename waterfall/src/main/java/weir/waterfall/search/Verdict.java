package weir.waterfall.search;

import java.util.List;
import weir.waterfall.Proof;

/**
 * What the ladder made of a conjecture.
 *
 * @param attempts every attempt, in order
 */
public record Verdict(List<Proof> attempts) {
  /** The proof if there is one, and otherwise the first attempt, whose failure says most. */
  public Proof proof() {
    return proved() ? last() : attempts.get(0);
  }

  public boolean proved() {
    return last().proved();
  }

  public Proof last() {
    return attempts.get(attempts.size() - 1);
  }
}
