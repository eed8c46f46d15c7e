package weir.haskell.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** A package, as its .cabal file or package.yaml describes it. */
public final class Description {
  /** All the words of a Setup.hs that builds the package as if there were none. */
  private static final Pattern PLAIN_SETUP =
      Pattern.compile(
          "module|Main|main|where|import|IO|Prelude|Distribution(\\.Simple|\\.Extra\\.Doctest)"
              + "|defaultMain(With(Doctests|Hooks))?|simpleUserHooks|=|::");

  /** Its comments, pragmas, directives and strings, and the signs of literate text. */
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?ms)\\{-.*?-}|--[^\\n]*|^#([^\\n\\\\]|\\\\.)*|\"[^\"\\n]*\"|^>|\\\\(begin|end)\\{code}|[(),]");

  private final Path folder;
  private final Entry whole;
  private final Project project;
  private final Disk disk;
  private final List<Component> components = new ArrayList<>();

  Description(Path folder, Entry whole, Project project, Disk disk) {
    this.folder = folder;
    this.whole = whole;
    this.project = project;
    this.disk = disk;
    Map<String, Boolean> flags = new HashMap<>();
    for (Entry flag : whole.all("flag")) {
      flags.put(
          flag.value().toLowerCase(Locale.ROOT),
          flag.last("default").map(Entry::truth).orElse(true));
    }
    flags.putAll(project.flags(name()));
    for (Entry each : whole.body()) {
      if (each.isSection() && Component.KINDS.contains(each.name())) {
        Conditionals conditionals = new Conditionals(whole.all("common"), flags, toolchain());
        conditionals.assumed.addAll(project.assumed());
        components.add(new Component(this, conditionals.flatten(each), conditionals.assumed));
      } else if (each.isSection()
          ? !each.name().matches("flag|common|source-repository|custom-setup")
          : each.name()
              .matches(".*-(modules|options|language)|.*extensions|hs-source.*|executable")) {
        // A field of a component that stands here is in the oldest format, or has lost its indent.
        throw Problem.unsupported(each.place(), "`" + each.name() + "` outside any component");
      }
    }
    if (components.isEmpty()) {
      throw Problem.error(whole.place(), "this describes no library, program or test suite");
    }
  }

  public Path folder() {
    return folder;
  }

  public String name() {
    return whole.last("name").map(Entry::value).orElse(String.valueOf(folder.getFileName()));
  }

  public Optional<Version> version() {
    return whole
        .last("version")
        .map(Entry::value)
        .filter(text -> text.matches("\\d{1,9}(\\.\\d{1,9})*"))
        .map(Version::parse);
  }

  public Toolchain toolchain() {
    return project.toolchain();
  }

  Project project() {
    return project;
  }

  public List<Component> libraries() {
    return Lists.filter(components, each -> each.kind().equals("library"));
  }

  /** The component as part of which a file is read if none compiles it, as in `cabal repl`. */
  public Component principal() {
    return libraries().stream()
        .filter(each -> each.name().equals(name()))
        .findFirst()
        .orElse(components.get(0));
  }

  /** Refuses a package that is built by a program of its own, which may pass GHC anything. */
  void admit() {
    Optional<Entry> type = whole.last("build-type").or(() -> whole.last("custom-setup"));
    if (type.isEmpty() || type.get().value().equalsIgnoreCase("Simple")) {
      return;
    }
    List<Path> setups =
        Lists.filter(List.of(folder.resolve("Setup.hs"), folder.resolve("Setup.lhs")), disk::has);
    if (!type.get().value().matches("(?i)Custom|")
        || setups.isEmpty()
        || !Lists.all(setups, this::isPlain)) {
      throw Problem.unsupported(type.get().place(), "a package with a build program of its own");
    }
  }

  private boolean isPlain(Path setup) {
    String text = disk.read(setup);
    String code = NOT_CODE.matcher(text).replaceAll(" ").strip();
    return !text.matches("(?s).*(#\\s*include|#\\s*define\\s+(?!MIN_VERSION)|-pgm|-fplugin).*")
        && code.contains("defaultMain")
        && Lists.all(List.of(code.split("\\s+", -1)), word -> PLAIN_SETUP.matcher(word).matches());
  }

  /**
   * The components that compile the file, the likeliest first: those that name it, or else those
   * whose source folder is nearest above it.
   */
  public List<Component> owners(Path file) {
    int deepest = components.stream().mapToInt(each -> each.depthAround(file)).max().orElse(-1);
    List<Component> owners = Lists.filter(components, each -> each.lists(file));
    if (owners.isEmpty() && deepest >= 0) {
      owners = Lists.filter(components, each -> each.depthAround(file) == deepest);
    }
    List<Component> built = Lists.filter(owners, Component::isBuilt);
    return (built.isEmpty() ? owners : built)
        .stream()
            .sorted(Comparator.comparing(each -> Component.KINDS.indexOf(each.kind())))
            .toList();
  }
}
