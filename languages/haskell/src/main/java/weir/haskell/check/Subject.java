package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import weir.haskell.syntax.Expr;

/**
 * The expression that a registration tests, where the user wrote it.
 *
 * @param argument the argument of a call that holds it
 * @param rebuilt that argument, with something else for it
 * @param isWrapped whether one of QuickCheck's functions stands between it and the marker
 */
record Subject(Expr expr, Focus argument, UnaryOperator<Expr> rebuilt, boolean isWrapped) {
  /**
   * QuickCheck's functions that mean the same inside a quantifier as outside it, with the number of
   * their arguments. The last is the property.
   */
  private static final Map<String, Integer> TRANSPARENT =
      Map.of(
          "property",
          1,
          "verbose",
          1,
          "noShrinking",
          1,
          "withMaxSuccess",
          2,
          "whenFail",
          2,
          "counterexample",
          2,
          "label",
          2);

  /** The subject of the marker's argument. */
  static Subject of(Focus argument) {
    return within(argument.expr(), argument, UnaryOperator.identity(), false);
  }

  private static Optional<Focus> parameter(Expr expr, SuiteEnv env) {
    return expr.bare() instanceof Expr.Name name
            && env.lookUp(name) instanceof SuiteEnv.Parameter passed
        ? passed.value().get()
        : Optional.empty();
  }

  private static Subject within(
      Expr expr, Focus argument, UnaryOperator<Expr> rebuilt, boolean isWrapped) {
    SuiteEnv env = argument.env();
    Spine spine = Spine.of(expr, env);
    String function = env.libraryName(spine.head());
    int last = spine.arguments().size() - 1;
    // Hedgehog has functions of some of these names, which take no function.
    if (TRANSPARENT.getOrDefault(function, -1) == last + 1
        && last >= 0
        && !isHedgehogs(spine.head(), env)) {
      return within(
          spine.arguments().get(last),
          argument,
          inner -> rebuilt.apply(spine.with(last, inner)),
          true);
    }
    return parameter(expr, env)
        .map(passed -> within(passed.expr(), passed, UnaryOperator.identity(), isWrapped))
        .orElseGet(() -> new Subject(expr, argument, rebuilt, isWrapped));
  }

  private static boolean isHedgehogs(Expr head, SuiteEnv env) {
    return env.lookUp((Expr.Name) head) instanceof SuiteEnv.Definition definition
        && !definition.scope().source.name().equals("Test.QuickCheck");
  }

  /** The user's definition that it is, or is an instance or a call of. */
  Optional<Binding> head() {
    Expr head = Spine.of(expr, argument.env()).head();
    while (head instanceof Expr.Typed typed) {
      head = Spine.of(typed.subject(), argument.env()).head();
    }
    return head instanceof Expr.Name name
            && argument.env().lookUp(name) instanceof SuiteEnv.Definition definition
            && !definition.scope().isLibrary()
        ? Optional.of(definition.binding())
        : Optional.empty();
  }

  /** The top-level definition whose bare name it is. */
  Optional<SuiteEnv.Definition> definition() {
    return expr.bare() instanceof Expr.Name name
            && argument.env().lookUp(name) instanceof SuiteEnv.Definition definition
            && definition.block() == null
        ? Optional.of(definition)
        : Optional.empty();
  }

  /** The user's definitions with a property's name that it mentions. */
  List<Binding> properties() {
    List<Binding> found = new ArrayList<>();
    for (String name : new TreeSet<>(argument.env().freeNames(expr))) {
      if (argument.env().lookUp(name) instanceof SuiteEnv.Definition definition
          && !definition.scope().isLibrary()
          && Property.isName(definition.binding().name)) {
        found.add(definition.binding());
      }
    }
    return found;
  }

  /** Whether it is a parameter that has no argument. */
  boolean isUnknown() {
    return expr.bare() instanceof Expr.Name name
        && argument.env().lookUp(name) instanceof SuiteEnv.Parameter;
  }
}
