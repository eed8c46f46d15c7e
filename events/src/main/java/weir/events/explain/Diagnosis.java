package weir.events.explain;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.Map;
import weir.definitions.Refusal;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.testing.Counterexample;

/** Says, in about a screenful, why a definition was refused or a conjecture is false. */
public final class Diagnosis {

  private final Theory theory;
  private final Prose prose;

  public Diagnosis(Theory theory, int width) {
    this.theory = theory;
    this.prose = new Prose(theory, width);
  }

  public List<String> refusal(Refusal refusal) {
    return new RefusalReport(prose).lines(refusal.findings());
  }

  public List<String> counterexample(Counterexample found) {
    return counterexample(Map.of(), found);
  }

  /** Shows values, and lambda expressions for the function variables, that falsify a conjecture. */
  public List<String> counterexample(Map<Var, String> functions, Counterexample found) {
    if (found.values().isEmpty() && functions.isEmpty()) {
      return prose.say("It evaluates to " + prose.show(F) + ".").lines();
    }
    prose.say("It evaluates to " + prose.show(F) + " at:");
    functions.forEach((variable, lambda) -> prose.say(variable + " = " + lambda, 4));
    found
        .values()
        .forEach(
            (variable, value) ->
                prose.say(
                    theory.notation().dialect() != null
                        ? prose.show(variable) + " = " + prose.show(value)
                        : variable + " = " + TermText.of(value, theory.notation().strings()).line(),
                    4));
    if (!found.advice().isEmpty()) {
      prose.say(
          "Only ill-typed values were found to refute it. Try the hypothesis "
              + prose.show(Terms.nest(AND, found.advice(), T))
              + ".");
    }
    for (Var variable : found.improper()) {
      prose.say(
          "Only ill-typed values were found to refute it: "
              + variable
              + " is not a list that ends in nil. Try the hypothesis (properp "
              + variable
              + "), after");
      prose.verbatim("    " + Remedy.PROPER_LIST);
    }
    return prose.lines();
  }
}
