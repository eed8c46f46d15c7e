package weir.logic.theory;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * What a recursion or an induction makes smaller.
 *
 * @param relation a well-founded relation
 * @param tuple one term, or several that LESSP compares lexicographically
 */
public record Measure(Fn relation, List<Term> tuple) {
  /** One term, compared by LESSP. */
  public static Measure of(Term term) {
    return new Measure(LESSP, List.of(term));
  }

  /** The measured variables. */
  public Set<Var> variables() {
    return Terms.variables(tuple);
  }

  /** The instance of this measure. */
  public Measure instance(Bindings bindings) {
    return new Measure(relation, bindings.apply(tuple));
  }

  /** The formula that says that the substitution makes this measure smaller. */
  public Term decreases(Bindings step) {
    return instance(step).below(this);
  }

  /** The formula that says that this is smaller than another measure of the same shape. */
  public Term below(Measure larger) {
    int last = tuple.size() - 1;
    Term formula = relation.of(tuple.get(last), larger.tuple.get(last));
    for (int i = last - 1; i >= 0; i--) {
      Term small = tuple.get(i);
      Term large = larger.tuple.get(i);
      // LESSP compares its arguments as naturals, so neither being less makes those equal.
      if (!small.equals(large)) {
        formula = IF.of(LESSP.of(small, large), T, IF.of(LESSP.of(large, small), F, formula));
      }
    }
    return formula;
  }

  @Override
  public String toString() {
    String terms = tuple.stream().map(Term::toString).collect(Collectors.joining(", then "));
    return relation == LESSP ? terms : terms + " under " + relation;
  }
}
