package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.files.SourceTree;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** A module with all that it imports. It is checked as far as it is asked about, by any thread. */
public final class Program {
  /** The classes that a property may ask of a type variable and still be about every type. */
  private static final String[] HARMLESS = {
    "Eq", "Ord", "Show", "Arbitrary", "CoArbitrary", "Function", "Typeable", "Names"
  };

  private final Modules modules;
  private final Scope scope;

  private Program(Modules modules, Scope scope) {
    this.modules = modules;
    this.scope = scope;
  }

  /** Loads the module in the text, and its siblings from beside the file or the folders. */
  public static Program load(
      Path file, String text, List<Path> searchPath, Consumer<Path> consulted) {
    Modules modules =
        new Modules(new SourceTree(file, text, searchPath, Toolchain.installed(), consulted));
    return new Program(modules, modules.main());
  }

  /** One of the library's modules, in the same program. */
  public Program library(String name) {
    return new Program(modules, modules.lock.run(() -> requireNonNull(modules.library(name))));
  }

  public Source source() {
    return scope.source;
  }

  /** The user's files, and what was assumed in reading them. */
  public SourceTree tree() {
    return modules.tree;
  }

  public Basics basics() {
    Function<String, Constructor> named = name -> requireNonNull(modules.value(name).constructor());
    return new Basics(
        named.apply("True"), named.apply("False"), named.apply("[]"), named.apply(":"));
  }

  /** A function of the library's inner modules, which must need no dictionary. */
  public Core builtIn(String name) {
    return modules.value(name).meaning().get().core();
  }

  /** One that needs dictionaries, at the type. */
  public Core builtIn(String name, Type type, Place place) {
    return solved(inference -> inference.builtIn(name, type, place, Env.of(scope)));
  }

  /** The types at which the user has defined the method of the library's class. */
  public List<Type> definers(String typeClass, String method) {
    return modules.lock.run(
        () ->
            modules.typeClass(typeClass).instances.stream()
                .filter(each -> each.isUsers() && !each.member(method).place.equals(each.place))
                .map(each -> each.head)
                .toList());
  }

  /** Whether the module has the name of what is defined at that place, qualified or not. */
  public boolean sees(String name, Place definition) {
    Entity plain = scope.visible("").get(name);
    return !spelling(name, definition).equals(name)
        || (plain != null && plain.place().file().equals(definition.file()));
  }

  public Vocabulary vocabulary() {
    return new Vocabulary(modules, scope);
  }

  public Type builtInType(String name) {
    return modules.type(name);
  }

  /** How the module would write the name of something defined at that place. */
  public String spelling(String name, Place definition) {
    return scope.spelling(name, definition);
  }

  /** The fixity of the operator that the module means by the name, or else the library does. */
  public weir.haskell.syntax.Fixity fixity(String name, Place definition) {
    Entity known = definition.inLibrary() ? modules.builtIn(name) : scope.visible("").get(name);
    return known instanceof Entity.Value value
        ? value.fixity()
        : weir.haskell.syntax.Fixity.DEFAULT;
  }

  /** The module's own properties, in order of definition. */
  public List<Expr.Name> properties() {
    return Lists.filter(
        values(), name -> scope.declares(name.text()) && Property.isName(name.text()));
  }

  private List<Expr.Name> values() {
    List<Expr.Name> names = new ArrayList<>();
    scope
        .visible("")
        .forEach(
            (name, entity) -> {
              if (entity instanceof Entity.Value value && value.parent() == null) {
                names.add(new Expr.Name(entity.place(), "", name));
              }
            });
    names.sort(Comparator.comparing(name -> name.place().line()));
    return names;
  }

  /** The user's functions that are in scope, with no qualifier. */
  public List<Expr.Name> functions() {
    return Lists.filter(values(), name -> !name.place().inLibrary() && !name.text().contains(" "));
  }

  /** The function at the type {@code subject -> Bool}, if it has that type. */
  public Optional<Core> predicate(Expr.Name name, Type subject) {
    Type wanted = Type.function(subject, modules.type("Bool"));
    try {
      return Optional.of(solved(inference -> inference.check(name, wanted, Env.of(scope))));
    } catch (Problem otherType) {
      return Optional.empty();
    }
  }

  private Core solved(Function<Inference, Core> work) {
    return modules.lock.run(
        () -> {
          Inference inference = new Inference(modules);
          Core core = work.apply(inference);
          inference.solver.finish();
          return core;
        });
  }

  /** Whether a value of the type can hold one that a generator of the user's makes. */
  public boolean hasUsersGenerator(Type type) {
    return modules.lock.run(() -> hasUsersGenerator(type, new HashSet<>()));
  }

  private boolean hasUsersGenerator(Type type, Set<Type> seen) {
    for (ClassInstance instance : modules.typeClass("Arbitrary").instances) {
      if (instance.isUsers()
          && Unifier.match(instance.head, type, new HashMap<>()) != Unifier.Fit.NO) {
        return true;
      }
    }
    return Lists.any(type.arguments(), argument -> hasUsersGenerator(argument, seen))
        || (type.head() instanceof TypeCon data
            && seen.add(data)
            && Lists.any(
                data.constructors,
                each -> Lists.any(each.fieldsAt(type), field -> hasUsersGenerator(field, seen))));
  }

  /**
   * The property of that name, with Int for each variable that it only compares.
   *
   * <p>That loses nothing. A run meets finitely many values of the variable, and the property can
   * only ask for their order, so they can be replaced by integers in the same order. The exception
   * is a function argument that yields such values, since a search might end only because the
   * integers are not dense; there the choice is reported.
   */
  public Property property(Expr.Name name) {
    Meaning meaning = scope.value(name).meaning().get();
    Property property = modules.lock.run(() -> property(name, meaning));
    scope.requireAccepted();
    return property;
  }

  private Property property(Expr.Name name, Meaning meaning) {
    Scheme scheme = meaning.scheme();
    Map<Type, Type> actuals = new HashMap<>();
    List<String> instances = new ArrayList<>();
    List<String> lawless = new ArrayList<>();
    for (Type.Variable variable : scheme.variables()) {
      List<Constraint> own =
          Lists.filter(scheme.context(), c -> c.type().mentions(variable::equals));
      List<Constraint> special = Lists.filter(own, each -> !each.typeClass().is(HARMLESS));
      Type actual =
          special.isEmpty()
              ? modules.type("Int")
              : new Solver(modules).defaultFor(variable, scheme.context());
      actuals.put(variable, actual);
      special.forEach(each -> lawless.add(each.toString()));
      if (!special.isEmpty()
          || (Lists.any(own, each -> each.typeClass().is("Ord"))
              && Lists.any(
                  scheme.type().domain(), type -> yields(type, variable, new HashSet<>())))) {
        instances.add(variable.name + " = " + actual.show(0));
      }
    }
    Type type = scheme.type().with(actuals);
    Env env = Env.of(scope);
    Place place = name.place();
    List<Core.Var> formals =
        meaning.core() instanceof Core.Ref ref ? ref.global().body().formals() : List.of();
    List<Property.Argument> arguments = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(""));
    for (Type each : type.domain()) {
      int index = scheme.context().size() + arguments.size();
      String formal = index < formals.size() ? formals.get(index).name : "";
      Site site =
          new Site(place, each, names.add(formal) ? formal : "arg" + (arguments.size() + 1));
      Type generator = modules.type("Gen").on(List.of(each));
      arguments.add(
          new Property.Argument(site, solved(i -> i.builtIn("arbitrary", generator, place, env))));
    }
    Type test = Type.function(modules.type("Trial"), modules.type("Bool"));
    Binding binding = Binding.of(scope.source.declarations(), scope).get(name.text());
    boolean declared = binding != null && binding.signature != null;
    return new Property(
        solved(inference -> inference.use(meaning, type, place, env)),
        arguments,
        solved(i -> i.builtIn("verdict", Type.function(type.range(), test), place, env)),
        instances,
        declared ? lawless : List.of());
  }

  /** Whether a value of the type can hold a function whose results hold the variable's. */
  private static boolean yields(Type type, Type variable, Set<Type> seen) {
    return (type.isFunction() && type.range().mentions(variable::equals))
        || Lists.any(type.arguments(), argument -> yields(argument, variable, seen))
        || (type.head() instanceof TypeCon data
            && seen.add(data)
            && Lists.any(
                data.constructors,
                c -> Lists.any(c.fieldsAt(type), f -> yields(f, variable, seen))));
  }
}
