package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
      TypeClass typeClass, Decl.Strategy written, TypeCon type, Place place, Scope scope) {
    int dropped =
        scope.isLibrary()
            ? (isOfContainers(typeClass) ? 1 : 0)
            : scope.modules.kinds.of(typeClass).domain().size();
    if (dropped > type.parameters.size()) {
      throw Problem.illTyped(
          place, typeClass.name + " needs a type with more parameters than " + type + " has");
    }
    Type head = type.on(type.parameters.subList(0, type.parameters.size() - dropped));
    Decl.Strategy strategy = strategy(typeClass, written, type, dropped, place, scope);
    if (type.constructors.isEmpty() && typeClass.is("Eq", "Ord", "Show")) {
      scope.needs("EmptyDataDeriving", place);
    }
    ClassInstance instance = instance(typeClass, strategy, type, head, place, scope);
    Supplier<List<Type>> parts =
        () ->
            strategy == Decl.Strategy.NEWTYPE
                ? List.of(requireNonNull(represented(type, dropped)))
                : strategy == Decl.Strategy.ANYCLASS
                    ? List.of()
                    : typeClass.is(CONTAINERS)
                        ? new DerivedContainers(type, place).containers()
                        : fields(type);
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
      TypeClass typeClass, Decl.Strategy written, Type head, Place place, Scope scope) {
    if (!(head.head() instanceof TypeCon type) || type.place.inLibrary()) {
      throw Problem.unsupported(place, "deriving for `" + head.show(0) + "` is not supported");
    }
    int dropped = Math.max(0, type.parameters.size() - head.arguments().size());
    return instance(
        typeClass,
        strategy(typeClass, written, type, dropped, place, scope),
        type,
        head,
        place,
        scope);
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
      TypeClass typeClass,
      Decl.Strategy strategy,
      TypeCon type,
      Type head,
      Place place,
      Scope scope) {
    Env env = constructors(type, scope);
    for (Map.Entry<String, Entity.Value> method : typeClass.selectors.entrySet()) {
      env = env.with(Coercions.INNER + "." + method.getKey(), method.getValue());
    }
    Supplier<List<Decl>> body =
        () -> {
          if (strategy == Decl.Strategy.ANYCLASS) {
            return List.of();
          } else if (typeClass.is("Arbitrary")) {
            return Source.generated(place, new DerivedGenerator(type).method());
          } else if (strategy == Decl.Strategy.NEWTYPE) {
            return Coercions.methods(typeClass, place);
          }
          List<String> lines =
              typeClass.is(CONTAINERS)
                  ? new DerivedContainers(type, place).of(typeClass)
                  : new DerivedMethods(type, place).of(typeClass);
          return Source.generated(place, String.join("\n", lines));
        };
    return new ClassInstance(typeClass, head, place, true, env, body);
  }

  /** The module's environment, with the type's constructors as C0, C1 and so on. */
  static Env constructors(TypeCon type, Scope scope) {
    Env env = Env.of(scope);
    Entity.Data parent = new Entity.Data(type.place, type);
    for (Constructor constructor : type.constructors) {
      env = env.with("C" + constructor.index, Declarations.valueOf(constructor, parent));
    }
    return env;
  }
}
