package weir.haskell.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Chooses the types that a module leaves open, by the Report's section 4.3.4. */
final class Defaults {
  /**
   * The classes that ask for a default under ExtendedDefaultRules. QuickCheck wants Show of each
   * argument that it makes, where Weir's library wants only Arbitrary.
   */
  private static final String[] INTERACTIVE = {
    "Show", "Eq", "Ord", "Foldable", "Traversable", "Arbitrary"
  };

  private final Scope scope;

  /** The constraints on the types of restricted top-level bindings, which any use may decide. */
  private final List<Solver.Wanted> waiting = new ArrayList<>();

  private Decl.@Nullable Defaults declared;
  private boolean settled;

  Defaults(Scope scope) {
    this.scope = scope;
  }

  void declare(Decl.Defaults declaration) {
    if (declared != null) {
      scope.reject(Problem.error(declaration.place(), "a module may have only one `default`"));
    }
    declared = declaration;
  }

  List<Type> candidates() {
    if (declared != null) {
      return Lists.map(declared.types(), type -> Signatures.type(type, Env.of(scope)));
    }
    List<String> names = new ArrayList<>(List.of("Integer", "Double"));
    names.addAll(0, scope.has("ExtendedDefaultRules") ? List.of("()", "[]") : List.of());
    names.addAll(scope.has("OverloadedStrings") ? List.of("String") : List.of());
    return Lists.map(names, scope.modules::type);
  }

  /** Gives a type to each of the unknowns that has a default; throws if none has. */
  static void apply(List<Type.Unknown> unknowns, List<Solver.Wanted> all) {
    Function<Type, List<Solver.Wanted>> about =
        unknown -> Lists.filter(all, goal -> goal.mentions(unknown::equals));
    Map<Type.Unknown, Type> chosen = new LinkedHashMap<>();
    for (Type.Unknown unknown : unknowns) {
      List<Solver.Wanted> goals = about.apply(unknown);
      Type type = goals.get(0).env().scope().defaults.choose(unknown, goals);
      if (type != null) {
        chosen.put(unknown, type);
      }
    }
    if (chosen.isEmpty()) {
      List<Solver.Wanted> goals = about.apply(unknowns.get(0));
      chosen.put(
          unknowns.get(0), goals.get(0).env().scope().defaults.guess(unknowns.get(0), goals));
    }
    chosen.forEach((unknown, type) -> unknown.solution = type);
  }

  /** The default for an unknown that nothing but these goals says anything of; null if none is. */
  private @Nullable Type choose(Type unknown, List<Solver.Wanted> goals) {
    List<Solver.Wanted> simple = Lists.filter(goals, g -> g.constraint().type().known() == unknown);
    List<TypeClass> classes = Lists.map(simple, goal -> goal.constraint().typeClass());
    boolean strings = scope.has("OverloadedStrings");
    Predicate<TypeClass> numeric = each -> each.implies("Num") || (strings && each.is("IsString"));
    boolean hasDefault =
        scope.has("ExtendedDefaultRules")
            ? Lists.any(classes, each -> each.is(INTERACTIVE) || isNumeric(each, numeric))
            : simple.size() == goals.size()
                && Lists.all(
                    classes, each -> each.isOfPrelude() || (strings && each.is("IsString")))
                && Lists.any(classes, numeric);
    for (Type candidate : hasDefault ? candidates() : List.<Type>of()) {
      if (suits(candidate, simple)) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean isMadeUp(TypeClass generators, Type type) {
    return Lists.any(generators.instances, each -> each.isMadeUp && each.head.head() == type)
        && !(type instanceof TypeCon con && con.place.inLibrary());
  }

  private static boolean isNumeric(TypeClass typeClass, Predicate<TypeClass> numeric) {
    return typeClass.place().inLibrary() && numeric.test(typeClass);
  }

  /**
   * Whether the type meets the goals. To pass over a candidate that GHC takes would change what the
   * program means, so this throws if an instance may be missing only in Weir.
   */
  private boolean suits(Type candidate, List<Solver.Wanted> goals) {
    Problem unsure = null;
    for (Solver.Wanted goal : goals) {
      TypeClass typeClass = goal.constraint().typeClass();
      Kinds kinds = scope.modules.kinds;
      if (!Unifier.unifies(kinds.of(typeClass), kinds.of(candidate, goal.place()), goal.place())) {
        return false;
      }
      try {
        Solver solver = new Solver(scope.modules);
        solver.want(new Constraint(typeClass, candidate), goal.place(), goal.env());
        solver.finish();
        if (typeClass.is("Arbitrary")
            && candidate.mentions(leaf -> leaf == TypeCon.ARROW || isMadeUp(typeClass, leaf))) {
          throw Problem.unsupported(
              goal.place(), "the default `" + candidate.show(0) + "` may have no generator");
        }
      } catch (Problem missing) {
        if (!missing.isUnsupported() || Instances.isSurelyAbsent(typeClass, candidate, scope)) {
          return false;
        }
        unsure = missing;
      }
    }
    if (unsure != null) {
      throw unsure;
    }
    return true;
  }

  /**
   * The real library's types, or QuickCheck's splice {@code monomorphic}, may leave nothing open.
   */
  private Type guess(Type unknown, List<Solver.Wanted> goals) {
    List<Constraint> own = Lists.map(goals, Solver.Wanted::constraint);
    if ((scope.isLibrary() || scope.doubts.isNarrowed() || scope.has("TemplateHaskell"))
        && Lists.all(own, each -> each.arguments().size() == 1 && !each.type().isStuck())
        && !Lists.any(own, each -> each.typeClass().is("IsString", "IsList"))
        && !scope.has("ExtendedDefaultRules")) {
      return new Solver(scope.modules).defaultFor(unknown, own);
    }
    throw Problem.illTyped(
        goals.get(0).place(),
        "nothing says which type is meant in `" + own.get(0) + "`; give a signature");
  }

  /** Keeps the constraints that are left of a top-level binding until the module has been read. */
  void await(List<Solver.Wanted> goals) {
    waiting.addAll(goals);
    if (settled || scope.isLibrary()) {
      settle(Map.of());
    }
  }

  /**
   * Solves the constraints that wait.
   *
   * @param undecided unknowns that text which could not be read may decide, with its fault
   */
  void settle(Map<Type, Problem> undecided) {
    settled = true;
    List<Solver.Wanted> all = List.copyOf(waiting);
    waiting.clear();
    List<Solver.Wanted> left = new ArrayList<>();
    for (Solver.Wanted goal : all) {
      attempt(
          goal,
          () -> {
            for (Type leaf : goal.constraint().type().leaves()) {
              Problem unread = undecided.get(leaf);
              if (unread != null) {
                throw unread;
              }
            }
            Solver solver = new Solver(scope.modules);
            solver.wanted.add(goal);
            left.addAll(solver.reduceFrom(0));
          });
    }
    for (Solver.Wanted goal : left) {
      attempt(
          goal,
          () -> {
            while (goal.mentions(Type.Unknown.class::isInstance)) {
              apply(Solver.unknowns(List.of(goal), unknown -> true), left);
              new Reduction(true).of(Lists.filter(left, Defaults::isEquality));
            }
            Solver solver = new Solver(scope.modules);
            solver.wanted.add(goal);
            solver.finish();
          });
    }
  }

  private static boolean isEquality(Solver.Wanted goal) {
    return goal.constraint().typeClass() == TypeClass.EQUAL;
  }

  private void attempt(Solver.Wanted goal, Runnable work) {
    try {
      work.run();
    } catch (Problem problem) {
      goal.hole().content = null;
      goal.hole().problem = scope.judged(problem);
      scope.reject(problem);
    }
  }
}
