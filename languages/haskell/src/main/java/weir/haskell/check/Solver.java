package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Collects the constraints of a piece of program, and finds their dictionaries. */
final class Solver {
  /** A longer chain of instances than this is taken to be endless. */
  private static final int MOST_INSTANCES = 200;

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

  /** Removes the constraints from that index on, and returns what is left of them when reduced. */
  List<Wanted> reduceFrom(int start) {
    List<Wanted> taken = new ArrayList<>(wanted.subList(start, wanted.size()));
    wanted.subList(start, wanted.size()).clear();
    List<Wanted> stuck = new ArrayList<>();
    taken.forEach(each -> reduce(each, stuck, MOST_INSTANCES));
    return stuck;
  }

  private void reduce(Wanted goal, List<Wanted> stuck, int depth) {
    Constraint constraint = goal.constraint;
    for (Env.Given given : goal.env.givens()) {
      if (given.constraint().sameAs(constraint)) {
        goal.hole.content = given.dictionary();
        return;
      }
    }
    if (depth == 0) {
      throw Problem.unsupported(goal.place, "the search for `" + constraint + "` does not end");
    }
    ClassInstance instance = Instances.find(goal);
    if (instance == null) {
      stuck.add(goal);
      return;
    }
    Map<Type, Type> actuals = new HashMap<>();
    Unifier.match(instance.head, constraint.type(), actuals);
    List<Wanted> parts =
        Lists.map(
            instance.context(),
            each -> new Wanted(each.with(actuals), new Core.Hole(), goal.place, goal.env));
    goal.hole.content = new Core.Dict(instance, Lists.map(parts, part -> part.hole));
    parts.forEach(part -> reduce(part, stuck, depth - 1));
  }

  /**
   * Chooses a type for each unknown of the constraints that passes the test, and returns what is
   * then left of them.
   */
  List<Wanted> withDefaults(List<Wanted> stuck, Predicate<Type> ambiguous) {
    return withChoices(
        stuck, ambiguous, (unknown, goal) -> goal.env.scope().defaults.choose(unknown, stuck));
  }

  private List<Wanted> withChoices(
      List<Wanted> stuck, Predicate<Type> ambiguous, BiFunction<Type, Wanted, Type> choice) {
    for (Wanted goal : stuck) {
      for (Type leaf : goal.constraint.type().leaves()) {
        if (leaf.known() instanceof Type.Unknown unknown && ambiguous.test(unknown)) {
          modules.defaultsChosen++;
          unknown.solution = choice.apply(unknown, goal);
        }
      }
    }
    List<Wanted> left = new ArrayList<>();
    stuck.forEach(goal -> reduce(goal, left, MOST_INSTANCES));
    return left;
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
    List<Wanted> stuck = reduceFrom(0);
    List<Constraint> context = Lists.map(stuck, Wanted::constraint);
    List<Wanted> left =
        withChoices(stuck, unknown -> true, (unknown, goal) -> defaultFor(unknown, context));
    if (!left.isEmpty()) {
      throw Instances.missing(left.get(0));
    }
  }
}
