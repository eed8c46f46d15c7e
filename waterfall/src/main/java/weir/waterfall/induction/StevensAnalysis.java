package weir.waterfall.induction;

import java.util.List;
import java.util.Set;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Workspace;

final class StevensAnalysis {
  BoyerMooreAnalysis a;

  StevensAnalysis(List<List<Term>> clauses, Set<Var> bound, Workspace workspace) {
    a = new BoyerMooreAnalysis(clauses, bound, workspace);
  }

  Analysis run() {
    return a.run();
  }
}
