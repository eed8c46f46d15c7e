package weir.acl2.rules;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Ratio;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.waterfall.proof.Directives;
import weir.waterfall.rules.Implication;

/**
 * ACL2 matches (- x) with -3, (+ 1 x) with 3 and (/ x) with 1/3. Here a rule gets a variant for
 * each such part of its left side, in which a hypothesis says that the part equals the constant. So
 * the variant follows from the rule by putting equals for equals.
 */
final class ConstantMatches {
  /** No book can write this variable. */
  private static final Var CONSTANT = Var.of("CONSTANT{}");

  private ConstantMatches() {}

  static List<Implication> of(Implication rule) {
    Term conclusion = rule.conclusion();
    boolean sided = conclusion.is(EQUAL) || conclusion.is(IFF) || conclusion.is(NOT);
    if (!((sided ? conclusion.arg(0) : conclusion) instanceof App left)) {
      return List.of();
    }
    List<Implication> variants = new ArrayList<>();
    for (App part : new LinkedHashSet<>(Terms.apps(left, call -> !call.equals(left)))) {
      List<Term> solution = solution(part);
      Term general = Terms.replace(left, part, CONSTANT);
      if (!solution.isEmpty()
          && Collections.disjoint(Terms.variables(general), Terms.variables(part))) {
        List<Term> tests =
            Lists.concat(
                List.of(Directives.constant(CONSTANT), Lisp.RATIONALP.of(CONSTANT)),
                Lists.concat(solution, List.of(EQUAL.of(part, CONSTANT))));
        variants.add(
            new Implication(
                Lists.concat(tests, rule.hypotheses()),
                sided ? ((App) conclusion).with(0, general) : general));
      }
    }
    return variants;
  }

  /** That the variable's value is simpler than the constant, and what it is; empty for no match. */
  private static List<Term> solution(App part) {
    if (part.args().length == 0 || !(part.arg(part.args().length - 1) instanceof Var unknown)) {
      return List.of();
    }
    if (part.is(Lisp.NEGATION)) {
      return List.of(
          Lisp.LESS.of(CONSTANT, Num.ZERO), EQUAL.of(unknown, Lisp.NEGATION.of(CONSTANT)));
    }
    if (part.is(Lisp.RECIPROCAL)) {
      Term inverse = Lisp.RECIPROCAL.of(CONSTANT);
      return List.of(
          NOT.of(Core.INTP.of(CONSTANT)), Core.INTP.of(inverse), EQUAL.of(unknown, inverse));
    }
    if (part.is(Lisp.PLUS) && part.arg(0) instanceof Value step && Ratio.of(step).signum() != 0) {
      return List.of(
          NOT.of(
              Ratio.of(step).signum() > 0
                  ? Lisp.LESS.of(CONSTANT, step)
                  : Lisp.LESS.of(step, CONSTANT)),
          EQUAL.of(unknown, Lisp.PLUS.of(Ratio.of(step).negate().value(), CONSTANT)));
    }
    return List.of();
  }
}
