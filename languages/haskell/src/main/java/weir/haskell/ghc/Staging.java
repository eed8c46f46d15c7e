package weir.haskell.ghc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.haskell.files.ModuleFile;
import weir.haskell.files.SourceTree;
import weir.haskell.syntax.Escapes;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/**
 * Copies of a program's modules, in a temporary folder. Each starts with its component's options,
 * so that one session of GHCi can hold a test suite together with its library.
 */
final class Staging implements AutoCloseable {
  static final String PROBE = "WeirProbe";

  final Path folder;
  private final Map<String, ModuleFile> modules = new HashMap<>();

  Staging(SourceTree tree) throws IOException {
    for (ModuleFile module : Lists.concat(List.of(tree.main()), tree.modules())) {
      ModuleFile other = modules.putIfAbsent(module.source.name(), module);
      if (other != null && !other.path.equals(module.path)) {
        throw new IOException("two of the modules are called " + module.source.name());
      }
    }
    this.folder = Files.createTempDirectory("weir-ghc");
  }

  /** Writes the files. */
  void write() throws IOException {
    try (InputStream probe = Staging.class.getResourceAsStream("/weir/haskell/" + PROBE + ".hs")) {
      // Hedgehog takes a while to load, so only those who use it wait for that.
      String options =
          imports().contains("Hedgehog") ? "{-# OPTIONS_GHC -DWEIR_HEDGEHOG #-}\n" : "";
      Files.writeString(
          folder.resolve(PROBE + ".hs"),
          options + new String(requireNonNull(probe).readAllBytes(), UTF_8));
    }
    for (ModuleFile module : modules.values()) {
      Path copy = copy(module);
      Files.createDirectories(copy.resolveSibling(""));
      Files.writeString(copy, header(module) + module.text.replaceFirst("^\uFEFF", ""));
    }
  }

  private Path copy(ModuleFile module) {
    return folder.resolve(
        module.source.name().replace('.', '/') + (module.isLiterate() ? ".lhs" : ".hs"));
  }

  private static String header(ModuleFile module) {
    List<String> options =
        Lists.concat(List.of("-I" + module.path.resolveSibling("")), module.flags());
    String pragmas =
        "{-# OPTIONS_GHC %s #-}\n{-# LINE %d %s #-}\n"
            .formatted(
                String.join(" ", Lists.map(options, Staging::quoted)),
                module.isLiterate() ? 0 : 1,
                quoted(module.source.file()));
    return module.isLiterate() ? "\\begin{code}\n" + pragmas + "\\end{code}\n" : pragmas;
  }

  static String quoted(String text) {
    return Escapes.quote(text.codePoints().boxed().toList(), '"');
  }

  /** The names of the user's modules, in order. */
  List<String> names() {
    return modules.keySet().stream().sorted().toList();
  }

  /** The modules that they import and that GHC must have. */
  List<String> imports() {
    return modules.values().stream()
        .flatMap(module -> module.source.imports().stream().map(Source.Import::module))
        .filter(name -> !modules.containsKey(name))
        .distinct()
        .sorted()
        .toList();
  }

  /** A line of GHC's, with each copy called by its original's name. */
  String restored(String line) {
    String text = line;
    for (ModuleFile module : modules.values()) {
      text = text.replace(copy(module).toString(), module.source.file());
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
