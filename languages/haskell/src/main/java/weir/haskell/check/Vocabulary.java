package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** What can be written at the top level of a module, for Haskell that Weir prints. */
public final class Vocabulary {
  /** The name under which a declaration is tried. */
  public static final String UNUSED = "lemma''";

  private static final String BASE = Place.LIBRARY + "Weir.Base";

  /** An expression at one type, with Integer for whatever that leaves open. */
  public record Phrase(Core core, Type type) {}

  private final Modules modules;
  private final Scope scope;

  Vocabulary(Modules modules, Scope scope) {
    this.modules = modules;
    this.scope = scope;
  }

  /** Whether a value of that name is in scope with no qualifier. */
  public boolean has(String name) {
    return scope.find("", name) != null;
  }

  /** Whether the value that is defined at the place is in scope, under any qualifier. */
  public boolean sees(String name, Place definition) {
    return qualifiers(name, definition).findAny().isPresent();
  }

  /** The qualifiers under which the key means something that is defined at the place. */
  private Stream<String> qualifiers(String key, Place definition) {
    return scope.qualifiers().stream()
        .filter(
            qualifier -> {
              Entity entity = scope.find(qualifier, key);
              return entity != null && isSame(entity.place().file(), definition.file());
            })
        .map(qualifier -> qualifier.isEmpty() ? "" : qualifier + ".");
  }

  /** A class of the library has its method in one part of the base, and the list's in another. */
  private static boolean isSame(String file, String other) {
    return file.equals(other) || (file.startsWith(BASE) && other.startsWith(BASE));
  }

  /**
   * How the module writes the value that is defined at the place. One that it has not imported is
   * written in full. Empty for a private part of the library.
   */
  public Optional<String> spelling(String name, Place definition) {
    return qualifiers(name, definition)
        .findFirst()
        .or(() -> home(name, definition))
        .map(qualifier -> qualifier + name);
  }

  private Optional<String> home(String name, Place definition) {
    boolean isMethod =
        scope.find("", name) instanceof Entity.Value value && value.parent() instanceof TypeClass;
    if (isMethod
        && (!definition.inLibrary()
            || definition.equals(Place.NOWHERE)
            || !Character.isLetter(name.charAt(0)))) {
      return Optional.of("");
    } else if (!definition.inLibrary()) {
      return Optional.of(
          modules.tree.modules().stream()
              .filter(each -> each.source.file().equals(definition.file()))
              .map(each -> each.source.name() + ".")
              .findFirst()
              .orElse(""));
    }
    String module = definition.file().substring(Place.LIBRARY.length());
    Stream<String> homes =
        definition.file().startsWith(BASE)
            ? Stream.concat(Stream.of("Prelude", "Data.List"), RealExports.modules().stream())
            : Stream.of(module.replaceFirst("^Weir\\.", "Data."));
    return homes
        .filter(
            each -> {
              RealExports exports = RealExports.of(each);
              return exports != null && exports.keys.contains(name);
            })
        .findFirst()
        .map(each -> each + ".");
  }

  /** How the module writes the type; empty if a part of it is not in scope. */
  public Optional<String> spelling(Type type) {
    List<Type> absent = new ArrayList<>();
    String text = spelt(type, absent).show(0);
    return absent.isEmpty() ? Optional.of(text) : Optional.empty();
  }

  /** The same, with a wildcard for each part that is not in scope. */
  public String partialSpelling(Type type) {
    return spelt(type, new ArrayList<>()).show(0);
  }

  private Type spelt(Type type, List<Type> absent) {
    List<Type> args = type.arguments();
    if (type.head() instanceof TypeCon con) {
      if (con == TypeCon.ARROW || con.is("[]") || con.name.startsWith("(")) {
        return con.on(Lists.map(args, arg -> spelt(arg, absent)));
      }
      String name = con.isNumberFamily() ? type.show(0) : con.name;
      Optional<String> qualifier =
          Character.isLetter(name.charAt(0))
              ? qualifiers(Scope.typeKey(name), con.place).findFirst()
              : Optional.empty();
      if (qualifier.isPresent()) {
        return new Type.Variable(qualifier.get() + name)
            .on(con.isNumberFamily() ? List.of() : Lists.map(args, arg -> spelt(arg, absent)));
      }
    }
    absent.add(type);
    return new Type.Variable("_");
  }

  /** The user's function as the module uses it; null if the module cannot. */
  public @Nullable Phrase use(Global function) {
    return qualifiers(function.name, function.place)
        .findFirst()
        .map(qualifier -> qualifier.replaceFirst("\\.$", ""))
        .map(qualifier -> new Expr.Name(function.place, qualifier, function.name))
        .map(name -> phrase(name, new Type.Unknown(0)))
        .orElse(null);
  }

  /** What the lines declare as {@link #UNUSED}, at an instance of the type; null if they cannot. */
  public @Nullable Phrase declared(List<String> lines, Type wanted) {
    Place place = new Place(scope.source.file(), 1, 1);
    try {
      return phrase(
          new Expr.Let(
              place,
              Source.generated(place, String.join("\n", lines)),
              new Expr.Name(place, "", UNUSED)),
          wanted);
    } catch (Problem unreadable) {
      return null;
    }
  }

  /** The phrase as a property; throws {@link Problem} if it cannot be one. */
  public Property property(Phrase phrase) {
    Place place = new Place(scope.source.file(), 1, 1);
    return modules.lock.run(
        () ->
            Properties.of(
                phrase.core,
                Properties.arguments(phrase.type, List.of(), place, scope),
                phrase.type.range(),
                place,
                scope));
  }

  private @Nullable Phrase phrase(Expr expression, Type wanted) {
    try {
      return modules.lock.run(
          () -> {
            Inference inference = new Inference(modules);
            Core core = inference.check(expression, wanted, Env.of(scope));
            inference.solver.finish();
            Map<Type, Type> open = new HashMap<>();
            Lists.filter(wanted.leaves(), Type.Unknown.class::isInstance)
                .forEach(leaf -> open.put(leaf, modules.type("Integer")));
            return new Phrase(core, wanted.with(open));
          });
    } catch (Problem illTyped) {
      return null;
    }
  }
}
