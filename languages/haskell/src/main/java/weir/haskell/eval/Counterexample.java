package weir.haskell.eval;

import java.util.List;
import java.util.Map;

/**
 * Values at which a property did not hold.
 *
 * @param values Haskell expressions, by variable: the arguments in order, and then any that a
 *     {@code forAll} took
 * @param exception what it threw; empty if it was False
 * @param assumes what the library assumed in evaluating it
 */
public record Counterexample(Map<String, String> values, String exception, List<String> assumes) {}
