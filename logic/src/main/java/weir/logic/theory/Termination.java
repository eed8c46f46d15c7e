package weir.logic.theory;

import java.util.List;
import weir.logic.term.Term;

/**
 * Why one function's recursion ends, for a certificate.
 *
 * @param body an equal body, whose tests govern the calls
 */
public record Termination(Measure measure, Term body, List<Fall> falls) {}
