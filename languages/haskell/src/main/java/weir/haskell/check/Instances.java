package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Finds the instance for a constraint, as GHC does, or says why there is none. */
final class Instances {
  /** The classes for which the library has every instance that GHC has at the Prelude's types. */
  private static final String[] COMPLETE = {
    "Eq",
    "Ord",
    "Show",
    "Enum",
    "Bounded",
    "Num",
    "Real",
    "Integral",
    "Fractional",
    "Floating",
    "RealFrac"
  };

  /** The types at which it has every instance of every class of the Prelude. */
  private static final List<String> PLAIN =
      List.of("Bool", "Char", "Integer", "Fixed", "Floating'");

  private Instances() {}

  static boolean fits(ClassInstance instance, Type type) {
    return Unifier.match(instance.head, type, new HashMap<>()) == Unifier.Fit.YES;
  }

  /** The instance for the goal; null if that depends on an unknown or a variable. */
  static @Nullable ClassInstance find(Solver.Wanted goal) {
    Constraint constraint = goal.constraint();
    Type type = constraint.type();
    List<ClassInstance> all =
        Lists.filter(constraint.typeClass().instances, each -> each.holdsIn(goal.env().scope()));
    // The library was compiled before any instance of the user's.
    if (goal.place().inLibrary()
        && Lists.any(all, each -> each.place.inLibrary() && fits(each, type))) {
      all = Lists.filter(all, each -> each.place.inLibrary());
    }
    List<ClassInstance> fitting = new ArrayList<>();
    for (ClassInstance instance : all) {
      Unifier.Fit fit = Unifier.match(instance.head, type, new HashMap<>());
      if (fit == Unifier.Fit.PERHAPS) {
        return null;
      } else if (fit == Unifier.Fit.YES) {
        fitting.add(instance);
      }
    }
    if (fitting.isEmpty()) {
      return type.head() instanceof TypeCon data && !type.isStuck()
          ? DerivedGenerator.instance(goal, data)
          : null;
    } else if (!Lists.all(fitting, ClassInstance::yields)) {
      fitting.removeIf(ClassInstance::yields);
    }
    ClassInstance best = mostSpecific(fitting, goal);
    if (goal.place().inLibrary() || best.yields()) {
      return best;
    }
    refuseUnreadRivals(best, goal);
    return (type.mentions(Type.Variable.class::isInstance) || type.isStuck())
            && Lists.any(
                all,
                each ->
                    !each.yields() && !fitting.contains(each) && Unifier.overlap(each.head, type))
        ? null
        : best;
  }

  private static ClassInstance mostSpecific(List<ClassInstance> fitting, Solver.Wanted goal) {
    for (ClassInstance best : fitting) {
      if (Lists.all(
          fitting,
          other -> fits(other, best.head) && (best.overrides(other) || fits(best, other.head)))) {
        return best;
      }
    }
    throw Problem.illTyped(goal.place(), "several instances fit `" + goal.constraint() + "`");
  }

  /**
   * Without a pragma on one of the two, GHC would not let another instance take this one's place.
   */
  private static void refuseUnreadRivals(ClassInstance best, Solver.Wanted goal) {
    Scope scope = goal.env().scope();
    Unread unread = scope.modules.unread;
    for (Unread.Instance rival : unread.of(best.typeClass)) {
      if (rival.mayOverlap() || best.isOverlappable()) {
        throw rival.problem();
      }
    }
    if (best.isOverlappable() && (unread.splice != null || mayBeElsewhere(goal))) {
      throw Problem.unsupported(
          goal.place(),
          "code that Weir does not have may hold another instance for `" + goal.constraint() + "`");
    }
  }

  /**
   * A module that was not found cannot import the one that imports it, nor so use what that
   * declares.
   */
  private static boolean mayBeElsewhere(Solver.Wanted goal) {
    Scope scope = goal.env().scope();
    String file = scope.source.file();
    return scope.lacksModules()
        && !goal.constraint().typeClass().place().file().equals(file)
        && !(goal.constraint().type().head() instanceof TypeCon type
            && type.place.file().equals(file));
  }

  /** Why the goal has no dictionary. It is an error only if GHC could have none either. */
  static Problem missing(Solver.Wanted goal) {
    Constraint constraint = goal.constraint();
    TypeClass typeClass = constraint.typeClass();
    Unread unread = goal.env().modules().unread;
    List<Unread.Instance> unreadOnes = unread.of(typeClass);
    List<Type> arguments = constraint.arguments();
    if (typeClass == TypeClass.EQUAL) {
      return Unifier.mismatch(arguments.get(0), arguments.get(1), goal.place());
    } else if (!unreadOnes.isEmpty()) {
      return unreadOnes.get(0).problem();
    } else if (Lists.any(arguments, each -> each.head() instanceof Type.Variable)) {
      return Problem.illTyped(goal.place(), "the signature's context lacks `" + constraint + "`");
    }
    boolean complete = isComplete(typeClass, constraint.type(), goal.env().modules());
    String reason = "there is no instance `" + constraint + "`";
    return complete && unread.splice == null && !mayBeElsewhere(goal) && !goal.place().inLibrary()
        ? Problem.illTyped(goal.place(), reason)
        : Problem.unsupported(goal.place(), reason);
  }

  /** Whether Weir has each instance of the class that GHC's libraries have at the type's head. */
  private static boolean isComplete(TypeClass typeClass, Type at, Modules modules) {
    return !typeClass.place().inLibrary()
        || (at.head() instanceof TypeCon type
            && ((typeClass.isOfPrelude() && !type.place.inLibrary())
                || ((typeClass.isOfPrelude() || typeClass.is("IsString"))
                    && Lists.any(PLAIN, type::is))
                || ((typeClass.is(COMPLETE) || (typeClass.is("IsString") && type.is("()")))
                    && modules.builtIn(Scope.typeKey(type.name)) instanceof Entity.Data data
                    && data.type() == type)));
  }

  /**
   * Whether the type is not in the class, as far as the choice of a default goes. A module that was
   * not found is not suspected of making numbers of the Prelude's own types.
   */
  static boolean isSurelyAbsent(TypeClass typeClass, Type type, Scope scope) {
    Unread unread = scope.modules.unread;
    return typeClass.place().inLibrary()
        && isComplete(typeClass, type, scope.modules)
        && !Lists.any(typeClass.instances, each -> Unifier.overlap(each.head, type))
        && type.head() instanceof TypeCon con
        && !Lists.any(unread.of(typeClass), each -> each.head().contains(con.name));
  }
}
