package weir.haskell.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Variable;

/**
 * A formula as a programmer would put it: with patterns where the prover has tests and selectors,
 * and with no hypothesis that says nothing. It is only shown, so no verdict rests on it.
 */
record Sequent(List<Expr> hypotheses, Expr conclusion) {
  /** More patterns than this make a goal no easier to read. */
  private static final int MOST_PATTERNS = 24;

  /** That the constructor made the subject. */
  private record Shape(Expr subject, String constructor) {}

  static Sequent of(Expr formula, Constructors constructors) {
    Sequent sequent = new Sequent(List.of(), formula).tidied();
    for (int i = 0; i < MOST_PATTERNS; i++) {
      Sequent next = sequent.withPattern(constructors);
      if (next == null) {
        break;
      }
      sequent = next.tidied();
    }
    return sequent.withConclusion();
  }

  Expr formula() {
    return hypotheses.isEmpty()
        ? conclusion
        : Exprs.of(Operator.IMPLIES, Exprs.and(hypotheses), conclusion);
  }

  Sequent map(UnaryOperator<Expr> change) {
    return new Sequent(Lists.map(hypotheses, change), change.apply(conclusion));
  }

  private Sequent tidied() {
    List<Expr> given = new ArrayList<>(hypotheses);
    Expr goal = Simplifier.simplify(conclusion);
    while (goal instanceof Expr.Quantified || Exprs.is(goal, Operator.IMPLIES)) {
      List<Expr> parts = Exprs.parts(goal);
      given.addAll(parts.subList(0, parts.size() - 1));
      goal = parts.get(parts.size() - 1);
    }
    // A reader takes for granted that what a hypothesis speaks of has a value.
    return new Sequent(
        given.stream()
            .flatMap(each -> Exprs.conjuncts(Simplifier.simplify(each)).stream())
            .filter(each -> !Simplifier.is(each, true) && !Exprs.is(each, Operator.SUCCEEDS))
            .distinct()
            .toList(),
        goal);
  }

  /** Where the hypotheses are to contradict each other, one of them is turned into the goal. */
  private Sequent withConclusion() {
    if (!Simplifier.is(conclusion, false) || hypotheses.isEmpty()) {
      return this;
    }
    Expr chosen =
        Lists.reversed(hypotheses).stream()
            .max(
                Comparator.comparing((Expr each) -> Exprs.is(Exprs.not(each), Operator.SUCCEEDS))
                    .thenComparing(each -> !Exprs.calls(each).isEmpty()))
            .orElseThrow();
    return new Sequent(Lists.filter(hypotheses, each -> each != chosen), Exprs.not(chosen));
  }

  /** The sequent with one more pattern; null if there is no room for one. */
  private @Nullable Sequent withPattern(Constructors constructors) {
    for (Expr each : hypotheses) {
      for (int side = 0; side < 2 && Exprs.is(each, Operator.EQUAL); side++) {
        Expr value = Exprs.operand(each, 1 - side);
        if (Exprs.operand(each, side) instanceof Expr.Local local
            && (value instanceof Expr.Construct || value instanceof Expr.Local)
            && !Exprs.variables(value).contains(local.variable())) {
          return map(part -> Exprs.substitute(part, Map.of(local.variable(), value)));
        }
      }
    }
    Shape shape =
        shapes(constructors).stream()
            .min(Comparator.comparingInt(each -> Exprs.size(each.subject)))
            .orElse(null);
    if (shape == null) {
      return null;
    }
    Expr.Construct pattern = constructors.pattern(shape.subject.type(), shape.constructor);
    if (shape.subject instanceof Expr.Local local) {
      return map(part -> Exprs.substitute(part, Map.of(local.variable(), pattern)));
    }
    Sequent rest = map(part -> Constructors.knowing(shape.subject, pattern, part));
    Expr equation = Exprs.of(Operator.EQUAL, shape.subject, pattern);
    return new Sequent(Lists.concat(List.of(equation), rest.hypotheses), rest.conclusion);
  }

  /** What is known of the variables, and of the calls whose fields have no names. */
  private List<Shape> shapes(Constructors constructors) {
    List<Shape> known = new ArrayList<>();
    for (Expr each : hypotheses) {
      Shape denied = Exprs.is(each, Operator.NOT) ? shape(Exprs.operand(each, 0)) : null;
      if (each instanceof Expr.Test test) {
        known.add(new Shape(test.subject(), test.constructor()));
      } else if (denied != null) {
        List<String> left = new ArrayList<>(constructors.names(denied.subject.type()));
        left.removeIf(name -> denies(new Shape(denied.subject, name)));
        known.addAll(
            left.size() == 1 ? List.of(new Shape(denied.subject, left.get(0))) : List.of());
      }
    }
    Expr whole = formula();
    List<Variable> free = VariableNames.free(whole);
    List<Shape> shapes =
        new ArrayList<>(Lists.filter(known, each -> each.subject instanceof Expr.Local));
    Exprs.forEach(
        whole,
        part -> {
          if (part instanceof Expr.Select select
              && free.containsAll(VariableNames.free(select.subject()))
              && (select.subject() instanceof Expr.Local || constructors.label(select).isEmpty())) {
            Shape shape = new Shape(select.subject(), select.constructor());
            if (known.contains(shape) || !isTested(shape.subject)) {
              shapes.add(shape);
            }
          }
        });
    return shapes;
  }

  private boolean isTested(Expr subject) {
    return Exprs.any(
        formula(), part -> part instanceof Expr.Test test && test.subject().equals(subject));
  }

  private boolean denies(Shape shape) {
    return Lists.any(
        hypotheses,
        each -> Exprs.is(each, Operator.NOT) && shape.equals(shape(Exprs.operand(each, 0))));
  }

  /** What a test, or an equation with a constant, says; null if the formula is neither. */
  private static @Nullable Shape shape(Expr formula) {
    for (int side = 0; side < 2 && Exprs.is(formula, Operator.EQUAL); side++) {
      if (Exprs.operand(formula, side) instanceof Expr.Construct made && made.args().isEmpty()) {
        return new Shape(Exprs.operand(formula, 1 - side), made.constructor());
      }
    }
    return formula instanceof Expr.Test test ? new Shape(test.subject(), test.constructor()) : null;
  }
}
