package weir.haskell.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Makes types equal, and matches them against instance heads. */
public final class Unifier {
  /** A larger type than this comes only from a program that doubles it again and again. */
  private static final int MOST_PARTS = 20_000;

  /** Whether a pattern fits a type, in increasing order. */
  enum Fit {
    NO,
    /** It depends on an unknown. */
    PERHAPS,
    YES
  }

  /** Takes each pair of types that may yet prove equal; null if there can be none. */
  private final @Nullable BiConsumer<Type, Type> later;

  /** Whether a variable may be equal to another type, by what a constructor or a context says. */
  private final boolean refined;

  /**
   * No unknown of a lower level is solved, since what holds here may not hold where it was made.
   */
  private final int fixed;

  private final Place place;

  Unifier(@Nullable BiConsumer<Type, Type> later, boolean refined, int fixed, Place place) {
    this.later = later;
    this.refined = refined;
    this.fixed = fixed;
    this.place = place;
  }

  public static void unify(Type expected, Type found, Place place) {
    if (!unifies(expected, found, place)) {
      throw mismatch(expected, found, place);
    }
  }

  static Problem mismatch(Type expected, Type found, Place place) {
    return Problem.illTyped(
        place, "expected the type `" + expected.show(0) + "`, but found `" + found.show(0) + "`");
  }

  static boolean unifies(Type first, Type second, Place place) {
    return new Unifier(null, false, 0, place).unifies(first, second);
  }

  boolean unifies(Type first, Type second) {
    Type a = first.known();
    Type b = second.known();
    if (a == b) {
      return true;
    } else if (b instanceof Type.Unknown inner
        && !(a instanceof Type.Unknown outer && outer.level >= inner.level)) {
      return solves(inner, a);
    } else if (a instanceof Type.Unknown unknown) {
      return solves(unknown, b);
    } else if (a instanceof Type.Call || b instanceof Type.Call) {
      return a.sameAs(b) || inverts(a, b) || inverts(b, a) || waits(a, b);
    } else if (a instanceof Type.App left && b instanceof Type.App right) {
      return splitsAlike(left, right)
          && unifies(left.function(), right.function())
          && unifies(left.argument(), right.argument());
    } else if (a instanceof Type.Forall left && b instanceof Type.Forall right) {
      return unifiesUnder(left, right);
    }
    return a.equals(b) || (refined && (a.varies() || b.varies()) && waits(a, b));
  }

  private boolean solves(Type.Unknown unknown, Type type) {
    return (unknown.level >= fixed && bind(unknown, type, place))
        || ((refined || type.isStuck()) && waits(unknown, type));
  }

  private boolean waits(Type first, Type second) {
    if (later != null) {
      later.accept(first, second);
    }
    return later != null;
  }

  /** Two uses of a data family are equal only if their arguments are. */
  private boolean inverts(Type first, Type second) {
    TypeFamily family = dataFamily(first);
    Type arguments = family == null ? null : family.preimage(second);
    return arguments != null && unifies(operands(first), arguments);
  }

  /** The data family of which the type is a use that has no result yet; otherwise null. */
  static @Nullable TypeFamily dataFamily(Type type) {
    return type.known() instanceof Type.Call call
            && call.family() instanceof TypeFamily f
            && f.isData
        ? f
        : null;
  }

  private static Type operands(Type call) {
    return Scheme.Constraint.packed(((Type.Call) call.known()).operands());
  }

  /** Whether the type may stand in the head of an instance, as no use of a type family may. */
  static boolean isPattern(Type type) {
    if (type.known() instanceof Type.App app) {
      return isPattern(app.function()) && isPattern(app.argument());
    }
    return dataFamily(type) != null ? isPattern(operands(type)) : !type.isStuck();
  }

  private boolean unifiesUnder(Type.Forall left, Type.Forall right) {
    if (left.variables().size() != right.variables().size()
        || left.context().size() != right.context().size()) {
      return false;
    }
    // No unknown is deep enough to stand for one of these.
    Map<Type, Type> ours = new HashMap<>();
    Map<Type, Type> theirs = new HashMap<>();
    for (int i = 0; i < left.variables().size(); i++) {
      Type common = new Type.Variable(left.variables().get(i).name, Integer.MAX_VALUE);
      ours.put(left.variables().get(i), common);
      theirs.put(right.variables().get(i), common);
    }
    return unifies(
        TypeClass.HOLDS.on(Lists.concat(left.context(), List.of(left.body()))).with(ours),
        TypeClass.HOLDS.on(Lists.concat(right.context(), List.of(right.body()))).with(theirs));
  }

  /** Int and Double are applications only inside Weir, so {@code f a} cannot stand for them. */
  private static boolean splitsAlike(Type.App left, Type.App right) {
    Type first = left.function().known();
    Type second = right.function().known();
    return first == second
        || !Lists.any(
            List.of(first, second), each -> each instanceof TypeCon con && con.isNumberFamily());
  }

  /** Whether some type is an instance of both. */
  static boolean overlap(Type first, Type second) {
    return unifies(loosened(first), loosened(second), Place.NOWHERE);
  }

  /** A copy with a new unknown for each variable, each unknown and each use of a type family. */
  static Type loosened(Type type) {
    return loosened(type, new HashMap<>());
  }

  private static Type loosened(Type type, Map<Type, Type> fresh) {
    return type.varies() || (type.known() instanceof Type.Call && dataFamily(type) == null)
        ? fresh.computeIfAbsent(type.known(), key -> new Type.Unknown(0))
        : type.map(part -> loosened(part, fresh));
  }

  private static boolean bind(Type.Unknown unknown, Type type, Place place) {
    int[] parts = {0};
    boolean occurs =
        type.mentions(
            leaf -> {
              if (++parts[0] > MOST_PARTS) {
                throw Problem.unsupported(place, "a type is too large");
              }
              if (leaf instanceof Type.Unknown other) {
                other.level = Math.min(other.level, unknown.level);
              }
              return leaf == unknown
                  || (leaf instanceof Type.Variable rigid && rigid.level > unknown.level);
            });
    unknown.solution = occurs ? null : type;
    return !occurs;
  }

  /** Extends the map so that the pattern's instance is the type, solving no unknown. */
  static Fit match(Type pattern, Type actual, Map<Type, Type> actuals) {
    Type type = actual.known();
    if (pattern instanceof Type.Variable) {
      Type earlier = actuals.putIfAbsent(pattern, type);
      return earlier == null || earlier.sameAs(type)
          ? Fit.YES
          : new Type.App(earlier, type).mentions(Type.Unknown.class::isInstance)
              ? Fit.PERHAPS
              : Fit.NO;
    }
    TypeFamily family = pattern instanceof Type.Call ? dataFamily(pattern) : null;
    Type arguments = family == null ? null : family.preimage(type);
    if (arguments != null) {
      return match(operands(pattern), arguments, actuals);
    } else if (type instanceof Type.Unknown
        || (type instanceof Type.Call && type.mentions(Type.Unknown.class::isInstance))) {
      return Fit.PERHAPS;
    } else if (pattern instanceof Type.App left
        && type instanceof Type.App right
        && splitsAlike(left, right)) {
      Fit head = match(left.function(), right.function(), actuals);
      Fit argument = match(left.argument(), right.argument(), actuals);
      return head.compareTo(argument) < 0 ? head : argument;
    }
    return pattern.equals(type) ? Fit.YES : Fit.NO;
  }
}
