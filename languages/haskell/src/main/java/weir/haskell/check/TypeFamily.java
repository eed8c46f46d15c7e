package weir.haskell.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * A family of types, with the equations that the program's modules give it.
 *
 * <p>An instance of a data family is a data type of its own, to which the family reduces. Such a
 * family is injective too.
 */
final class TypeFamily implements Type.Family {
  /** An equation. Its left side is the arguments, packed as a constraint's are. */
  record Equation(Supplier<Type> left, Supplier<Type> right) {}

  final List<String> parameters;
  final int arity;
  final boolean isData;
  final boolean isClosed;
  final List<Equation> equations = new CopyOnWriteArrayList<>();
  private final Expr.Name name;

  /** How many of its results are being worked out, one inside another. */
  private final AtomicInteger depth = new AtomicInteger();

  TypeFamily(Decl.Family declaration) {
    this.name = declaration.name();
    this.parameters = declaration.parameters();
    this.arity = parameters.size();
    this.isData = declaration.isData();
    this.isClosed = declaration.closed() != null;
  }

  @Override
  public String name() {
    return name.text();
  }

  @Override
  public Place place() {
    return name.place();
  }

  /**
   * The equations of an open family agree wherever they overlap, so any that fits gives the result,
   * even if others are unread. That of a closed family does so only if no earlier one ever could.
   */
  @Override
  public @Nullable Type reduce(List<Type> arguments) {
    Type actual = Constraint.packed(arguments);
    for (Equation each : equations) {
      Type left = read(each.left);
      Type right = read(each.right);
      Map<Type, Type> actuals = new HashMap<>();
      if (left != null
          && right != null
          && Unifier.match(left, actual, actuals) == Unifier.Fit.YES) {
        return result(right, actuals);
      } else if (isClosed && (left == null || !isApart(left, actual, new HashMap<>()))) {
        return null;
      }
    }
    return null;
  }

  private static @Nullable Type read(Supplier<Type> side) {
    try {
      return side.get();
    } catch (Problem unread) {
      return null;
    }
  }

  private Type result(Type right, Map<Type, Type> actuals) {
    try {
      if (depth.incrementAndGet() > Type.MOST_REDUCTIONS) {
        throw Problem.unsupported(place(), "the family " + name() + " comes to no result");
      }
      return right.with(actuals);
    } finally {
      depth.decrementAndGet();
    }
  }

  /** Whether they differ in a constructor. As in GHC, {@code a} and {@code [a]} do not. */
  private static boolean isApart(Type pattern, Type actual, Map<Type, Type> met) {
    Type first = pattern.known();
    Type second = actual.known();
    if (first instanceof Type.Variable) {
      Type earlier = met.putIfAbsent(first, second);
      return earlier != null && differ(earlier, second);
    } else if (first instanceof Type.App left && second instanceof Type.App right) {
      return isApart(left.function(), right.function(), met)
          || isApart(left.argument(), right.argument(), met);
    }
    return differ(first, second);
  }

  private static boolean differ(Type one, Type other) {
    Type first = one.known();
    Type second = other.known();
    if (Lists.any(List.of(first, second), each -> each.varies() || each instanceof Type.Call)) {
      return false;
    }
    return (first instanceof Type.App left && second instanceof Type.App right)
        ? differ(left.function(), right.function()) || differ(left.argument(), right.argument())
        : !first.equals(second);
  }

  /** The packed arguments of this data family at which it is the type; null if there are none. */
  @Nullable Type preimage(Type type) {
    if (type.known() instanceof Type.Call call) {
      return call.family() == this ? Constraint.packed(call.operands()) : null;
    }
    for (Equation each : equations) {
      Map<Type, Type> actuals = new HashMap<>();
      if (Unifier.match(each.right.get(), type, actuals) == Unifier.Fit.YES) {
        return each.left.get().with(actuals);
      }
    }
    return null;
  }
}
