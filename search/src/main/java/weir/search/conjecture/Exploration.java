package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.shells.sorts.Sorts;
import weir.testing.Guards;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/**
 * Theory exploration, aimed at a goal: for a term of some shape, finds simpler terms that have the
 * same values on tests, or that bound it.
 */
final class Exploration {
  /** Two conditional rules are enough for a shape: one for each side of a test. */
  private static final int MOST_OPTIONS = 2;

  enum Aim {
    SIMPLIFY,
    ELIMINATE,
    BOUND_ABOVE,
    BOUND_BELOW
  }

  record Question(Shapes.Shape shape, Aim aim) {}

  private final Laboratory laboratory;
  private final Plausibility tests;
  private final Orientation orientation;
  private final Budget budget;
  private final Vocabulary vocabulary;
  private final Map<Question, List<Term>> answers = new HashMap<>();

  private final TestResults earlier;

  Exploration(Laboratory laboratory, TestResults earlier) {
    this.laboratory = laboratory;
    this.tests = laboratory.tests();
    this.orientation = laboratory.orientation();
    this.budget = laboratory.budget();
    this.earlier = earlier;
    this.vocabulary =
        earlier.vocabulary != null
            ? earlier.vocabulary
            : new Vocabulary(laboratory.theory(), laboratory.goal());
  }

  void publish() {
    earlier.vocabulary = vocabulary;
    earlier.answers.putAll(answers);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The rules that would rewrite the shape to something simpler. */
  List<Term> simplifying(Shapes.Shape shape) {
    return answer(new Question(shape, Aim.SIMPLIFY));
  }

  /** The rules that would get rid of the shape's function. */
  List<Term> eliminating(Shapes.Shape shape) {
    return answer(new Question(shape, Aim.ELIMINATE));
  }

  /** The tightest inequalities that bound the shape on that side. */
  List<Term> bounding(Shapes.Shape shape, boolean above) {
    return answer(new Question(shape, above ? Aim.BOUND_ABOVE : Aim.BOUND_BELOW));
  }

  private List<Term> answer(Question question) {
    List<Term> known = answers.getOrDefault(question, earlier.answers.get(question));
    if (known != null) {
      return known;
    }
    List<Term> found = new ArrayList<>();
    vocabulary
        .aspects(question.shape.pattern())
        .forEach(kind -> found.addAll(answer(question, kind)));
    answers.put(question, found);
    return found;
  }

  private List<Term> answer(Question question, TypeSet kind) {
    App pattern = question.shape.pattern();
    Sorts sorts =
        new Sorts(
            vocabulary.theory, Conjectures.guarded(List.of(), pattern, question.shape.types()));

    Samples samples = Samples.of(pattern, sorts, kind, laboratory);
    try {
      return !samples.suffice()
          ? List.of()
          : question.aim == Aim.SIMPLIFY || question.aim == Aim.ELIMINATE
              ? equations(question, samples, sorts)
              : bounds(question, samples, sorts);
    } finally {
      budget.spend((samples.work() + sorts.work()) / Plausibility.CALLS_PER_STEP);
    }
  }

  /** Whether the function has been seen to be built-in arithmetic, which then says it better. */
  private boolean isBuiltIn(Fn fn) {
    Question question =
        new Question(
            new Shapes.Shape((App) fn.of(Conjectures.variables(fn.arity())), Map.of()),
            Aim.ELIMINATE);
    return Lists.any(
        answers.getOrDefault(question, earlier.answers.getOrDefault(question, List.of())),
        rule ->
            !Conjectures.isConditional(rule)
                && Terms.apps(rule, Conjectures::isUsers).size() == 1
                && !Terms.calls(rule, IF));
  }

  private List<Term> equations(Question question, Samples samples, Sorts sorts) {
    App pattern = question.shape.pattern();
    Predicate<Term> acceptable =
        right ->
            simplifies(pattern, right)
                && !(question.aim == Aim.ELIMINATE && Terms.calls(right, pattern.fn()));
    RightSides search =
        new RightSides(acceptable, right -> rule(question.shape, T, right, samples, sorts) != null);
    TermBank bank = search.bank(samples, pattern, vocabulary, this::isBuiltIn);
    RightSides.seed(
        bank,
        pattern,
        vocabulary); // A choice for a pattern with a constructor would only repeat the function's
    // definition.
    Term equal = search.find(bank, !Terms.anyApp(pattern, app -> app.fn().op() == Op.CONSTRUCTOR));
    List<Term> rules = new ArrayList<>();
    for (Fits.Conditional option :
        equal == null
            ? Fits.conditionals(bank, pattern, acceptable)
            : List.of(new Fits.Conditional(T, equal))) {
      Set<Fn> functions = Terms.functions(option.right());
      if (rules.size() < MOST_OPTIONS
          && !isIdle(option.condition(), pattern)
          && !Lists.any(rules, other -> Terms.functions(other).containsAll(functions))) {
        Term rule = rule(question.shape, option.condition(), option.right(), samples, sorts);
        rules.addAll(rule == null ? List.of() : List.of(rule));
      }
    }
    return rules;
  }

  /** A condition on the very call that is tested, or on nested arithmetic, tells nothing new. */
  private static boolean isIdle(Term condition, App pattern) {
    return condition != T
        && (Terms.anyApp(pattern, app -> app.fn().op() == Op.OTHER)
            ? isTest(pattern) && Terms.contains(condition, pattern.arg(0))
            : !Terms.distinctVariables(pattern.args()));
  }

  /** Whether the term only measures variables, and does without the function. */
  private static boolean isSurface(Term term, Fn tested) {
    return !Terms.anyApp(
        term, call -> Conjectures.isUsers(call) && (call.fn() == tested || call.nodes() > 2));
  }

  private static boolean isTest(App pattern) {
    return pattern.is(EQUAL) || pattern.fn().op() == Op.RECOGNIZER;
  }

  private List<Term> bounds(Question question, Samples samples, Sorts sorts) {
    App pattern = question.shape.pattern();
    TermBank bank =
        new RightSides(term -> false, term -> false)
            .bank(samples, pattern, vocabulary, this::isBuiltIn);
    RightSides.seed(bank, pattern, vocabulary);
    return Bounds.tightest(bank, pattern, question.aim == Aim.BOUND_ABOVE).stream()
        .flatMap(bound -> Stream.ofNullable(guarded(question.shape, List.of(), bound, sorts)))
        .limit(MOST_OPTIONS)
        .toList();
  }

  /** Reordering is worth a rule only among the arguments of one function. */
  private boolean simplifies(App left, Term right) {
    // A sum that became a call on a constructor would only be unfolded into the sum again.
    boolean folds =
        !Conjectures.isUsers(left)
            && Terms.anyApp(
                right,
                call ->
                    Conjectures.isUsers(call)
                        && Lists.any(
                            Arrays.asList(call.args()),
                            arg -> arg instanceof App made && made.fn().op() == Op.CONSTRUCTOR));
    if (isTest(left) && isSurface(right, Terms.head(left.arg(0))) && !isWordier(left, right)) {
      return true;
    }
    return !folds
        && !isWordier(left, right)
        && !undoesUnfolding(left, right)
        && orientation.rewrites(left, right)
        && (Terms.functions(left).size() == 1 || orientation.simplifies(left, right));
  }

  /**
   * Whether the rule would only say the same at more length. A test of a call is to be rid of the
   * call, and of any new product; a single call is not to become several; and no product is to be
   * divided.
   */
  private boolean isWordier(App left, Term right) {
    if (isTest(left)) {
      return Terms.contains(right, left.arg(0)) || Terms.calls(right, TIMES);
    }
    boolean several = right.is(EQUAL) && Terms.apps(right, Conjectures::isUsers).size() > 1;
    return Terms.anyApp(right, part -> part.is(QUOTIENT) && Terms.calls(part, TIMES))
        || (several && left.args().length == 1 && left.arg(0) instanceof Var);
  }

  /** Whether the right side is a call on a constructor, whose definition gives the left again. */
  private boolean undoesUnfolding(App left, Term right) {
    Definition definition =
        right instanceof App call ? vocabulary.theory.info(call.fn()).definition() : null;
    return definition != null
        && definition.fn() != left.fn()
        && Terms.calls(left, definition.fn())
        && Terms.calls(definition.normalBody(), left.fn())
        && Lists.any(
            List.of(((App) right).args()),
            arg -> arg instanceof App made && made.fn().op() == Op.CONSTRUCTOR);
  }

  private @Nullable Term rule(
      Shapes.Shape shape, Term condition, Term right, Samples samples, Sorts sorts) {
    App left = shape.pattern();
    boolean truth = samples.target() == TypeSet.BOOLEAN;
    Fn same =
        truth && (vocabulary.isLooseTest(left) || vocabulary.isLooseTest(right)) ? IFF : EQUAL;
    return guarded(
        shape,
        condition == T ? List.of() : Terms.operands(AND, condition),
        right == T
            ? left
            : right == F && (truth || !vocabulary.basics.isLisp())
                ? NOT.of(left)
                : same.of(left, right),
        sorts);
  }

  /**
   * The implication with the goal's types as hypotheses, or else with those that the tests call
   * for; null if it fails them.
   */
  private @Nullable Term guarded(
      Shapes.Shape shape, List<Term> conditions, Term conclusion, Sorts sorts) {
    Predicate<Map<Var, Fn>> passes =
        types -> tests.supports(Conjectures.guarded(conditions, conclusion, types));
    Map<Var, Fn> types = new HashMap<>(shape.types());
    // An accumulator that starts at 0 may go on to be any integer.
    Map<Var, Fn> wider = new HashMap<>(types);
    wider.replaceAll(
        (each, type) ->
            type == NUMBERP
                    && sorts.of(each).shells() == TypeSet.INTEGER
                    && Orientation.accumulates(vocabulary.theory.info(shape.pattern().fn()))
                ? INTP
                : type);
    types.putAll(wider.equals(types) || !passes.test(wider) ? Map.of() : wider);
    if (!passes.test(types)) {
      List<Var> added = new ArrayList<>();
      for (Var variable : Terms.variables(shape.pattern())) {
        if (!types.containsKey(variable)
            && Guards.of(variable, sorts.of(variable), sorts) instanceof App guard
            && !guard.equals(conclusion)) {
          types.put(variable, guard.fn());
          added.add(variable);
        }
      }
      if (added.isEmpty() || !passesOnSomeNumbers(added, types, passes)) {
        return null;
      }
      // A recogniser of a typed program is relieved for nothing. Any other must earn its place.
      for (Var variable :
          Lists.filter(
              added,
              each ->
                  requireNonNull(types.get(each)).op() != Op.RECOGNIZER
                      || vocabulary.basics.isLisp())) {
        Fn needless = requireNonNull(types.remove(variable));
        types.putAll(passes.test(types) ? Map.of() : Map.of(variable, needless));
      }
    }
    return Lists.any(
            types.entrySet(), each -> shape.pattern().equals(each.getValue().of(each.getKey())))
        ? null
        : Conjectures.guarded(conditions, conclusion, types);
  }

  /** Tries each type of numbers for the added variables that are numbers, the widest first. */
  private boolean passesOnSomeNumbers(
      List<Var> added, Map<Var, Fn> types, Predicate<Map<Var, Fn>> passes) {
    List<Var> numbers = Lists.filter(added, each -> types.get(each) == INTP);
    for (Fn type :
        numbers.isEmpty() || !vocabulary.basics.isLisp()
            ? List.of(INTP)
            : Lists.reversed(Conjectures.LISP_NUMBERS)) {
      numbers.forEach(each -> types.put(each, type));
      if (passes.test(types)) {
        return true;
      }
    }
    return false;
  }
}
