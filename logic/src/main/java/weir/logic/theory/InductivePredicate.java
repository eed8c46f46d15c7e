package weir.logic.theory;

import java.util.Map;
import weir.logic.term.Fn;
import weir.logic.term.Var;

/**
 * A predicate that DEFPRED defined as the least one that is closed under some rules.
 *
 * @param inversion the theorem that, where the predicate holds, some rule gives it from premises of
 *     smaller depth. It is {@code (implies (p x ...) (or rule ...))}
 * @param cases the same theorem without the depths
 * @param depth the size of the smallest derivation
 * @param witnesses for each function that gives a variable of a rule, that variable
 */
public record InductivePredicate(
    Fn fn, Name inversion, Name cases, Fn depth, Map<Fn, Var> witnesses) {}
