package weir.logic.theory;

import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Term;

/** One way through a definition: the tests that lead there, and the recursive calls it makes. */
public record Branch(List<Term> tests, List<App> calls) {}
