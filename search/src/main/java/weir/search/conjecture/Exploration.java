package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Oracle;

/**
 * Theory exploration, aimed at a goal: for a term of some shape, finds simpler terms that have the
 * same values on tests.
 */
final class Exploration {
  /** Two conditional rules are enough for a shape: one for each side of a test. */
  private static final int MOST_OPTIONS = 2;

  private final Plausibility tests;
  private final Orientation orientation;
  private final Budget budget;
  private final Vocabulary vocabulary;
  private final Map<Shapes.Shape, List<Term>> simplifications = new HashMap<>();
  private final Map<Shapes.Shape, List<Term>> eliminations = new HashMap<>();

  Exploration(
      Theory theory, Term goal, Plausibility tests, Orientation orientation, Budget budget) {

    this.tests = tests;
    this.orientation = orientation;
    this.budget = budget;
    this.vocabulary = new Vocabulary(theory, goal);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The rules that would rewrite the shape to something simpler. */
  List<Term> simplifying(Shapes.Shape shape) {
    return equations(shape, false);
  }

  /** The rules that would get rid of the shape's function. */
  List<Term> eliminating(Shapes.Shape shape) {
    return equations(shape, true);
  }

  /** Reordering is worth a rule only among the arguments of one function. */
  private boolean simplifies(App left, Term right) {
    return orientation.rewrites(left, right)
        && (Terms.functions(left).size() == 1 || orientation.simplifies(left, right));
  }

  private List<Term> equations(Shapes.Shape shape, boolean eliminating) {
    Map<Shapes.Shape, List<Term>> explored = eliminating ? eliminations : simplifications;
    List<Term> known = explored.get(shape);
    if (known == null) {
      TermBank bank = new TermBank(shape, vocabulary, budget.clock());
      known = new ArrayList<>();
      explored.put(shape, known);
      Term equal =
          bank.equalTerm(
              right ->
                  simplifies(shape.pattern(), right)
                      && !(eliminating && Terms.calls(right, shape.pattern().fn())),
              right -> rule(shape, new TermBank.Conditional(T, right), bank) != null);
      List<TermBank.Conditional> options =
          equal == null ? bank.partialMatches() : List.of(new TermBank.Conditional(T, equal));
      for (int i = 0; i < options.size() && known.size() < MOST_OPTIONS; i++) {
        Set<Fn> functions = Terms.functions(options.get(i).right());
        Term rule =
            Lists.any(known, other -> Terms.functions(other).containsAll(functions))
                ? null
                : rule(shape, options.get(i), bank);
        known.addAll(rule == null ? List.of() : List.of(rule));
      }
      budget.spend(bank.work());
    }
    return known;
  }

  /**
   * The rule with the goal's types as hypotheses, or else with those that the tests call for; null
   * if it fails them.
   */
  private @Nullable Term rule(Shapes.Shape shape, TermBank.Conditional option, TermBank bank) {
    Term right = option.right();
    Term conclusion =
        right == T
            ? shape.pattern()
            : right == F ? NOT.of(shape.pattern()) : EQUAL.of(shape.pattern(), right);
    List<Term> conditions =
        option.condition() == T ? List.of() : Terms.operands(AND, option.condition());
    Predicate<Map<Var, Fn>> passes =
        types ->
            tests.test(Conjectures.guarded(conditions, conclusion, types))
                == Oracle.Finding.SUPPORTED;
    Map<Var, Fn> types = new HashMap<>(shape.types());
    if (!passes.test(types)) {
      List<Var> untyped =
          Lists.filter(
              Terms.variables(shape.pattern()),
              variable -> !types.containsKey(variable) && bank.guard(variable) != T);
      untyped.forEach(variable -> types.put(variable, ((App) bank.guard(variable)).fn()));
      if (untyped.isEmpty() || !passes.test(types)) {
        return null;
      }
      for (Var variable :
          Lists.filter(untyped, each -> requireNonNull(types.get(each)).op() != Op.RECOGNIZER)) {
        Fn needless = requireNonNull(types.remove(variable));
        types.putAll(passes.test(types) ? Map.of() : Map.of(variable, needless));
      }
    }
    return Conjectures.guarded(conditions, conclusion, types);
  }
}
