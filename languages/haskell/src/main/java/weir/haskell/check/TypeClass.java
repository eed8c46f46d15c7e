package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** A class, with the instances that the program's modules give it. */
final class TypeClass implements Entity, Type.Constant {
  /** That two types are equal. Its dictionary is empty. */
  static final TypeClass EQUAL = builtIn("~", "a", "b");

  /** That a constraint holds whose class is not known yet. It has that constraint's dictionary. */
  static final TypeClass HOLDS = builtIn("", "c");

  /** The classes that the Report's rule for defaults allows, and whose instances are GHC's own. */
  private static final String[] OF_PRELUDE =
      ("Eq Ord Enum Bounded Show Read Num Real Integral Fractional Floating RealFrac RealFloat Semigroup"
              + " Monoid Functor Applicative Alternative Monad MonadFail MonadPlus Foldable Traversable")
          .split(" ", -1);

  final String name;
  final List<Type.Variable> parameters;
  final List<Decl.Dependency> dependencies;
  final Supplier<List<Constraint>> superclasses;

  /** Its associated families, by name. */
  final Map<String, Entity.Family> families = new LinkedHashMap<>();

  /** For an associated family, the left and right sides of the equation that it has by default. */
  final Map<TypeFamily, TypeFamily.Equation> defaultTypes = new HashMap<>();

  /** Each method's scheme, without the class's own variable and constraint. */
  final Map<String, Supplier<Scheme>> methods = new LinkedHashMap<>();

  /** The default methods. The first variables and the first constraint of each are the class's. */
  final Map<String, Supplier<Entity.Meaning>> defaults = new HashMap<>();

  /** The methods whose defaults have signatures of their own. */
  final Set<String> signedDefaults = new HashSet<>();

  final List<ClassInstance> instances = new ArrayList<>();
  private final Place place;

  TypeClass(
      String name,
      Place place,
      List<Type.Variable> parameters,
      List<Decl.Dependency> dependencies,
      Supplier<List<Constraint>> superclasses) {
    this.name = name;
    this.place = place;
    this.parameters = parameters;
    this.dependencies = dependencies;
    this.superclasses = superclasses;
  }

  private static TypeClass builtIn(String name, String... parameters) {
    List<Type.Variable> variables = Lists.map(List.of(parameters), Type.Variable::new);
    return new TypeClass(name, Place.NOWHERE, variables, List.of(), List::of);
  }

  /** The class at its own parameters. */
  Constraint self() {
    return Constraint.of(this, parameters);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Place place() {
    return place;
  }

  /** Whether it is one of the library's classes with these names. */
  boolean is(String... libraryNames) {
    return place.inLibrary() && List.of(libraryNames).contains(name);
  }

  boolean isOfPrelude() {
    return is(OF_PRELUDE);
  }

  /** Whether it is the library's class of that name, or a subclass of it. */
  boolean implies(String libraryName) {
    return is(libraryName)
        || Lists.any(superclasses.get(), each -> each.typeClass().implies(libraryName));
  }

  /** The member of a dictionary that holds its superclass of that index. */
  static String superclassMember(int index) {
    return "superclass " + index;
  }
}
