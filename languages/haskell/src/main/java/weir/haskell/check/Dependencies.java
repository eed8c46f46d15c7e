package weir.haskell.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.logic.term.Lists;

/** Solves the unknowns of a constraint that the functional dependencies of its classes decide. */
final class Dependencies {
  private Dependencies() {}

  /** The constraint and its superclasses, as far as they have dependencies. */
  static List<Constraint> of(Constraint constraint, Env env) {
    if (constraint.typeClass().parameters.size() < 2
        && constraint.typeClass().place().inLibrary()) {
      return List.of();
    }
    Env closure = Env.of(env.scope()).given(List.of(constraint), List.of(new Core.Hole()));
    return Lists.filter(
        Lists.map(closure.givens(), Env.Given::constraint),
        each -> !each.typeClass().dependencies.isEmpty());
  }

  /** Where the two agree in the arguments that decide others, makes them agree in those. */
  static void agree(Constraint first, Constraint second, Solver.Wanted goal) {
    if (first.typeClass() != second.typeClass()) {
      return;
    }
    for (Decl.Dependency each : first.typeClass().dependencies) {
      if (at(first, each.from()).sameAs(at(second, each.from()))) {
        improve(at(first, each.to()), at(second, each.to()), goal);
      }
    }
  }

  static void byInstances(Constraint constraint, Solver.Wanted goal) {
    TypeClass typeClass = constraint.typeClass();
    for (ClassInstance instance : typeClass.instances) {
      Constraint head = new Constraint(typeClass, instance.head);
      for (Decl.Dependency each : typeClass.dependencies) {
        Map<Type, Type> actuals = new HashMap<>();
        if (instance.holdsIn(goal.env().scope())
            && Unifier.match(at(head, each.from()), at(constraint, each.from()), actuals)
                == Unifier.Fit.YES) {
          // These are deeper than the goal's own, so solving one of them is no progress.
          instance.variables.forEach(
              v -> actuals.putIfAbsent(v, new Type.Unknown(goal.env().level() + 1)));
          improve(at(constraint, each.to()), at(head, each.to()).with(actuals), goal);
        }
      }
    }
  }

  /** If they cannot be made equal, the goal has no dictionary, and that is what is reported. */
  private static void improve(Type first, Type second, Solver.Wanted goal) {
    new Unifier((a, b) -> {}, false, 0, goal.place()).unifies(first, second);
  }

  private static Type at(Constraint constraint, List<Integer> positions) {
    return Constraint.packed(Lists.map(positions, constraint.arguments()::get));
  }
}
