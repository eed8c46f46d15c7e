package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.logic.term.Lists;

/** A type for all values of its variables that meet the constraints, in order of dictionary. */
record Scheme(List<Type.Variable> variables, List<Constraint> context, Type type) {
  /**
   * That a type belongs to a class. For a class of several parameters, the type is all the
   * arguments, packed into one.
   */
  record Constraint(TypeClass typeClass, Type type) {
    private record Pack(String name) implements Type.Constant {}

    private static final Type PACK = new Pack("");

    static Constraint of(TypeClass typeClass, List<? extends Type> arguments) {
      return new Constraint(typeClass, packed(arguments));
    }

    static Type packed(List<? extends Type> arguments) {
      return arguments.size() == 1 ? arguments.get(0) : PACK.on(arguments);
    }

    static Constraint equality(Type first, Type second) {
      return of(TypeClass.EQUAL, List.of(first, second));
    }

    /** The constraint that a type of that kind stands for. */
    static Constraint of(Type type) {
      return type.head() instanceof TypeClass named
              && named.parameters.size() == type.arguments().size()
          ? of(named, type.arguments())
          : new Constraint(TypeClass.HOLDS, type);
    }

    /** The parts of a tuple of constraints; null for any other type. */
    static @Nullable List<Constraint> parts(Type type) {
      return type.head() instanceof TypeCon con && con.name.startsWith("(")
          ? Lists.map(type.arguments(), Constraint::of)
          : null;
    }

    List<Type> arguments() {
      return typeClass.parameters.size() == 1 ? List.of(type) : type.arguments();
    }

    Type asType() {
      return typeClass == TypeClass.HOLDS ? type : typeClass.on(arguments());
    }

    /** The same, with its class if that has become known. */
    Constraint resolved() {
      return typeClass == TypeClass.HOLDS ? of(type) : this;
    }

    /** What it gives for each parameter of its class. */
    Map<Type, Type> actuals() {
      Map<Type, Type> actuals = new HashMap<>();
      arguments().forEach(each -> actuals.put(typeClass.parameters.get(actuals.size()), each));
      return actuals;
    }

    /** Its superclasses, or the parts of a tuple, in order of dictionary. */
    List<Constraint> implied() {
      List<Constraint> parts = typeClass == TypeClass.HOLDS ? parts(type) : null;
      return parts != null
          ? parts
          : Lists.map(typeClass.superclasses.get(), each -> each.with(actuals()));
    }

    Constraint with(Map<? extends Type, ? extends Type> actuals) {
      return new Constraint(typeClass, type.with(actuals)).resolved();
    }

    boolean sameAs(Constraint other) {
      return typeClass == other.typeClass && type.sameAs(other.type);
    }

    @Override
    public String toString() {
      return typeClass == TypeClass.EQUAL
          ? arguments().get(0).show(1) + " ~ " + arguments().get(1).show(1)
          : asType().show(0);
    }
  }

  static Scheme of(Type type) {
    return new Scheme(List.of(), List.of(), type);
  }

  /** The polymorphic type, with new variables that belong to a binding of that depth. */
  static Scheme of(Type.Forall all, int level) {
    Map<Type, Type.Variable> fresh = new HashMap<>();
    all.variables().forEach(v -> fresh.put(v, new Type.Variable(v.name, level, v.isSpecified)));
    return new Scheme(
        Lists.map(all.variables(), v -> requireNonNull(fresh.get(v))),
        Lists.map(all.context(), each -> Constraint.of(each.with(fresh))),
        all.body().with(fresh));
  }

  Type asType() {
    return variables.isEmpty() && context.isEmpty()
        ? type
        : new Type.Forall(variables, Lists.map(context, Constraint::asType), type);
  }

  /** Whether its type has no unknown, and no variable but its own. */
  boolean isClosed() {
    return !type.mentions(leaf -> leaf.varies() && !variables.contains(leaf));
  }
}
