package weir.waterfall.proof;

import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/** A step that the user directs, in the goal editor or in a PROOF hint. */
public sealed interface ScriptStep {
  /** The steps that take no arguments. */
  enum Basic implements ScriptStep {
    SIMPLIFY,
    ELIMINATE,
    INVERT,
    FERTILISE,
    GENERALISE,
    DROP_IRRELEVANT,
    INDUCT,
    /** The whole waterfall. */
    PROVE,
    /** Does nothing, and succeeds. */
    SKIP,
    /** Moves the current goal to the back. */
    ROTATE
  }

  /** Splits on whether the term holds. */
  record Split(Term test) implements ScriptStep {}

  /** Unfolds the calls. */
  record Expand(List<Term> calls) implements ScriptStep {}

  /** Simplifies with one named rule or definition, and no other of the user's. */
  record Rewrite(Name rule) implements ScriptStep {}

  /** Adds instances of known facts as hypotheses. */
  record Use(List<Hints.Instance> instances) implements ScriptStep {}

  /** Replaces a term by a new variable. */
  record Generalise(App term, Var variable) implements ScriptStep {}

  /** Inducts on a variable's structure, as a call recurs, or on a predicate's rules. */
  record InductOn(Hints.Induct induction) implements ScriptStep {}

  /** Puts terms for the variables of a quantified formula. */
  record Witness(Map<Var, Term> chosen) implements ScriptStep {}

  /** Puts one side of an equality hypothesis for the other everywhere, and drops it. */
  record Substitute(Term old) implements ScriptStep {}

  /** Applies each to all the goals that the one before leaves. */
  record Then(List<ScriptStep> tactics) implements ScriptStep {}

  /** Applies the first that succeeds. */
  record OrElse(List<ScriptStep> tactics) implements ScriptStep {}

  /** Applies the tactic to the goal and to what it leaves, until it fails. */
  record Repeat(ScriptStep tactic) implements ScriptStep {}
}
