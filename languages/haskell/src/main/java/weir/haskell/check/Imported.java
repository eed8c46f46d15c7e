package weir.haskell.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** An import declaration, and what comes by it. */
final class Imported {
  final Source.Import declaration;

  /** Null if the module was not found. */
  final @Nullable Scope module;

  /** What the module really exports, if it is one of the library's and that is known. */
  private final @Nullable RealExports real;

  Imported(Source.Import declaration, @Nullable Scope module, Scope importer) {
    this.declaration = declaration;
    this.module = module;
    this.real =
        module != null && module.isLibrary() && (!importer.isLibrary() || passesOn(importer))
            ? RealExports.of(module.source.name())
            : null;
  }

  /**
   * Whether it is a Prelude of the library's that passes on whole modules, and so only real names.
   */
  private static boolean passesOn(Scope importer) {
    return importer.source.name().endsWith(".Prelude");
  }

  List<String> qualifiers() {
    return declaration.qualified()
        ? List.of(declaration.alias())
        : List.of(declaration.alias(), "");
  }

  /** Whether GHC would import the entity too. The library's stand-ins may export too much. */
  boolean isSure(Entity entity) {
    return real != null || !entity.place().inLibrary();
  }

  /** Whether Weir's types for what it imports may be less general than the real ones. */
  boolean isNarrower() {
    return module != null && module.isLibrary() && (real == null || real.isNarrower);
  }

  private List<Source.Item> items() {
    return declaration.items() == null ? List.of() : declaration.items();
  }

  /** The entities that it imports, by key. Naming one that is not there rejects the importer. */
  Map<String, Entity> chosen(Scope importer) {
    if (module == null) {
      return Map.of();
    }
    Map<String, Entity> offered = new LinkedHashMap<>(module.exports());
    if (real != null) {
      offered.keySet().removeIf(key -> !real.keys.contains(key) && !RealExports.isUnboxed(key));
    }
    Map<String, Entity> chosen = new LinkedHashMap<>();
    if (declaration.items() == null || declaration.hiding()) {
      chosen.putAll(offered);
    }
    for (Source.Item item : items()) {
      Map<String, Entity> named = Exports.named(item, offered.get(Exports.key(item)), offered);
      if (declaration.hiding()) {
        chosen.keySet().removeAll(named.keySet());
        chosen.remove(item.name().text());
        continue;
      }
      chosen.putAll(named);
      for (String key : Exports.keys(item)) {
        if (!offered.containsKey(key) && !named.containsKey(Scope.typeKey(key)) && !mayOffer(key)) {
          importer.reject(
              Problem.error(
                  item.name().place(),
                  declaration.module() + " does not export `" + Scope.nameOf(key) + "`"));
        }
      }
    }
    return chosen;
  }

  /** Whether the module may export something of that key that Weir does not know. */
  private boolean mayOffer(String key) {
    return module == null || (real != null ? real.mayHave(key) : module.mayExport(key));
  }

  private boolean lists(String name) {
    return Lists.any(
        items(), item -> item.name().text().equals(name) || item.members().contains(name));
  }

  /** Whether something of that key may come by it, although Weir does not know it. */
  boolean mayGive(String key) {
    boolean listed = lists(Scope.nameOf(key));
    return mayOffer(key)
        && (declaration.items() == null
            || (declaration.hiding()
                ? !listed || key.startsWith(Scope.typeKey(""))
                : listed || Lists.any(items(), Source.Item::all)));
  }

  /** Whether GHC imports something of that key by it, whether or not Weir has that. */
  boolean gives(String key) {
    return real != null
        && real.keys.contains(key)
        && (declaration.hiding()
            ? !lists(Scope.nameOf(key)) && !Lists.any(items(), Source.Item::all)
            : declaration.items() == null
                || Lists.any(items(), item -> Exports.keys(item).contains(key)));
  }
}
