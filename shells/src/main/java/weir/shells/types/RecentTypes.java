package weir.shells.types;

import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;

/**
 * The type sets that were worked out last. Signs ask for the type of a sum and then of each part,
 * and again for each comparison that is assumed of it. A set is given again only for the same term
 * under the very same facts, which never change, so it is what would be worked out afresh.
 */
final class RecentTypes {
  private static final int SLOTS = 256;

  /** An answer, by a search that had followed so many comparisons. */
  private record Answer(Term term, Facts facts, int chain, TypeSet type) {}

  private final @Nullable Answer[] answers = new Answer[SLOTS];

  @Nullable TypeSet find(Term term, Facts facts, int chain) {
    Answer answer = answers[slot(term, chain)];
    return answer != null
            && answer.facts == facts
            && answer.chain == chain
            && answer.term.equals(term)
        ? answer.type
        : null;
  }

  void add(Term term, Facts facts, int chain, TypeSet type) {
    answers[slot(term, chain)] = new Answer(term, facts, chain, type);
  }

  private static int slot(Term term, int chain) {
    return (term.hashCode() + chain) & (SLOTS - 1);
  }
}
