package weir.search.discovery;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Schema;

/**
 * Tells when an induction under way has the wrong hypotheses. They were chosen from what its cases
 * simplified to, and a lemma that is found since may bring up other calls: once a machine is known
 * to run joined code in parts, the second part has a state of its own.
 */
final class Outdating {
  private final Lemmas lemmas;
  private final Supplier<List<Schema>> choose;
  private final Set<Map<Var, Term>> known = new HashSet<>();
  private int version;
  private boolean outdated;

  /**
   * @param choose gives the best schemata under the lemmas of the moment
   */
  Outdating(List<Schema> chosen, Supplier<List<Schema>> choose, Lemmas lemmas) {
    this.lemmas = lemmas;
    this.choose = choose;
    this.version = lemmas.version();
    chosen.forEach(schema -> known.addAll(schema.substitutions()));
  }

  boolean isOutdated() {
    if (!outdated && version != lemmas.version()) {
      version = lemmas.version();
      outdated = Lists.any(choose.get(), schema -> !known.containsAll(schema.substitutions()));
    }
    return outdated;
  }
}
