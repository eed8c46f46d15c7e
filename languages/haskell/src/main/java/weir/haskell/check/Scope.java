package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Lazy;
import weir.haskell.syntax.Expr.Name;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** The names at the top level of one module: its own, those it imports, and those it exports. */
final class Scope {
  /** The prefix of the keys of types and classes, which keeps them apart from values. */
  private static final String TYPE = "type ";

  /** An imported entity, and whether GHC is sure to import it too. */
  private record Candidate(Entity entity, boolean sure) {}

  final Source source;
  final Modules modules;
  final Doubts doubts;
  final Defaults defaults = new Defaults(this);

  /** What the module declares, by key. */
  private final Map<String, Entity> own = new LinkedHashMap<>();

  /** What it imports, by qualifier and then by key. A clash leaves several. */
  private final Map<String, Map<String, List<Candidate>>> imported = new HashMap<>();

  private final List<Imported> imports = new ArrayList<>();

  /** It and the user's modules that it imports, even through others. */
  private final Set<Scope> reached = new HashSet<>();

  private @Nullable Map<String, Entity> exports;

  /** The first reason for which GHC would reject this module, or one that it imports. */
  private @Nullable Problem rejection;

  /** Whether it is a line at GHCi's prompt, whose names hide those before it. */
  private boolean isPrompt;

  Scope(Source source, Modules modules) {
    this.source = source;
    this.modules = modules;
    reached.add(this);
    this.doubts = new Doubts(source.extensions());
  }

  static String typeKey(String name) {
    return TYPE + name;
  }

  static String nameOf(String key) {
    return key.startsWith(TYPE) ? key.substring(TYPE.length()) : key;
  }

  boolean isLibrary() {
    return source.file().startsWith(Place.LIBRARY);
  }

  boolean has(String extension) {
    return source.extensions().has(extension);
  }

  /** Throws unless the extension is on. */
  void needs(String extension, Place place) {
    if (!isLibrary() && !has(extension)) {
      throw Problem.lacking(extension, place);
    }
  }

  /** The problem, as an error only if Weir knows enough of this module's types to be sure. */
  Problem judged(Problem problem) {
    return doubts.judged(problem);
  }

  /** A part of this module that is checked once, when it is first asked for. */
  <T> Lazy<T> lazy(Place place, Supplier<T> work) {
    return modules.lock.lazy(
        place,
        () -> {
          try {
            return work.get();
          } catch (Problem problem) {
            throw judged(problem);
          }
        });
  }

  /** Notes the problem if it is an error. What is merely unsupported stops only what reaches it. */
  void reject(Problem problem) {
    Place place = problem.place();
    if (!judged(problem).isUnsupported()
        && !place.inLibrary()
        && (rejection == null
            || (rejection.place().file().equals(place.file())
                && rejection.place().line() > place.line()))) {
      rejection = problem;
    }
  }

  /** Stops every property of the module, and of those that import it. */
  void refuse(Problem problem) {
    rejection = rejection != null ? rejection : problem;
  }

  /** Takes in all that the other module sees at its top level. */
  void enter(Scope module) {
    isPrompt = true;
    imports.addAll(module.imports);
    reached.addAll(module.reached);
    rejection = module.rejection;
    doubts.narrow("GHCi's rules");
    for (String qualifier :
        Lists.concat(List.copyOf(module.imported.keySet()), List.of("", module.source.name()))) {
      Map<String, List<Candidate>> table =
          imported.computeIfAbsent(qualifier, key -> new LinkedHashMap<>());
      module
          .imported
          .getOrDefault(qualifier, Map.of())
          .forEach((key, all) -> table.put(key, new ArrayList<>(all)));
      if (module.isOwn(qualifier)) {
        module
            .own
            .keySet()
            .forEach(
                key -> {
                  if (module.isPrompt) {
                    table.remove(key);
                  }
                });
        module.own.forEach(
            (key, entity) ->
                table
                    .computeIfAbsent(key, unused -> new ArrayList<>())
                    .add(new Candidate(entity, true)));
      }
    }
  }

  /** Throws if GHC would not compile the module. */
  void requireAccepted() {
    if (rejection != null) {
      throw rejection;
    }
  }

  void declare(String name, Entity entity) {
    Entity other = own.put(entity instanceof Entity.Value ? name : TYPE + name, entity);
    if (other != null && modules.unread.definer(name) == null) {
      Place later = (other.place().line() > entity.place().line() ? other : entity).place();
      reject(Problem.error(later, "`" + name + "` is declared twice"));
    }
  }

  boolean declares(String value) {
    return own.containsKey(value);
  }

  /** Imports from the module, which is null if it was not found. */
  void add(Source.Import declaration, @Nullable Scope module) {
    Imported each = new Imported(declaration, module, this);
    imports.add(each);
    if (module != null && !isLibrary()) {
      reached.addAll(module.isLibrary() ? Set.of() : module.reached);
      rejection = rejection != null ? rejection : module.rejection;
      if (each.isNarrower()) {
        doubts.narrow("the real types of " + declaration.module());
      }
      doubts.addAll(module.doubts);
    }
    Map<String, Entity> chosen = each.chosen(this);
    for (String qualifier : each.qualifiers()) {
      Map<String, List<Candidate>> table =
          imported.computeIfAbsent(qualifier, key -> new LinkedHashMap<>());
      chosen.forEach(
          (key, entity) ->
              table
                  .computeIfAbsent(key, unused -> new ArrayList<>())
                  .add(new Candidate(entity, each.isSure(entity))));
    }
  }

  /** Whether a module that it imports, even through others, was not found. */
  boolean lacksModules() {
    return Lists.any(reached, module -> Lists.any(module.imports, each -> each.module == null));
  }

  /** Whether the other module's instances hold here. The library's code serves every module. */
  boolean seesInstancesOf(Scope other) {
    return isLibrary() || other.isLibrary() || reached.contains(other);
  }

  Map<String, Entity> exports() {
    if (exports == null) {
      exports = source.exports() == null ? own : Exports.of(this, source.exports());
    }
    return exports;
  }

  /** Whether it may export something of that key that Weir does not know. */
  boolean mayExport(String key) {
    return isLibrary()
        || modules.unread.splice != null
        || modules.unread.definer(nameOf(key)) != null
        || (source.exports() != null && Lists.any(imports, each -> each.mayGive(key)));
  }

  /** All that is in scope under the qualifier. */
  Map<String, Entity> visible(String qualifier) {
    Map<String, Entity> visible = new LinkedHashMap<>();
    imported.getOrDefault(qualifier, Map.of()).forEach((key, all) -> visible.put(key, best(all)));
    if (isOwn(qualifier)) {
      visible.putAll(own);
    }
    return visible;
  }

  /** What {@code module M} exports: all that is in scope both with that qualifier and with none. */
  Map<String, Entity> unqualified(Name module) {
    String alias = module.toString();
    if (!isOwn(alias) && !Lists.any(imports, each -> each.declaration.alias().equals(alias))) {
      throw Problem.error(module.place(), "the module " + alias + " is exported but not imported");
    }
    Map<String, Entity> both = visible(alias);
    both.entrySet()
        .removeIf(
            each ->
                own.get(each.getKey()) != each.getValue()
                    && !Lists.any(
                        candidates("", each.getKey()), other -> other.entity == each.getValue()));
    return both;
  }

  /** The constructors, fields or methods of a type or class that are in scope in any way. */
  Map<String, Entity> members(Entity parent) {
    Map<String, Entity> members = new LinkedHashMap<>();
    BiConsumer<String, Entity> add =
        (key, entity) -> {
          if (entity.belongsTo(parent)) {
            members.put(key, entity);
          }
        };
    imported
        .values()
        .forEach(
            table ->
                table.forEach((key, all) -> all.forEach(each -> add.accept(key, each.entity))));
    own.forEach(add);
    return members;
  }

  private boolean isOwn(String qualifier) {
    return qualifier.isEmpty() || qualifier.equals(source.name()) || qualifier.equals(Name.OWN);
  }

  private List<Candidate> candidates(String qualifier, String key) {
    return imported.getOrDefault(qualifier, Map.of()).getOrDefault(key, List.of());
  }

  private static Entity best(List<Candidate> candidates) {
    return candidates.stream().filter(Candidate::sure).findFirst().orElse(candidates.get(0)).entity;
  }

  /** Something that the key means under the qualifier, even if it is ambiguous. */
  @Nullable Entity find(String qualifier, String key) {
    if (qualifier.equals(Name.BUILT_IN)) {
      return modules.builtIn(key);
    } else if (qualifier.equals(Name.LISTS)) {
      return requireNonNull(modules.library("Weir.IsList")).own(key);
    }
    Entity mine = isOwn(qualifier) ? own.get(key) : null;
    List<Candidate> others = candidates(qualifier, key);
    return mine != null ? mine : others.isEmpty() ? null : best(others);
  }

  @Nullable Entity own(String key) {
    return own.get(key);
  }

  Entity.Value value(Name name) {
    // The list constructor is syntax, and no import can hide it.
    String qualifier = name.text().equals(":") ? Name.BUILT_IN : name.qualifier();
    Entity entity = require(name, qualifier, name.text());
    if (!isLibrary() && entity.place().inLibrary() && RealExports.asksMore(name.text())) {
      doubts.add("the real type of `" + name.text() + "`");
    }
    return (Entity.Value) entity;
  }

  /** A type, a synonym or a class. */
  Entity type(Name name) {
    return require(name, name.qualifier(), TYPE + name.text());
  }

  TypeClass typeClass(Name name) {
    Entity entity = type(name);
    if (entity instanceof Entity.Synonym synonym
        && synonym.parameters().isEmpty()
        && synonym.type().get() instanceof TypeClass found) {
      return found;
    } else if (entity instanceof TypeClass found) {
      return found;
    }
    throw entity instanceof Entity.Synonym
        ? Problem.unsupported(name.place(), "an instance of a synonym is not supported")
        : Problem.illTyped(name.place(), "`" + name + "` is not a class");
  }

  private Entity require(Name name, String qualifier, String key) {
    Entity entity = find(qualifier, key);
    if (entity == null) {
      throw absence(name, qualifier, key);
    }
    if (isPrompt && own.get(key) == entity) {
      return entity;
    }
    if (Lists.any(candidates(qualifier, key), other -> other.sure && other.entity != entity)
        || (!entity.place().inLibrary() && Lists.any(under(qualifier), each -> each.gives(key)))) {
      Problem unread = modules.unread.definer(name.text());
      String reason = "`" + name + "` is ambiguous: two modules define it";
      // Two of the library's may be one in GHC, and a field may be told by its type.
      throw unread != null
          ? unread
          : entity.place().inLibrary() || has("DuplicateRecordFields") || isPrompt
              ? Problem.illTyped(name.place(), reason)
              : Problem.error(name.place(), reason);
    }
    return entity;
  }

  private List<Imported> under(String qualifier) {
    return Lists.filter(imports, each -> each.qualifiers().contains(qualifier));
  }

  /** Whether nothing gives the value, not even what Weir lacks. */
  boolean surelyLacks(Name name) {
    return find("", name.text()) == null && !absence(name, "", name.text()).isUnsupported();
  }

  /** Why a name is not in scope. It is an error only if nothing that Weir lacks could give it. */
  private Problem absence(Name name, String qualifier, String key) {
    List<Imported> sources = Lists.filter(under(qualifier), each -> each.mayGive(key));
    Problem unread = modules.unread.definer(name.text());
    String absent = "`" + name + "` is not in scope";
    for (Imported each : sources) {
      if (each.gives(key)) {
        return Problem.unsupported(
            name.place(), "Weir's " + each.declaration.module() + " lacks `" + name.text() + "`");
      }
    }
    if (unread != null) {
      return unread;
    } else if (sources.isEmpty()
        && modules.unread.splice == null
        && !qualifier.equals(Name.BUILT_IN)
        && !isLibrary()) {
      return Problem.illTyped(name.place(), absent);
    }
    List<String> missing =
        sources.stream()
            .filter(each -> each.module == null)
            .map(each -> each.declaration.module())
            .distinct()
            .toList();
    return Problem.unsupported(
            name.place(),
            absent
                + (missing.isEmpty()
                    ? ", or not in Weir's library"
                    : "; " + modules.tree.absence(missing)))
        .countedAs(missing.isEmpty() ? absent : "no source for " + String.join(" or ", missing));
  }

  /** The qualifiers of its imports, in order, with the empty one first. */
  List<String> qualifiers() {
    return Stream.concat(Stream.of(""), imported.keySet().stream()).distinct().sorted().toList();
  }
}
