package weir.testing;

import java.util.List;
import java.util.Map;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * Values at which a conjecture has been evaluated to F. They are ill-typed only if no better ones
 * were found.
 *
 * @param advice the hypotheses that would rule out the ill-typed values
 * @param improper the variables that should be lists ending in NIL, where the theory has no
 *     predicate that says so
 */
public record Counterexample(Map<Var, Value> values, List<Term> advice, List<Var> improper) {}
