package weir.haskell.translate;

import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;

/** Boolean expressions in the forms from which the prover makes rules. */
final class Connectives {
  private Connectives() {}

  /** The conditional, as a connective where it is one. Each evaluates just what the IF does. */
  static Expr of(Expr test, Expr yes, Expr no) {
    if (is(yes, true) && is(no, false)) {
      return test;
    } else if (is(yes, false) && is(no, true)) {
      return Exprs.not(test);
    } else if (is(no, false) || is(yes, false)) {
      return is(no, false)
          ? Exprs.of(Operator.AND, test, yes)
          : Exprs.of(Operator.AND, Exprs.not(test), no);
    } else if (is(no, true)) {
      return Exprs.of(Operator.IMPLIES, test, yes);
    }
    return is(yes, true)
        ? Exprs.of(Operator.OR, test, no)
        : new Expr.If(test, yes, no, test.position());
  }

  /** The formula with each disjunction in its conclusion as an implication, which makes a rule. */
  static Expr asRule(Expr formula) {
    if (formula instanceof Expr.Quantified all) {
      return new Expr.Quantified(
          all.universal(), all.variables(), asRule(all.body()), all.position());
    } else if (Exprs.is(formula, Operator.OR) && Exprs.parts(formula).size() == 2) {
      return Exprs.of(
          Operator.IMPLIES,
          Exprs.not(Exprs.operand(formula, 0)),
          asRule(Exprs.operand(formula, 1)));
    }
    return formula;
  }

  private static boolean is(Expr expr, boolean truth) {
    return expr instanceof Expr.Bool literal && literal.value() == truth;
  }

  private static boolean isQuantified(Expr expr) {
    return Exprs.any(expr, Expr.Quantified.class::isInstance);
  }

  /**
   * That the formula is true and its evaluation throws nothing, said under its quantifiers. Where
   * that cannot be done, it is said of the whole.
   */
  static Expr safely(Expr formula) {
    if (formula instanceof Expr.Quantified all) {
      return new Expr.Quantified(true, all.variables(), safely(all.body()), all.position());
    } else if (isQuantified(formula) && Exprs.is(formula, Operator.AND)) {
      return Exprs.and(Lists.map(Exprs.parts(formula), Connectives::safely));
    } else if (Exprs.is(formula, Operator.IMPLIES) && !isQuantified(Exprs.operand(formula, 0))) {
      Expr hypothesis = Exprs.operand(formula, 0);
      return Exprs.of(
          Operator.AND,
          Exprs.of(Operator.SUCCEEDS, hypothesis),
          Exprs.of(Operator.IMPLIES, hypothesis, safely(Exprs.operand(formula, 1))));
    } else if (Exprs.is(formula, Operator.OR)
        && isQuantified(formula)
        && !isQuantified(Exprs.operand(formula, 0))) {
      Expr excluded = Exprs.operand(formula, 0);
      return safely(Exprs.of(Operator.IMPLIES, Exprs.not(excluded), Exprs.operand(formula, 1)));
    }
    return Exprs.of(Operator.AND, Exprs.of(Operator.SUCCEEDS, formula), formula);
  }
}
