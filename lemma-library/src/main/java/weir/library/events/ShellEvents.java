package weir.library.events;

import weir.logic.term.Shell;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.AddShell;
import weir.shells.Axiom;
import weir.shells.NewNames;
import weir.shells.ShellAxioms;
import weir.waterfall.proof.Budget;
import weir.waterfall.rules.RuleMaker;

/** The events that add data types. */
final class ShellEvents {
  private ShellEvents() {}

  static Effect addShell(Event event) {
    NewNames names = new NewNames(event.theory());
    Shell shell = AddShell.read(event.form(), event.theory(), names);
    return Effect.of(
        add(event.begin(shell.constructor().name(), Name.Origin.ADD_SHELL), shell, names, event));
  }

  /** The theory with the shell and its axioms, whose names are claimed. */
  static Theory add(Theory begun, Shell shell, NewNames names, Event event) {
    Theory theory = ShellAxioms.declare(begun, shell);
    Budget budget = event.budget();
    for (Axiom axiom : ShellAxioms.of(shell, theory.shells())) {
      names.claim(axiom.name(), event.form());
      theory = install(theory, axiom, budget);
    }
    return theory;
  }

  static Theory install(Theory theory, Axiom axiom, Budget budget) {
    Theory named = theory.withName(axiom.name(), Name.Origin.ADD_SHELL);
    Name name = named.name(axiom.name());
    RuleMaker rules = new RuleMaker(named.withFormula(name, axiom.formula()), name, budget);
    return axiom.use() == Axiom.Use.ELIM
        ? rules.elim(axiom.formula())
        : rules.rewrite(axiom.formula());
  }
}
