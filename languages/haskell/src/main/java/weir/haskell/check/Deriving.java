package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** Makes the instances that {@code deriving} asks for, and generators for types that have none. */
final class Deriving {
  /** A derived context with more constraints than this is taken to grow without end. */
  private static final int MOST_CONSTRAINTS = 100;

  private Deriving() {}

  static ClassInstance derive(TypeClass typeClass, TypeCon type, Place place, Scope scope) {
    List<Type.Variable> parameters = type.parameters;
    boolean container = typeClass.is("Functor", "Foldable", "Traversable") && !parameters.isEmpty();
    Type head = type.on(container ? parameters.subList(0, parameters.size() - 1) : parameters);
    ClassInstance instance = instance(typeClass, type, head, place, scope);
    if (!container && !typeClass.methods.isEmpty()) {
      instance.context = () -> context(instance, type, scope);
    }
    return instance;
  }

  static ClassInstance instance(
      TypeClass typeClass, TypeCon type, Type head, Place place, Scope scope) {
    Env env = Env.of(scope);
    Entity.Data parent = new Entity.Data(place, type);
    for (Constructor constructor : type.constructors) {
      env = env.with("C" + constructor.index, Declarations.valueOf(constructor, parent));
    }
    Supplier<List<String>> lines = () -> new DerivedMethods(type, place).of(typeClass);
    return new ClassInstance(
        typeClass,
        head,
        place,
        true,
        env,
        () -> Source.generated(place, String.join("\n", lines.get())));
  }

  /**
   * Infers the context: what the fields need of the parameters. Recursive types meet the instance
   * again, and see what has been found so far.
   */
  private static List<Constraint> context(ClassInstance instance, TypeCon type, Scope scope) {
    // A type that refers back to this one may be settled first, so start from the usual answer.
    List<Constraint> context = new ArrayList<>();
    for (Type parameter : type.parameters) {
      if (Lists.any(type.constructors, c -> Lists.any(c.fields(), f -> holds(f, parameter)))) {
        context.add(new Constraint(instance.typeClass, parameter));
      }
    }
    instance.context = () -> context;
    try {
      for (int known = -1; known < context.size() && context.size() < MOST_CONSTRAINTS; ) {
        known = context.size();
        Solver solver = new Solver(scope.modules);
        for (Constructor constructor : type.constructors) {
          for (Type field : constructor.fields()) {
            solver.want(new Constraint(instance.typeClass, field), instance.place, Env.of(scope));
          }
        }
        for (Solver.Wanted goal : solver.reduceFrom(0)) {
          if (!Lists.any(context, goal.constraint()::sameAs)) {
            context.add(goal.constraint());
          }
        }
      }
    } catch (Problem problem) {
      instance.context =
          () -> {
            throw problem;
          };
      throw problem;
    }
    return context;
  }

  /** Whether the parameter stands in the type as a whole type, and not as a function's argument. */
  private static boolean holds(Type type, Type parameter) {
    List<Type> arguments = type.arguments();
    return type.known() == parameter
        || (type.head() instanceof TypeCon
            && Lists.any(
                type.isFunction() ? arguments.subList(1, 2) : arguments, a -> holds(a, parameter)));
  }

  /** A generator of all the values of a data type that has no instance of its own. */
  static ClassInstance generator(Constraint wanted, Place place, Modules modules) {
    if (!wanted.typeClass().is("Arbitrary")
        || !(wanted.type().head() instanceof TypeCon type)
        || type.constructors.isEmpty()) {
      throw Solver.missing(wanted, place);
    }
    Problem unread = modules.unreadGenerators.get(type.name);
    if (unread != null) {
      throw unread;
    }
    return derive(wanted.typeClass(), type, type.place, modules.base());
  }
}
