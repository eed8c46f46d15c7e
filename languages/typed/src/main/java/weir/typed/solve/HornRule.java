package weir.typed.solve;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;

/**
 * One case of a formula, as a Horn clause: where the constraints and the premises hold, so does the
 * head.
 *
 * @param source the formula's place among those that were read
 * @param head a call of an uninterpreted predicate; null if the case cannot be
 * @param constraints formulas with no such call
 */
record HornRule(int source, @Nullable App head, List<App> premises, List<Term> constraints) {
  /** A formula with more cases than this was not written as a Horn clause. */
  private static final int MOST_CASES = 64;

  /** The cases of the formula that are Horn clauses. */
  static List<HornRule> of(int source, Term formula, Theory theory) {
    List<HornRule> rules = new ArrayList<>();
    for (List<Term> literals : cases(formula, false)) {
      List<App> heads = new ArrayList<>();
      List<App> premises = new ArrayList<>();
      List<Term> constraints = new ArrayList<>();
      for (Term literal : literals) {
        if (Literals.atom(literal) instanceof App atom && isPredicate(atom, theory)) {
          (atom == literal ? premises : heads).add(atom);
        } else {
          constraints.add(literal);
        }
      }
      if (heads.size() <= 1) {
        rules.add(
            new HornRule(source, heads.isEmpty() ? null : heads.get(0), premises, constraints));
      }
    }
    return rules;
  }

  private static boolean isPredicate(App call, Theory theory) {
    FnInfo info = theory.info(call.fn());
    return call.fn().op() == Op.OTHER && info.name().event() > 0 && info.definition() == null;
  }

  /** The ways in which the formula can have that truth value, each a conjunction of literals. */
  private static List<List<Term>> cases(Term formula, boolean truth) {
    if (formula instanceof Value) {
      return (formula != F) == truth ? List.of(List.of()) : List.of();
    }
    if (formula.is(NOT)) {
      return cases(formula.arg(0), !truth);
    }
    Term choice =
        formula.is(AND)
            ? IF.of(formula.arg(0), formula.arg(1), F)
            : formula.is(OR)
                ? IF.of(formula.arg(0), T, formula.arg(1))
                : formula.is(IMPLIES) ? IF.of(formula.arg(0), formula.arg(1), T) : formula;
    if (!choice.is(IF)) {
      return List.of(List.of(truth ? formula : NOT.of(formula)));
    }
    List<List<Term>> found = new ArrayList<>();
    for (boolean side : List.of(true, false)) {
      // Where the other branch has the value anyway, it does not matter how the test went.
      boolean either = choice.arg(side ? 2 : 1) == Core.truth(truth);
      for (List<Term> branch : cases(choice.arg(side ? 1 : 2), truth)) {
        for (List<Term> test : either ? cases(T, true) : cases(choice.arg(0), side)) {
          found.add(Lists.concat(test, branch));
        }
      }
    }
    return found.stream().limit(MOST_CASES).toList();
  }
}
