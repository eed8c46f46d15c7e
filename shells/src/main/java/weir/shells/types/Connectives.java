package weir.shells.types;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Term;

/**
 * Builds conjunctions and disjunctions, leaving out what types alone settle. Results are Boolean.
 */
public final class Connectives {
  private final Types types;

  public Connectives(Types types) {
    this.types = types;
  }

  public Term and(List<Term> terms) {
    return join(terms, AND, T, F);
  }

  public Term or(List<Term> terms) {
    return join(terms, OR, F, T);
  }

  private Term join(List<Term> terms, Fn connective, Term neutral, Term decisive) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? neutral : asBoolean(types.settle(terms.get(0), Facts.NONE));
    }
    Term joined = terms.get(terms.size() - 1);
    for (int i = terms.size() - 2; i >= 0; i--) {
      Term first = types.settle(terms.get(i), Facts.NONE);
      Term second = types.settle(joined, Facts.NONE);
      if (first == decisive || second == decisive) {
        joined = decisive;
      } else if (first == neutral || second == neutral) {
        joined = asBoolean(first == neutral ? second : first);
      } else {
        joined = connective.of(first, second);
      }
    }
    return joined;
  }

  private Term asBoolean(Term term) {
    return types.isBoolean(term, Facts.NONE) ? term : IF.of(term, T, F);
  }
}
