package weir.waterfall.simplify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Term;

/** The subterms of a clause, indexed on first use. */
final class Subterms {
  private final List<Term> clause;
  private @Nullable Set<Term> index;

  Subterms(List<Term> clause) {
    this.clause = clause;
  }

  boolean isOf(List<Term> other) {
    return clause == other;
  }

  boolean contains(Term term) {
    if (index == null) {
      index = new HashSet<>(64);
      for (Term literal : clause) {
        add(literal, index);
      }
    }
    return index.contains(term);
  }

  private static void add(Term term, Set<Term> index) {
    if (index.add(term) && term instanceof App app) {
      for (Term arg : app.args()) {
        add(arg, index);
      }
    }
  }
}
