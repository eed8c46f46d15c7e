package weir.haskell.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.packages.Component;
import weir.haskell.packages.Description;
import weir.haskell.packages.Disk;
import weir.haskell.packages.Packages;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** The user's files of one program: the module that is verified, and those that imports mean. */
public final class SourceTree {
  private static final List<String> SUFFIXES = List.of(".hs", ".lhs");

  /** The files from which Cabal would generate a module, in preference to reading one. */
  private static final List<String> GENERATORS =
      List.of(".hsc", ".chs", ".x", ".y", ".ly", ".gc", ".cpphs");

  /** The packages for which Weir's library stands. */
  private static final Pattern BUNDLED =
      Pattern.compile(
          "base(-compat.*)?|(re)?rebase|containers|array|text|deepseq|hashable|pretty|exceptions|mtl|transformers|QuickCheck|HUnit|hedgehog|checkers|doctest|(tasty|hspec|test-framework)(-.*)?");

  /** A folder of modules, with the component that compiles them if that is known. */
  private record Root(Path folder, @Nullable Component component) {}

  private record Key(Path file, @Nullable Component component) {}

  private final Disk disk;
  private final Packages packages;
  private final ModuleReader reader;
  private final List<Path> libraryPath;
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<Key, ModuleFile> modules = new LinkedHashMap<>();

  /** Why each module that was looked for in vain was not found. */
  private final Map<String, String> absences = new LinkedHashMap<>();

  /** Why each module that was found could not be read. */
  private final Map<String, String> unreadable = new HashMap<>();

  private final ModuleFile main;
  private final boolean skims;

  /** Whether the text that was last read for an import has rewrite rules. */
  private boolean lastHasRules;

  /**
   * Reads the text as the module in the file, which need not exist.
   *
   * @param consulted hears of each path before it is looked at
   */
  public SourceTree(
      Path file,
      String text,
      List<Path> libraryPath,
      Toolchain toolchain,
      Consumer<Path> consulted) {
    this(file, text, libraryPath, toolchain, consulted, false);
  }

  /**
   * A tree in which packages and options are passed over. It is good for names and places alone.
   */
  public static SourceTree skimmed(
      Path file, String text, List<Path> libraryPath, Toolchain toolchain) {
    return new SourceTree(file, text, libraryPath, toolchain, path -> {}, true);
  }

  private SourceTree(
      Path file,
      String text,
      List<Path> libraryPath,
      Toolchain toolchain,
      Consumer<Path> consulted,
      boolean skims) {
    this.skims = skims;
    this.disk = new Disk(file, consulted);
    this.libraryPath = Lists.map(libraryPath, Disk::absolute);
    this.packages = new Packages(disk, toolchain, this.libraryPath);
    this.reader = new ModuleReader(disk, toolchain, assumed);
    Path named = Disk.absolute(file);
    Path direct = Disk.direct(named);
    // A link may lead into a package from outside it.
    boolean entered =
        !skims && packages.above(named).isEmpty() && packages.above(direct).isPresent();
    this.main = module(entered ? direct : named, text, null);
  }

  public ModuleFile main() {
    return main;
  }

  /** The modules' files that have been read, in order. */
  public Set<Path> files() {
    return files;
  }

  /** The modules that have been read. */
  public List<ModuleFile> modules() {
    return List.copyOf(modules.values());
  }

  /** The versions and the components that were taken for granted in reading them. */
  public List<String> assumed() {
    return List.copyOf(assumed);
  }

  private ModuleFile module(Path file, @Nullable String text, @Nullable Component known) {
    String code = text == null ? disk.read(file) : text;
    lastHasRules = code.contains("RULES");
    if (skims) {
      return modules.computeIfAbsent(
          new Key(file, null),
          key -> new ModuleFile(reader.skim(file, code), code, file, null, true));
    }
    Optional<Component> owner = Optional.ofNullable(known).or(() -> packages.owner(file, assumed));
    Component component =
        owner.or(() -> packages.above(file).map(Description::principal)).orElse(null);
    files.add(disk.shown(file));
    return modules.computeIfAbsent(
        new Key(file, component),
        key ->
            new ModuleFile(
                reader.read(file, code, component), code, file, component, owner.isEmpty()));
  }

  /** The user's module that an import means, if there is one. It must declare that name. */
  public Optional<ModuleFile> find(ModuleFile importer, Source.Import wanted) {
    String name = wanted.module();
    lastHasRules = false;
    List<Root> roots = roots(importer, wanted);
    List<String> others = new ArrayList<>();
    for (Root root : roots) {
      for (String suffix :
          root.component() == null ? SUFFIXES : Lists.concat(GENERATORS, SUFFIXES)) {
        Path file = Disk.resolve(root.folder(), name.replace('.', '/') + suffix, wanted.place());
        if (!disk.has(file)) {
          continue;
        } else if (GENERATORS.contains(suffix)) {
          throw Problem.unsupported(
              wanted.place(), name + ", which is generated from " + disk.shown(file));
        }
        ModuleFile found = module(file, null, root.component());
        if (found.source.name().equals(name)) {
          return Optional.of(found);
        }
        others.add(" (" + disk.shown(file) + " declares " + found.source.name() + ")");
      }
    }
    if (inLibrary(importer, name).equals("Prelude")
        && importer.component != null
        && importer.component.lacksBase()) {
      throw Problem.unsupported(importer.component.place(), "a Prelude that is not base's");
    }
    List<String> folders =
        roots.stream()
            .map(root -> disk.shown(root.folder()).toString())
            .map(folder -> folder.isEmpty() ? "." : folder)
            .distinct()
            .toList();
    absences.put(
        name,
        name
            + " was not found in "
            + String.join(", ", Lists.concat(folders, List.of("or Weir's library")))
                .replaceFirst("^or ", "")
                .replace(", or ", " or ")
            + String.join("", others.stream().distinct().toList()));
    return Optional.empty();
  }

  /**
   * The name in Weir's library of a module that is not the user's. Some packages pass on base's.
   */
  public String inLibrary(ModuleFile importer, String name) {
    Set<String> used = importer.component == null ? Set.of() : importer.component.ranges().keySet();
    if (name.equals("Prelude") && used.contains("rerebase") && !used.contains("base")) {
      return "Rebase.Prelude";
    }
    boolean compatible = Lists.any(used, each -> each.startsWith("base-compat"));
    return compatible ? name.replaceFirst("\\.Compat(\\.Repl)?(\\.Batteries)?$", "") : name;
  }

  /**
   * Notes why the last search for a module failed.
   *
   * @return whether it may be taken for missing. It may not if GHC would reject it, or if its
   *     rewrite rules might change other code.
   */
  public boolean setAside(String name, Problem fault) {
    unreadable.put(name, name + " is not read (" + fault.place() + ": " + fault.reason() + ")");
    return fault.isUnsupported() && !lastHasRules && !name.equals("Prelude");
  }

  /** Where the modules were looked for, and how to supply them. */
  public String absence(List<String> names) {
    List<String> reasons =
        Lists.map(
            names,
            name ->
                unreadable.getOrDefault(name, absences.getOrDefault(name, name + " is missing")));
    return String.join("; ", reasons)
        + (unreadable.keySet().containsAll(names) ? "" : "; try --library-path" + wanting());
  }

  /**
   * The dependencies whose source is not at hand and of which Weir has nothing, if there are any.
   */
  private String wanting() {
    Component own = main.component;
    if (own == null) {
      return "";
    }
    List<Component> found = packages.librariesOf(own);
    List<String> names =
        Stream.concat(Stream.of(own), found.stream())
            .flatMap(each -> each.dependencies().stream())
            .map(Component.Dependency::name)
            .filter(
                name ->
                    !BUNDLED.matcher(name).matches()
                        && !Lists.any(found, each -> each.description.name().equals(name)))
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : " DIR, after `cabal get -d DIR` of the package that has it, which may be "
            + String.join(", ", names);
  }

  /** The folders in which an import is looked for, in order. */
  private List<Root> roots(ModuleFile importer, Source.Import wanted) {
    Component own = importer.component;
    String from = wanted.from();
    boolean home = from.isEmpty() || from.equals("this");
    boolean around = home && importer.isLoose;
    List<Root> roots = new ArrayList<>();
    if (around) {
      roots.add(new Root(root(main), null));
    }
    if (own != null) {
      if (home || (importer.isLoose && from.equals(own.description.name()))) {
        own.folders().forEach(folder -> roots.add(new Root(folder, own)));
      }
      List<Component> used = packages.librariesOf(own);
      exposing(
          Lists.filter(used, each -> from.isEmpty() || from.equals(each.description.name())),
          wanted.module(),
          new HashSet<>(),
          roots);
    }
    for (Path folder : home ? libraryPath : List.<Path>of()) {
      List<Component> offered = packages.in(folder).map(Description::libraries).orElse(List.of());
      exposing(offered, wanted.module(), new HashSet<>(), roots);
      roots.add(new Root(folder, null));
    }
    if (home && own != null && importer == main && !own.lists(importer.path)) {
      // A file that only lies in a component's folder is likely to be run against the library.
      exposing(own.description.libraries(), wanted.module(), new HashSet<>(), roots);
    }
    if (around) { // With no description to say so, tests are commonly kept beside src, or below the
      // sources.
      Path root = root(main);
      roots.add(new Root(main.path.resolveSibling(""), null));
      roots.add(new Root(Disk.absolute(root.resolve("../src")), null));
      if (String.valueOf(root.getFileName()).matches("tests?")) {
        roots.add(new Root(root.resolveSibling(""), null));
      }
    }
    return roots.stream().distinct().toList();
  }

  private void exposing(
      List<Component> libraries, String name, Set<Component> seen, List<Root> roots) {
    for (Component library : Lists.filter(libraries, seen::add)) {
      if (library.reexports(name)) {
        exposing(packages.librariesOf(library), name, seen, roots);
      } else if (library.exposes(name)) {
        library.folders().forEach(folder -> roots.add(new Root(folder, library)));
      }
    }
  }

  /** The folder from which the module's name leads to its file; failing that, the file's own. */
  private static Path root(ModuleFile module) {
    List<String> parts = List.of(module.source.name().split("\\.", -1));
    Path folder = module.path.resolveSibling("");
    for (String part : Lists.reversed(parts.subList(0, parts.size() - 1))) {
      if (!folder.endsWith(part)) {
        return module.path.resolveSibling("");
      }
      folder = folder.resolveSibling("");
    }
    return folder;
  }
}
