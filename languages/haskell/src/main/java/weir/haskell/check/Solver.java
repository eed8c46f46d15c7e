package weir.haskell.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Collects the constraints of a piece of program, and finds their dictionaries. */
final class Solver {
  /** A longer chain of instances than this is taken to be endless. */
  private static final int MOST_INSTANCES = 200;

  /** A constraint, and the hole for its dictionary. */
  record Wanted(Constraint constraint, Core.Hole hole, Place place, List<Env.Given> givens) {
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
    wanted.add(new Wanted(constraint, hole, place, env.givens()));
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
    for (Env.Given given : goal.givens) {
      if (given.constraint().sameAs(constraint)) {
        goal.hole.content = given.dictionary();
        return;
      }
    }
    if (depth == 0) {
      throw Problem.unsupported(goal.place, "the search for `" + constraint + "` does not end");
    }
    List<ClassInstance> fitting = new ArrayList<>();
    for (ClassInstance instance : constraint.typeClass().instances) {
      Unifier.Fit fit = Unifier.match(instance.head, constraint.type(), new HashMap<>());
      if (fit == Unifier.Fit.PERHAPS) {
        stuck.add(goal);
        return;
      } else if (fit == Unifier.Fit.YES) {
        fitting.add(instance);
      }
    }
    if (fitting.isEmpty() && !(constraint.type().head() instanceof TypeCon)) {
      stuck.add(goal);
      return;
    }
    // Of overlapping instances, the user's is meant, and of those the most specific.
    ClassInstance instance =
        fitting.stream()
            .max(
                Comparator.comparing(ClassInstance::isUsers)
                    .thenComparing(each -> each.head.leaves().size() * 2 - each.variables.size()))
            .orElseGet(() -> Deriving.generator(constraint, goal.place, modules));
    Map<Type, Type> actuals = new HashMap<>();
    Unifier.match(instance.head, constraint.type(), actuals);
    List<Wanted> parts =
        Lists.map(
            instance.context(),
            each -> new Wanted(each.with(actuals), new Core.Hole(), goal.place, goal.givens));
    goal.hole.content = new Core.Dict(instance, Lists.map(parts, part -> part.hole));
    parts.forEach(part -> reduce(part, stuck, depth - 1));
  }

  /**
   * Chooses a type for each unknown of the constraints that passes the test, and returns what is
   * then left of them.
   */
  List<Wanted> withDefaults(List<Wanted> stuck, Predicate<Type> ambiguous) {
    for (Wanted goal : stuck) {
      for (Type leaf : goal.constraint.type().leaves()) {
        if (leaf.known() instanceof Type.Unknown unknown && ambiguous.test(unknown)) {
          unknown.solution = defaultFor(unknown, Lists.map(stuck, Wanted::constraint));
        }
      }
    }
    List<Wanted> left = new ArrayList<>();
    stuck.forEach(goal -> reduce(goal, left, MOST_INSTANCES));
    return left;
  }

  /** Haskell's default for a number, a list for a container, and otherwise Integer. */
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

  /** Solves all that is left, with defaults for the unknowns. */
  void finish() {
    for (Wanted goal : withDefaults(reduceFrom(0), unknown -> true)) {
      throw missing(goal.constraint, goal.place);
    }
  }

  static Problem missing(Constraint constraint, Place place) {
    return constraint.type().head() instanceof TypeCon
        ? Problem.unsupported(place, "there is no instance `" + constraint + "`")
        : Problem.error(place, "the signature's context lacks `" + constraint + "`");
  }
}
