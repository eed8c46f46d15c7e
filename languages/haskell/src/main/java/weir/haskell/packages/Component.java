package weir.haskell.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * A library, test suite or program of a package: modules that are compiled with one set of options.
 */
public final class Component {
  /** In a list of modules, stands for those of the source folders that are in no list. */
  static final String THE_REST = "*";

  /** The kinds, in the order in which they are likely to be the one that runs a property. */
  static final List<String> KINDS =
      List.of("test-suite", "library", "executable", "benchmark", "foreign-library");

  private static final Pattern UNDERSTOOD =
      Pattern.compile(
          "hs-source-dirs?|default-language|(default-)?extensions|(cpp|ghc)-options|include-dirs"
              + "|build-depends|(exposed|other|reexported)-modules|main-is|test-module|buildable");

  /** The fields that are about other languages, tools, linking or other kinds of build. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "x-.*|type|visibility|exposed|scope|other-(extensions|languages)|autogen-.*|virtual-modules"
              + "|build-tools|build-tool-depends|pkgconfig-depends|frameworks|extra-.*|options"
              + "|(c|cxx|asm|cmm|js)-sources|(cc|cxx|asm|cmm|ld|hsc2hs|jspp)-options|mod-def-file"
              + "|(install-)?includes|lib-version-.*|(ghcjs|hugs|nhc98|jhc|uhc|mhs)(-\\w+)?-options"
              + "|ghc-(prof|shared|prof-shared)-options");

  /** A package's name, the libraries of it that are wanted, and a range. */
  private static final Pattern DEPENDENCY =
      Pattern.compile("(?s)([\\p{L}\\p{N}-]+)\\s*(?::\\s*(?:\\{([^}]*)}|([\\w-]+)))?(.*)");

  public final Description description;

  /** What its conditions took for granted. */
  public final Set<String> assumed;

  private final Entry fields;
  private @Nullable List<Dependency> dependencies;

  Component(Description description, Entry fields, Set<String> assumed) {
    this.description = description;
    this.fields = fields;
    this.assumed = assumed;
  }

  public Place place() {
    return fields.place();
  }

  String kind() {
    return fields.name();
  }

  /** Its own name, or for the main library the package's. */
  String name() {
    return fields.value().isEmpty() ? description.name() : fields.value();
  }

  /** Such as {@code test-suite:spec}. */
  @Override
  public String toString() {
    return kind() + ":" + name();
  }

  boolean isBuilt() {
    return Lists.all(fields.all("buildable"), Entry::truth);
  }

  public List<Path> folders() {
    List<String> given =
        Lists.concat(fields.items("hs-source-dir"), fields.items("hs-source-dirs"));
    return Lists.map(given.isEmpty() ? List.of(".") : given, this::path);
  }

  private Path path(String written) {
    return Disk.resolve(description.folder(), written, place());
  }

  /** Whether a package that depends on this library can import the module. */
  public boolean exposes(String module) {
    List<String> exposed = fields.items("exposed-modules");
    return exposed.contains(module)
        || (exposed.contains(THE_REST) && !fields.items("other-modules").contains(module));
  }

  /** Whether this library passes on a module of one that it depends on. */
  public boolean reexports(String module) {
    List<String> passed = fields.items("reexported-modules");
    if (passed.contains(module)
        && Lists.any(passed, each -> each.equals("as") || each.contains(":"))) {
      throw Problem.unsupported(place(), "reexported-modules that rename or name a package");
    }
    return Lists.any(passed, each -> each.equals(module) || each.endsWith(":" + module));
  }

  /** Whether it names the file, as a module or as its main file. */
  public boolean lists(Path file) {
    List<String> mains = fields.items("main-is");
    for (Path folder : folders()) {
      if (Lists.any(mains, main -> Disk.resolve(folder, main, place()).equals(file))) {
        return true;
      }
      if (file.startsWith(folder)) {
        String module =
            folder
                .relativize(file)
                .toString()
                .replaceFirst("\\.\\w+$", "")
                .replaceAll("[/\\\\]", ".");
        for (String list : List.of("exposed-modules", "other-modules", "test-module")) {
          if (fields.items(list).contains(module)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The length of the longest source folder from which a module's name leads to the file, or -1.
   */
  int depthAround(Path file) {
    return folders().stream()
        .filter(file::startsWith)
        .filter(
            folder -> folder.relativize(file).toString().matches("(\\p{Lu}[^/\\\\]*+.)*+[^/\\\\]*"))
        .mapToInt(Path::getNameCount)
        .max()
        .orElse(-1);
  }

  /** Whether it names its dependencies, and base is not among them. */
  public boolean lacksBase() {
    return !ranges().isEmpty() && !ranges().containsKey("base");
  }

  /** The range of each package that it depends on. */
  public Map<String, VersionRange> ranges() {
    Map<String, VersionRange> ranges = new LinkedHashMap<>();
    dependencies().forEach(each -> ranges.merge(each.name(), each.range(), VersionRange::and));
    return ranges;
  }

  /**
   * A dependency.
   *
   * @param libraries those of the package that are wanted; its main one has its own name
   */
  public record Dependency(String name, List<String> libraries, VersionRange range) {}

  public List<Dependency> dependencies() {
    if (dependencies == null) {
      dependencies = parseDependencies();
    }
    return dependencies;
  }

  private List<Dependency> parseDependencies() {
    List<Dependency> all = new ArrayList<>();
    for (Entry field : fields.all("build-depends")) {
      for (String item : field.value().split(",(?![^{]*})", -1)) {
        Matcher parts = DEPENDENCY.matcher(item.strip());
        if (parts.matches()) {
          String wanted = parts.group(parts.group(2) != null ? 2 : parts.group(3) != null ? 3 : 1);
          all.add(
              new Dependency(
                  parts.group(1),
                  List.of(wanted.strip().split("\\s*,\\s*", -1)),
                  VersionRange.parse(parts.group(4), field.place())));
        } else if (!item.isBlank()) {
          throw Problem.error(field.place(), "`" + item.strip() + "` is not a dependency");
        }
      }
    }
    return all;
  }

  /** What GHC is told, in the order in which Cabal tells it. */
  public Options options() {
    description.admit();
    for (Entry field : fields.body()) {
      if (!UNDERSTOOD.matcher(field.name()).matches()
          && !HARMLESS.matcher(field.name()).matches()
          && !field.value().isEmpty()) {
        throw Problem.unsupported(field.place(), "the field " + field.name() + " is not supported");
      }
    }
    Options all = new Options(description.folder(), Extensions.of("Haskell98"));
    for (Entry field : fields.all("default-language")) {
      all = all.with(field.value(), field.place());
    }
    all = withExtensions(all);
    for (String folder : fields.items("include-dirs")) {
      all = all.withIncludes(folder, place());
    }
    for (Entry field : fields.all("cpp-options")) {
      all = all.withPreprocessor(Options.words(field.value(), false, field.place()), field.place());
    }
    for (Entry field :
        Lists.concat(
            fields.all("ghc-options"), description.project().options(description.name()))) {
      all = all.withCompiler(Options.words(field.value(), false, field.place()), field.place());
    }
    return all;
  }

  /** Cabal drops the repeats in these lists at some times and not at others, so both must agree. */
  private Options withExtensions(Options start) {
    Options all = start;
    Options once = start;
    for (String name : List.of("extensions", "default-extensions")) {
      Set<String> seen = new HashSet<>();
      for (Entry field : fields.all(name)) {
        for (String setting : field.items()) {
          all = all.with(setting, field.place());
          once = seen.add(setting) ? once.with(setting, field.place()) : once;
        }
      }
    }
    if (!all.equals(once)) {
      throw Problem.unsupported(place(), "an extension that is set, reversed and set again");
    }
    return all;
  }
}
