package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** Makes the instances that {@code deriving} asks for, by the strategy that GHC would take. */
final class Deriving {
  private static final String[] CONTAINERS = {"Functor", "Foldable", "Traversable"};

  private Deriving() {}

  /** The instance for a class in a data type's clause. Its context is inferred. */
  static ClassInstance ofClause(
      TypeClass typeClass, Decl.Derived clause, TypeCon type, Scope scope) {
    Place place = clause.typeClass().head().place();
    Env env = Env.of(scope).withTypes(type.parameters);
    List<Type> first = Lists.map(clause.typeClass().arguments(), t -> Signatures.type(t, env));
    if (first.size() + 1 != typeClass.parameters.size()) {
      throw Problem.illTyped(place, typeClass.name + " cannot be derived for " + type);
    }
    int dropped =
        scope.isLibrary() && first.isEmpty()
            ? (isOfContainers(typeClass) ? 1 : 0)
            : scope.modules.kinds.of(typeClass).domain().size();
    if (dropped > type.parameters.size()) {
      throw Problem.illTyped(
          place, typeClass.name + " needs a type with more parameters than " + type + " has");
    }
    Type subject = type.on(type.parameters.subList(0, type.parameters.size() - dropped));
    Constraint head =
        Constraint.of(typeClass, Lists.concat(first, List.of(subject.with(Map.of()))));
    Decl.Strategy strategy = strategy(typeClass, clause.strategy(), type, dropped, place, scope);
    if (type.constructors.isEmpty() && typeClass.is("Eq", "Ord", "Show")) {
      scope.needs("EmptyDataDeriving", place);
    }
    Type via = clause.via() == null ? null : Signatures.type(clause.via(), env);
    ClassInstance instance = instance(head, strategy, type, via, place, scope);
    Supplier<List<Type>> parts =
        () -> {
          if (instance.through != null) {
            return List.of(instance.through.get());
          } else if (strategy == Decl.Strategy.ANYCLASS) {
            return List.of();
          } else if (!Lists.all(type.constructors, Constructor::isPlain)) {
            throw Problem.illTyped(place, typeClass.name + " needs a standalone `deriving` here");
          }
          return typeClass.is(CONTAINERS)
              ? new DerivedContainers(type, place).containers()
              : fields(type);
        };
    scope.modules.derivedContexts.infer(instance, parts, scope);
    return instance;
  }

  private static boolean isOfContainers(TypeClass typeClass) {
    return typeClass.is(CONTAINERS) || typeClass.is("Applicative", "Monad");
  }

  static List<Type> fields(TypeCon type) {
    return type.constructors.stream().flatMap(each -> each.fields().stream()).toList();
  }

  static ClassInstance standalone(
      Constraint head, Decl.Strategy written, @Nullable Type via, Place place, Scope scope) {
    Type subject = last(head);
    if (!(subject.head() instanceof TypeCon type) || (type.place.inLibrary() && via == null)) {
      throw Problem.unsupported(place, "deriving for `" + subject.show(0) + "` is not supported");
    }
    int dropped = Math.max(0, type.parameters.size() - subject.arguments().size());
    Decl.Strategy strategy = strategy(head.typeClass(), written, type, dropped, place, scope);
    return instance(head, strategy, type, via, place, scope);
  }

  private static Type last(Constraint head) {
    return Lists.reversed(head.arguments()).stream().findFirst().orElse(head.type());
  }

  /**
   * What a newtype wraps, without its last parameters; null if those are not just the last
   * arguments.
   */
  private static @Nullable Type represented(TypeCon type, int dropped) {
    Type field = type.constructors.get(0).fields().get(0);
    List<Type.Variable> last =
        type.parameters.subList(type.parameters.size() - dropped, type.parameters.size());
    for (Type parameter : Lists.reversed(last)) {
      if (!(field.known() instanceof Type.App app) || app.argument().known() != parameter) {
        return null;
      }
      field = app.function();
    }
    return field.mentions(last::contains) ? null : field;
  }

  private static Decl.Strategy strategy(
      TypeClass typeClass,
      Decl.Strategy written,
      TypeCon type,
      int dropped,
      Place place,
      Scope scope) {
    if (written == Decl.Strategy.VIA) {
      return written;
    }
    boolean generalised =
        scope.isLibrary() ? !typeClass.is(CONTAINERS) : scope.has("GeneralizedNewtypeDeriving");
    boolean stock =
        typeClass.is("Eq", "Ord", "Show", "Read", "Enum", "Bounded", "Ix")
            || typeClass.is(CONTAINERS);
    boolean coercible =
        type.isNewtype && (dropped == 0 || scope.isLibrary() || represented(type, dropped) != null);
    Decl.Strategy strategy = written;
    if (written == Decl.Strategy.UNSAID) {
      boolean always = typeClass.is("Eq", "Ord", "Bounded", "Ix");
      boolean never = typeClass.is("Show", "Read", "Traversable");
      boolean anyClass = scope.has("DeriveAnyClass");
      // With DeriveAnyClass on too, GHC takes the field's instance only as a last resort.
      boolean byField =
          anyClass
              ? generalised && stock && !hasStockShape(typeClass, type)
              : generalised || !stock;
      strategy =
          coercible && (always || (!never && byField))
              ? Decl.Strategy.NEWTYPE
              : stock || !anyClass ? Decl.Strategy.STOCK : Decl.Strategy.ANYCLASS;
      if (always && strategy == Decl.Strategy.NEWTYPE) {
        return strategy;
      }
    }
    if (typeClass.is("Typeable")) {
      return Decl.Strategy.ANYCLASS;
    } else if (strategy == Decl.Strategy.ANYCLASS) {
      scope.needs("DeriveAnyClass", place);
      if (typeClass.place().inLibrary() && !typeClass.methods.isEmpty()) {
        throw Problem.unsupported(
            place, "an empty instance of " + typeClass.name + " is not supported");
      }
    } else if (strategy == Decl.Strategy.NEWTYPE && coercible) {
      scope.needs("GeneralizedNewtypeDeriving", place);
    } else if (strategy == Decl.Strategy.NEWTYPE || !stock || !hasStockShape(typeClass, type)) {
      throw Problem.illTyped(place, typeClass.name + " cannot be derived for " + type);
    } else if (typeClass.is(CONTAINERS)) {
      scope.needs("Derive" + typeClass.name, place);
    }
    return strategy;
  }

  private static boolean hasStockShape(TypeClass typeClass, TypeCon type) {
    boolean enumeration =
        !type.constructors.isEmpty() && Lists.all(type.constructors, each -> each.arity == 0);
    return typeClass.is("Enum")
        ? enumeration
        : !typeClass.is("Bounded") || enumeration || type.constructors.size() == 1;
  }

  private static ClassInstance instance(
      Constraint head,
      Decl.Strategy strategy,
      TypeCon type,
      @Nullable Type via,
      Place place,
      Scope scope) {
    TypeClass typeClass = head.typeClass();
    boolean coerced =
        via != null || (strategy == Decl.Strategy.NEWTYPE && !typeClass.is("Arbitrary"));
    Supplier<List<Decl>> body =
        () -> {
          if (coerced || strategy == Decl.Strategy.ANYCLASS) {
            return List.of();
          } else if (typeClass.is("Arbitrary")) {
            return Source.generated(place, new DerivedGenerator(type).method());
          }
          List<String> lines =
              typeClass.is(CONTAINERS)
                  ? new DerivedContainers(type, place).of(typeClass)
                  : new DerivedMethods(type, place).of(typeClass);
          return Source.generated(place, String.join("\n", lines));
        };
    // An instance through another type is as good as one that the user wrote, and no better.
    ClassInstance instance =
        new ClassInstance(
            typeClass, head.type(), place, via == null, constructors(type, scope), body);
    instance.overlap =
        scope.has("OverlappingInstances") ? Decl.Overlap.OVERLAPS : Decl.Overlap.NONE;
    if (coerced) {
      List<Type> first = Lists.without(head.arguments(), head.arguments().size() - 1);
      instance.through =
          () ->
              Constraint.packed(
                  Lists.concat(first, List.of(via != null ? via : field(type, last(head)))));
    }
    return instance;
  }

  private static Type field(TypeCon newtype, Type subject) {
    List<Type> arguments = subject.arguments();
    Map<Type, Type> actuals = new HashMap<>();
    arguments.forEach(each -> actuals.put(newtype.parameters.get(actuals.size()), each));
    int dropped = newtype.parameters.size() - arguments.size();
    return requireNonNull(represented(newtype, dropped)).with(actuals);
  }

  /** The module's environment, with the type's constructors as C0, C1 and so on. */
  static Env constructors(TypeCon type, Scope scope) {
    Env env = Env.of(scope);
    Entity.Data parent = new Entity.Data(type.place, type);
    for (Constructor constructor : type.constructors) {
      env = env.with("C" + constructor.index, DataDeclarations.valueOf(constructor, parent));
    }
    return env;
  }
}
