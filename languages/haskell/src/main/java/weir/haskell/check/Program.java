package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.StatedLemma;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.files.SourceTree;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** A module with all that it imports. It is checked as far as it is asked about, by any thread. */
public final class Program {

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
        new Modules(new SourceTree(file, text, searchPath, Toolchain.installed(), consulted), true);
    return new Program(modules, modules.main());
  }

  /** The properties of the tree's module, for their names and places. No type is checked. */
  public static List<NamedProperty> outline(SourceTree tree, Predicate<String> listedApart) {
    Modules modules = new Modules(tree, false);
    return new Program(modules, modules.main()).properties(listedApart);
  }

  /** One of the library's modules, in the same program. */
  public Program library(String name) {
    return new Program(modules, modules.lock.run(() -> requireNonNull(modules.library(name))));
  }

  /** The lemmas about the library's file of that name, in order. */
  public List<StatedLemma> lemmas(String file) {
    Scope module =
        modules
            .lock
            .run(() -> Optional.ofNullable(modules.library(StatedLemma.MODULES + file)))
            .orElse(null);
    if (module == null) {
      return List.of();
    }
    List<Binding> bindings =
        Lists.filter(
            Binding.of(module.source.declarations(), module).values(),
            each -> Property.isName(each.name));
    bindings.sort(Comparator.comparing(each -> each.place.line()));
    return Lists.map(
        bindings,
        each -> {
          List<TypeExpr> context = requireNonNull(each.signature).context();
          Entity.Value value = module.value(new Expr.Name(each.place, "", each.name));
          return new StatedLemma(
              each.name,
              each.freeNames(),
              context.isEmpty() ? "" : context.get(0).head().text(),
              () -> ((Core.Ref) value.meaning().get().core()).global());
        });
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
                .filter(each -> each.isUsers() && each.defines(method))
                .map(each -> each.head)
                .toList());
  }

  public Vocabulary vocabulary() {
    return new Vocabulary(modules, scope);
  }

  public Type builtInType(String name) {
    return modules.type(name);
  }

  /** The fixity of the operator that the module means by the name, or else the library does. */
  public weir.haskell.syntax.Fixity fixity(String name, Place definition) {
    Entity known = definition.inLibrary() ? modules.builtIn(name) : scope.visible("").get(name);
    return known instanceof Entity.Value value
        ? value.fixity()
        : weir.haskell.syntax.Fixity.DEFAULT;
  }

  /**
   * The module's properties.
   *
   * @param listedApart the files whose own suites and properties are left to those files
   */
  public List<NamedProperty> properties(Predicate<String> listedApart) {
    return modules.lock.run(() -> new Catalogue(scope, listedApart).properties());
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
    return modules.lock.run(() -> Properties.solved(scope, work));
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

  /** The top-level property of that name. */
  public Property property(Expr.Name name) {
    return Catalogue.read(scope, () -> Properties.named(name.text(), name.place(), scope));
  }
}
