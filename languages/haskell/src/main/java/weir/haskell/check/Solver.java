package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** Collects the constraints of a piece of program, and finds their dictionaries. */
final class Solver {
  /** A constraint, and the hole for its dictionary. */
  record Wanted(Constraint constraint, Core.Hole hole, Place place, Env env) {
    boolean mentions(Predicate<Type> test) {
      return constraint.type().mentions(test);
    }
  }

  /** The constraints that are not yet solved. */
  final List<Wanted> wanted = new ArrayList<>();

  private final Modules modules;

  Solver(Modules modules) {
    this.modules = modules;
  }

  /** The dictionary that the constraint will have. */
  Core want(Constraint constraint, Place place, Env env) {
    if (constraint.typeClass().is("Site")
        && !Lists.any(env.givens(), given -> given.constraint().typeClass().is("Site"))) {
      return new Core.Lit(new Site(place, constraint.type(), ""));
    }
    Core.Hole hole = new Core.Hole();
    wanted.add(new Wanted(constraint, hole, place, env));
    return hole;
  }

  /** Makes the types equal, now or once more is known. */
  void unify(Type expected, Type found, Place place, Env env) {
    if (!unifies(expected, found, place, env)) {
      throw Unifier.mismatch(expected, found, place);
    }
  }

  boolean unifies(Type first, Type second, Place place, Env env) {
    return new Unifier(
            (a, b) ->
                wanted.add(new Wanted(Constraint.equality(a, b), new Core.Hole(), place, env)),
            env.refined() > 0,
            env.refined(),
            place)
        .unifies(first, second);
  }

  /** Removes the constraints from that index on, and returns what is left of them when reduced. */
  List<Wanted> reduceFrom(int start) {
    List<Wanted> taken = new ArrayList<>(wanted.subList(start, wanted.size()));
    wanted.subList(start, wanted.size()).clear();
    return new Reduction(false).of(taken);
  }

  /**
   * Chooses a type for each unknown of the constraints that passes the test, and returns what is
   * then left of them.
   */
  List<Wanted> withDefaults(List<Wanted> stuck, Predicate<Type> ambiguous) {
    List<Wanted> left = new Reduction(true).of(stuck);
    while (!unknowns(left, ambiguous).isEmpty()) {
      modules.defaultsChosen++;
      Defaults.apply(unknowns(left, ambiguous), left);
      left = new Reduction(true).of(left);
    }
    return left;
  }

  static List<Type.Unknown> unknowns(List<Wanted> goals, Predicate<Type> test) {
    return goals.stream()
        .flatMap(goal -> goal.constraint.type().leaves().stream())
        .filter(leaf -> leaf instanceof Type.Unknown && test.test(leaf))
        .map(Type.Unknown.class::cast)
        .distinct()
        .toList();
  }

  /** A type at which to try a polymorphic property: a number, a list or a truth value. */
  Type defaultFor(Type variable, List<Constraint> context) {
    List<TypeClass> classes =
        context.stream()
            .filter(each -> each.type().known() == variable)
            .map(Constraint::typeClass)
            .toList();
    Predicate<String> needs = name -> Lists.any(classes, each -> each.implies(name));
    boolean applied = Lists.any(context, each -> isApplied(variable, each.type()));
    if (applied || needs.test("Functor") || needs.test("Foldable")) {
      return modules.type("[]");
    } else if (needs.test("Semigroup") && !needs.test("Num")) {
      return modules.type("[]").on(List.of(modules.type("Integer")));
    }
    return modules.type(
        needs.test("Fractional") ? "Double" : needs.test("Testable") ? "Bool" : "Integer");
  }

  private static boolean isApplied(Type variable, Type type) {
    return type.known() instanceof Type.App app
        && (app.head() == variable || Lists.any(app.arguments(), a -> isApplied(variable, a)));
  }

  /** Solves all that is left, with any type that suits for each unknown. */
  void finish() {
    List<Wanted> left = new Reduction(true).of(reduceFrom(0));
    while (!unknowns(left, unknown -> true).isEmpty()) {
      Type.Unknown open = unknowns(left, unknown -> true).get(0);
      open.solution = defaultFor(open, Lists.map(left, Wanted::constraint));
      left = new Reduction(true).of(left);
    }
    if (!left.isEmpty()) {
      throw Instances.missing(left.get(0));
    }
  }
}
