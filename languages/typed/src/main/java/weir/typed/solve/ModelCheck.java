package weir.typed.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.model.Evaluator;
import weir.typed.model.Model;
import weir.typed.translate.Question;
import weir.typed.translate.Style;
import weir.waterfall.limits.Clock;

/**
 * Decides whether a candidate is a model. Whatever proposed it, it counts only once the axioms as
 * they were given are true in it, the goal is false, and the definitions have a solution.
 *
 * <p>Formulas are evaluated in the typed language, without the translation. One that speaks of
 * infinitely many values is evaluated on samples, and must then be proved of the model as well.
 */
final class ModelCheck {
  private final Program given;
  private final Question question;
  private final Reading reading;
  private final Development development;
  private final Clock clock;

  /** The most steps for evaluating one formula. */
  private final long steps;

  ModelCheck(
      Program given,
      Question question,
      Reading reading,
      Development development,
      long steps,
      Clock clock) {
    this.steps = steps;
    this.given = given;
    this.question = question;
    this.reading = reading;
    this.development = development;
    this.clock = clock;
  }

  /** The formulas that must hold in a model. */
  List<Expr> requirements() {
    return Lists.concat(
        Lists.map(given.axioms(), Statement::formula),
        List.of(Exprs.not(question.goal().formula())));
  }

  /** What stands in the way; empty if it is a model, and null if it is plainly none. */
  @Nullable String obstacle(Model model) {
    Evaluator evaluator = new Evaluator(model, clock);
    List<Expr> undecided = new ArrayList<>();
    for (Expr requirement : requirements()) {
      for (Expr formula : Exprs.conjuncts(requirement)) {
        if (!(evaluator.value(formula, steps) instanceof Expr.Bool truth)) {
          undecided.add(formula);
        } else if (!truth.value()) {
          return null;
        }
      }
    }
    // A definition that came from axioms has no claim to be a program.
    List<Function> recursive =
        Lists.filter(
            question.program().functions().values(),
            each ->
                question.graph().isRecursive(each.name())
                    && (reading == Reading.ASSERTIONS
                        || given.function(each.name()).body() == null));
    if (!recursive.isEmpty()) {
      Set<String> unsolved = admit(model, Exprs.truth(true), recursive).unsolved;
      if (!unsolved.isEmpty()) {
        return "the goal evaluates to false, but "
            + ProofAttempt.describe(unsolved.iterator().next())
            + " is not shown to terminate, so its definition may have no model";
      }
    }
    return Lists.all(undecided, formula -> proves(model, formula, recursive))
        ? ""
        : "the goal evaluates to false, but a quantified assertion is not shown to hold there";
  }

  /** The proof assumes the definitions that it reaches, so they must have a solution too. */
  private boolean proves(Model model, Expr formula, List<Function> roots) {
    Admission admission = admit(model, formula, roots);
    if (!admission.unsolved.isEmpty()) {
      return false;
    }
    admission.admitFacts();
    return admission.development.accepts(List.of(admission.goal()));
  }

  private Admission admit(Model model, Expr formula, List<Function> roots) {
    Program program = model.program();
    Admission admission =
        new Admission(
            new Question(
                new Program(program.dataTypes(), program.functions(), List.of()),
                question.graph(),
                new Statement("", List.of(), formula, formula.position()),
                List.of(),
                List.of(),
                roots),
            Style.inModel(model),
            false,
            Map.of(),
            development,
            clock);
    admission.admitFunctions();
    return admission;
  }
}
