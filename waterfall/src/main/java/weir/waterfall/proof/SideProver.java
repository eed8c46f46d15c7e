package weir.waterfall.proof;

import weir.logic.term.Term;

/** The whole waterfall, as a stage or a tactic sees it when it has a goal of its own to prove. */
public interface SideProver {
  Proof prove(Term formula, Workspace workspace, Strategy strategy);
}
