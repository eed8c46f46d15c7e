package weir.search;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.testing.Plausibility;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Workspace;

/**
 * Theory exploration, aimed at a goal: for a term of some shape, finds simpler terms that have the
 * same values on tests.
 */
final class Exploration {
  private static final int MOST_FUNCTIONS = 60;
  private static final int MOST_SHAPES = 24;
  private static final int MOST_OPTIONS = 2;

  private final Theory theory;
  private final Plausibility tests;
  private final Orientation orientation;
  private final Budget budget;
  private final Vocabulary vocabulary;
  private final Map<Shapes.Shape, List<Term>> simplifications = new HashMap<>();
  private final Map<Shapes.Shape, List<Term>> eliminations = new HashMap<>();

  Exploration(
      Theory theory, Term goal, Plausibility tests, Orientation orientation, Budget budget) {
    this.theory = theory;
    this.tests = tests;
    this.orientation = orientation;
    this.budget = budget;
    this.vocabulary = new Vocabulary(theory, goal);
  }

  /**
   * For each of the user's functions on numbers, or that may be an equality test: the equations
   * that would make it built-in arithmetic. Then, for each operator, that it associates.
   */
  List<Supplier<List<Term>>> bridges() {
    List<Supplier<List<Term>>> bridges = new ArrayList<>();
    for (Vocabulary.Word word :
        vocabulary.recursiveFunctions().stream().limit(MOST_FUNCTIONS).toList()) {
      boolean comparison =
          word.result() == TypeSet.BOOLEAN
              && word.args().size() == 2
              && word.args().get(0).equals(word.args().get(1));
      if (comparison || Lists.all(word.args(), kind -> kind == TypeSet.NUMBER)) {
        App pattern =
            (App)
                word.fn()
                    .of(
                        IntStream.range(0, word.fn().arity())
                            .mapToObj(FreshVariables::standard)
                            .toList());
        bridges.add(
            () ->
                Lists.filter(
                    equations(new Shapes.Shape(pattern, Map.of()), true),
                    rule -> !isConditional(rule)));
      }
    }
    for (Vocabulary.Word word : vocabulary.operators()) {
      List<Var> v = IntStream.range(0, 3).mapToObj(FreshVariables::standard).toList();
      Fn type = theory.hasDataTypes() ? theory.recognizerOf(word.result()) : null;
      Shapes.Shape nest =
          new Shapes.Shape(
              (App) word.fn().of(word.fn().of(v.get(0), v.get(1)), v.get(2)),
              type == null ? Map.of() : Map.of(v.get(0), type, v.get(1), type, v.get(2), type));
      bridges.add(() -> Lists.filter(equations(nest, false), rule -> !isConditional(rule)));
    }
    return bridges;
  }

  /**
   * For each shape in the clause, the conjectured rules that would rewrite it. They are worked out
   * when asked for.
   */
  List<Supplier<List<Term>>> equationsFor(List<Term> clause, int level, Workspace workspace) {
    return Shapes.of(clause, level == 0 ? 2 : level < 3 ? 3 : 4, workspace).stream()
        .filter(shape -> !isReducible(shape.pattern(), workspace))
        .limit((long) MOST_SHAPES * (level + 1))
        .<Supplier<List<Term>>>map(shape -> () -> equations(shape, false))
        .toList();
  }

  /** Whether a rule that has been discovered already simplifies some part of the pattern. */
  private boolean isReducible(App pattern, Workspace workspace) {
    return Terms.anyApp(
        pattern,
        part ->
            Lists.any(
                Arrays.asList(workspace.scope().of(part.fn()).rewrites(part)),
                rule ->
                    rule.name().event() >= theory.history().size()
                        && rule.ordered().isEmpty()
                        && !rule.fixesArgument()
                        && Lists.all(
                            rule.hypotheses(),
                            h -> h instanceof App test && test.fn().op() == Op.RECOGNIZER)
                        && Matcher.match(rule.left(), part, Bindings.NONE) != null));
  }

  /** Reordering is worth a rule only among the arguments of one function. */
  private boolean simplifies(App left, Term right) {
    return orientation.rewrites(left, right)
        && (Terms.functions(left).size() == 1 || orientation.simplifies(left, right));
  }

  /** Whether the rule has a hypothesis that is not about a type. */
  static boolean isConditional(Term rule) {
    return rule.is(IMPLIES)
        && Terms.anyApp(rule.arg(0), app -> !app.is(AND) && app.fn().op() != Op.RECOGNIZER);
  }

  /** The rules for the shape; if {@code eliminating}, only those that get rid of its function. */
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
