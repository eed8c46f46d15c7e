package weir.haskell.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Lazy;
import weir.haskell.core.Type;
import weir.haskell.files.ModuleFile;
import weir.haskell.files.SourceTree;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;

/** Finds and loads the modules of one program: the user's first, and then the library. */
public final class Modules {
  private static final String BASE = "Weir.Base";

  /** The files that make up the base module, whose names the front end itself uses. */
  private static final List<String> BASE_PARTS =
      List.of(
          "Core",
          "Integers",
          "Fractions",
          "Lists",
          "Classes",
          "Containers",
          "Text",
          "Reading",
          "Overloading",
          "Generators",
          "Properties",
          "Suites");

  /** The library's parsed modules, which are immutable and shared by all programs. */
  private static final Map<String, Optional<Source>> LIBRARY = new ConcurrentHashMap<>();

  final Lazy.Lock lock = new Lazy.Lock();

  final SourceTree tree;

  final Unread unread = new Unread();
  final Kinds kinds = new Kinds();

  /** Whether a module that has been loaded may make values of unboxed types. */
  boolean hasUnboxed;

  /** The files that name a variable in a kind. GHC may give it a place among a type's own. */
  final Set<String> withKindVariables = new HashSet<>();

  final DerivedContexts derivedContexts = new DerivedContexts();

  private final Map<ModuleFile, Scope> users = new HashMap<>();
  private final Map<String, Scope> scopes = new HashMap<>();
  private final Set<ModuleFile> loading = new HashSet<>();
  private final Scope base;

  /** Whether the user's modules are checked as they are loaded. */
  final boolean audits;

  /** How many types have been chosen by default so far. */
  long defaultsChosen;

  private final Map<Scope, Map<String, Binding>> bindings = new HashMap<>();

  /** The module that declares each top-level value that has been asked about. */
  private final IdentityHashMap<Entity, Optional<Scope>> declarers = new IdentityHashMap<>();

  Modules(SourceTree tree, boolean audits) {
    this.audits = audits;
    this.tree = tree;
    base = new Scope(LIBRARY.computeIfAbsent(BASE, Modules::bundled).orElseThrow(), this);
    scopes.put(BASE, base);
    new Declarations(base).declare(true);
  }

  /** Loads the module that is to be verified, with all that it imports. */
  Scope main() {
    return users(tree.main());
  }

  @Nullable Scope library(String name) {
    if (!scopes.containsKey(name)) {
      LIBRARY
          .computeIfAbsent(name, Modules::bundled)
          .ifPresent(
              source -> scopes.put(name, load(source, (importer, each) -> library(each.module()))));
    }
    return scopes.get(name);
  }

  private static Optional<Source> bundled(String name) {
    if (name.equals(BASE)) {
      List<Decl> all = new ArrayList<>();
      BASE_PARTS.forEach(
          part -> all.addAll(bundled(BASE + "." + part).orElseThrow().declarations()));
      return Optional.of(
          new Source(
              Place.LIBRARY + BASE, BASE, Extensions.LIBRARY, null, List.of(), all, List.of()));
    }
    String resource = "/weir/haskell/library/" + name.replace('.', '/') + ".hs";
    try (InputStream in = Modules.class.getResourceAsStream(resource)) {
      if (in == null && !RealExports.modules().contains(name)) {
        return Optional.empty();
      }
      // Of some modules, such as Data.IORef, the library knows only the names.
      String text = in == null ? "module " + name + " where" : new String(in.readAllBytes(), UTF_8);
      return Optional.of(Source.parse(new Listing(Place.LIBRARY + name, text), Extensions.LIBRARY));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private Scope users(ModuleFile file) {
    Scope scope = users.get(file);
    if (scope == null) {
      loading.add(file);
      scope = load(file.source, (importer, wanted) -> find(file, wanted, importer));
      loading.remove(file);
      users.put(file, scope);
    }
    return scope;
  }

  private @Nullable Scope find(ModuleFile importer, Source.Import wanted, Scope scope) {
    String name = wanted.module();
    ModuleFile file;
    try {
      file = tree.find(importer, wanted).orElse(null);
    } catch (Problem unreadable) {
      // Such a module is like one that is missing, which stops only what may come from it.
      if (!tree.setAside(name, unreadable)) {
        scope.refuse(unreadable);
      }
      return null;
    }
    if (file == null) {
      // The primitives of the library's inner modules are not safe in a user's hands.
      return name.startsWith("Weir.") ? null : library(tree.inLibrary(importer, name));
    } else if (loading.contains(file)) {
      throw Problem.unsupported(wanted.place(), "the module " + name + " imports itself");
    }
    return users(file);
  }

  private Scope load(Source source, BiFunction<Scope, Source.Import, @Nullable Scope> finder) {
    Scope scope = new Scope(source, this);
    List<Source.Import> imports = new ArrayList<>(source.imports());
    Place top = new Place(source.file(), 1, 1);
    if (!top.inLibrary()
        && !source.name().equals("Prelude")
        && !scope.has("NoImplicitPrelude")
        && imports.stream().noneMatch(each -> each.module().equals("Prelude"))) {
      imports.add(new Source.Import(top, "", "Prelude", false, "Prelude", false, null));
    }
    return load(scope, imports, each -> finder.apply(scope, each));
  }

  private Scope load(
      Scope scope, List<Source.Import> imports, Function<Source.Import, @Nullable Scope> finder) {
    for (Source.Import each : imports) {
      scope.add(each, finder.apply(each));
    }
    new Declarations(scope).declare(false);
    return scope;
  }

  /** The top-level bindings of the module. */
  Map<String, Binding> bindings(Scope scope) {
    return bindings.computeIfAbsent(scope, key -> Binding.of(scope.source.declarations(), scope));
  }

  /** The module that declares the value under that name. */
  @Nullable Scope declarer(String name, Entity value) {
    return declarers
        .computeIfAbsent(
            value,
            key ->
                Stream.concat(users.values().stream(), scopes.values().stream())
                    .filter(scope -> scope.own(name) == value)
                    .findFirst())
        .orElse(null);
  }

  /** Loads declarations that see all that the module sees, as GHCi's do after {@code :m *M}. */
  Scope inside(Scope module, Source source) {
    ModuleFile file = tree.main();
    Scope scope = new Scope(source, this);
    scope.enter(module);
    return load(scope, source.imports(), wanted -> find(file, wanted, scope));
  }

  @Nullable Entity builtIn(String key) {
    return base.own(key);
  }

  private static Expr.Name name(String text) {
    return new Expr.Name(Place.NOWHERE, Expr.Name.BUILT_IN, text);
  }

  Entity.Value value(String name) {
    return base.value(name(name));
  }

  TypeClass typeClass(String name) {
    return base.typeClass(name(name));
  }

  Type type(String name) {
    Entity entity = base.type(name(name));
    return entity instanceof Entity.Synonym synonym
        ? synonym.type().get()
        : ((Entity.Data) entity).type();
  }

  Scope base() {
    return base;
  }
}
