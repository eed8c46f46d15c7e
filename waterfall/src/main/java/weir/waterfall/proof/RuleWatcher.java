package weir.waterfall.proof;

import weir.logic.term.Term;
import weir.logic.theory.Name;

/** Hears of each conditional rule that matched but was not applied. */
public interface RuleWatcher {
  /**
   * A rule's hypothesis could not be relieved.
   *
   * @param hypothesis that hypothesis, instantiated as far as the match allows
   * @param steps the work spent on the rule's hypotheses
   */
  void blocked(Name rule, Term target, Term hypothesis, long steps);
}
