package weir.search.conjecture;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.proof.FreshVariables;

/** Writes conjectures in one standard form, so that the search knows one that it has met before. */
public final class Conjectures {

  private Conjectures() {}

  /** That many variables, with the standard names. */
  static List<Var> variables(int count) {
    return IntStream.range(0, count).mapToObj(FreshVariables::standard).toList();
  }

  /** Whether the hypothesis only gives a type. */
  static boolean isGuard(Term hypothesis) {
    return hypothesis instanceof App test && test.fn().op() == Op.RECOGNIZER;
  }

  /** Whether the rule has a hypothesis that is not about a type. */
  static boolean isConditional(Term rule) {
    return rule.is(IMPLIES) && Terms.anyApp(rule.arg(0), app -> !app.is(AND) && !isGuard(app));
  }

  /** The literals of a conjecture. */
  public static List<Term> clause(Term formula) {
    return formula.is(IMPLIES)
        ? Lists.concat(
            Literals.negate(Terms.operands(AND, formula.arg(0))), List.of(formula.arg(1)))
        : List.of(formula);
  }

  /**
   * The recogniser of the whole type to which the term's value belongs: a data type, or the
   * numbers. Null if there is none.
   */
  static @Nullable Fn typeOf(Term term, Facts facts, Types types) {
    TypeSet type = types.of(term, facts);
    if (type == TypeSet.NUMBER) {
      return NUMBERP;
    }
    List<Fn> unions =
        Lists.filter(types.scope().theory().unions(), union -> type.within(union.recognised()));
    return unions.isEmpty() ? null : unions.get(0);
  }

  /** The implication, with a hypothesis for each of its variables that has a type. */
  static Term guarded(List<Term> hypotheses, Term conclusion, Map<Var, Fn> types) {
    List<Term> guards = new ArrayList<>();
    for (Var variable : Terms.variables(Lists.concat(List.of(conclusion), hypotheses))) {
      Fn recognizer = types.get(variable);
      guards.addAll(recognizer == null ? List.of() : List.of(recognizer.of(variable)));
    }
    // A hypothesis that binds a free variable must come before that variable's guard.
    List<Term> bound = Lists.filter(guards, guard -> Terms.contains(conclusion, guard.arg(0)));
    return Literals.implication(
        Lists.concat(
            Lists.concat(bound, hypotheses), Lists.filter(guards, guard -> !bound.contains(guard))),
        conclusion);
  }

  /** Standard names for the variables, in order of first occurrence. */
  static Map<Var, Var> naming(List<Term> terms) {
    Map<Var, Var> names = new LinkedHashMap<>();
    Terms.variables(terms).forEach(old -> names.put(old, FreshVariables.standard(names.size())));
    return names;
  }
}
