package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.check.Solver.Wanted;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Gives constraints their dictionaries as far as it can, until no unknown is solved any more. */
final class Reduction {
  /** A longer chain of instances, or of rounds, than this is taken to be endless. */
  private static final int MOST_STEPS = 200;

  /** Whether nothing more will be heard of the outer unknowns, so that any may be solved. */
  private final boolean isLast;

  private final List<Wanted> stuck = new ArrayList<>();

  /** The unknowns that the stuck goals had when they got stuck. */
  private final List<Type.Unknown> awaited = new ArrayList<>();

  /** The goals of this round that have functional dependencies. */
  private final List<Constraint> dependent = new ArrayList<>();

  Reduction(boolean isLast) {
    this.isLast = isLast;
  }

  /** What is left of the goals. */
  List<Wanted> of(List<Wanted> goals) {
    List<Wanted> left = goals;
    for (int round = 0; !left.isEmpty(); round++) {
      if (round == MOST_STEPS) {
        throw endless(left.get(0));
      }
      left.forEach(goal -> reduce(goal, MOST_STEPS));
      left = List.copyOf(stuck);
      if (Lists.all(awaited, unknown -> unknown.solution == null)) {
        break;
      }
      stuck.clear();
      awaited.clear();
      dependent.clear();
    }
    return new ArrayList<>(left);
  }

  private static Problem endless(Wanted goal) {
    return Problem.unsupported(
        goal.place(), "the search for `" + goal.constraint() + "` does not end");
  }

  private void keep(Wanted goal) {
    stuck.add(goal);
    awaited.addAll(Solver.unknowns(List.of(goal), unknown -> true));
  }

  private void reduce(Wanted written, int depth) {
    Env env = written.env();
    Equalities equalities = new Equalities(env);
    Constraint constraint = equalities.normal(written.constraint());
    Wanted goal = new Wanted(constraint, written.hole(), written.place(), env);
    if (constraint.typeClass() == TypeClass.EQUAL) {
      equate(goal);
      return;
    }
    List<Constraint> own = Dependencies.of(constraint, env);
    for (Env.Given given : env.givens()) {
      Constraint known = equalities.normal(given.constraint());
      own.forEach(each -> Dependencies.agree(each, known, goal));
      if (known.sameAs(constraint)) {
        goal.hole().content = given.dictionary();
        return;
      }
    }
    if (depth == 0) {
      throw endless(goal);
    }
    List<Wanted> parts = step(goal);
    if (parts != null) {
      parts.forEach(part -> reduce(part, depth - 1));
      return;
    }
    keep(goal);
    for (Constraint each : own) {
      Dependencies.byInstances(each, goal);
      dependent.forEach(other -> Dependencies.agree(each, other, goal));
    }
    dependent.addAll(own);
  }

  private void equate(Wanted goal) {
    goal.hole().content = BuiltInInstance.EMPTY;
    Env env = goal.env();
    List<Type> sides = goal.constraint().arguments();
    Unifier unifier =
        new Unifier(
            (a, b) -> keep(new Wanted(Constraint.equality(a, b), goal.hole(), goal.place(), env)),
            env.refined() > 0,
            isLast ? 0 : env.refined(),
            goal.place());
    if (!unifier.unifies(sides.get(0), sides.get(1))) {
      throw Unifier.mismatch(sides.get(0), sides.get(1), goal.place());
    }
  }

  /** Gives the goal a dictionary, and returns the goals that this needs; null if it cannot yet. */
  private static @Nullable List<Wanted> step(Wanted goal) {
    Constraint constraint = goal.constraint();
    if (constraint.typeClass().is("Coercible")) {
      goal.hole().content = Coercions.dictionary(constraint, goal.env());
      return goal.hole().content == null ? null : List.of();
    } else if (constraint.typeClass() == TypeClass.HOLDS) {
      return Constraint.parts(constraint.type()) == null
          ? null
          : from(constraint.implied(), BuiltInInstance::tuple, goal);
    }
    ClassInstance instance = Instances.find(goal);
    if (instance == null) {
      return null;
    }
    Map<Type, Type> actuals = new HashMap<>();
    Unifier.match(instance.head, constraint.type(), actuals);
    // A variable that only the context has is decided by a dependency or an equality there.
    for (Constraint each : instance.context()) {
      Lists.filter(each.type().leaves(), Type::varies)
          .forEach(leaf -> actuals.computeIfAbsent(leaf, key -> goal.env().unknown()));
    }
    return from(
        Lists.map(instance.context(), each -> each.with(actuals)),
        context -> new Core.Dict(instance, context),
        goal);
  }

  private static List<Wanted> from(
      List<Constraint> needed, Function<List<Core>, Core> dictionary, Wanted goal) {
    List<Wanted> parts =
        Lists.map(needed, each -> new Wanted(each, new Core.Hole(), goal.place(), goal.env()));
    goal.hole().content = dictionary.apply(Lists.map(parts, Wanted::hole));
    return parts;
  }
}
