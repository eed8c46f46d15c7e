package weir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.cli.output.Console;
import weir.haskell.check.NamedProperty;
import weir.haskell.packages.Disk;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.Outline;
import weir.haskell.verify.Selection;
import weir.library.replay.EventFile;
import weir.logic.term.Lists;

/** The Haskell modules that the arguments of {@code verify} stand for, and their properties. */
final class Survey {
  private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

  /** Takes each module that has a wanted property, or that cannot be read. */
  interface Visitor {
    void module(Path path, String text, Outline outline) throws IOException;
  }

  final Selection selection;

  /** The arguments that are whole files or folders. */
  final List<Path> named = new ArrayList<>();

  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final List<Path> libraryPath;
  private final Consumer<Path> reads;

  /** Reads the files. An argument is a file, a folder, or FILE:LINE. */
  Survey(List<Path> arguments, List<String> patterns, List<Path> libraryPath, Consumer<Path> reads)
      throws IOException {
    this.libraryPath = libraryPath;
    this.reads = reads;
    List<Selection.Line> lines = new ArrayList<>();
    for (Path each : arguments) {
      Matcher parts = WITH_LINE.matcher(each.toString());
      if (parts.matches() && !Files.exists(each)) {
        lines.add(new Selection.Line(Path.of(parts.group(1)), Integer.parseInt(parts.group(2))));
      } else {
        named.add(each);
      }
    }
    List<Path> whole = Inputs.expand(named, Inputs.HASKELL, reads);
    this.selection = new Selection(whole, lines.stream().distinct().toList(), patterns);
    for (Path path : Lists.concat(whole, Lists.map(lines, Selection.Line::file))) {
      if (!texts.containsKey(path)) {
        reads.accept(path);
        texts.put(path, EventFile.read(path).text());
      }
    }
  }

  /** How many files it has. */
  int size() {
    return texts.size();
  }

  /** How many of them come before that one. */
  int before(Path file) {
    long count = texts.keySet().stream().takeWhile(each -> !each.equals(file)).count();
    // An importer that was not named comes with the last.
    return (int) Math.min(count, size() - 1);
  }

  /**
   * Visits the modules in order, until stopped.
   *
   * @return whether each line that was named has a property
   */
  boolean visit(Console console, BooleanSupplier stopped, Visitor visitor) throws IOException {
    for (Path path : texts.keySet()) {
      if (!stopped.getAsBoolean()) {
        visit(path, texts.get(path), console, visitor);
      }
    }
    Set<Path> seen = new HashSet<>(Lists.map(texts.keySet(), Disk::absolute));
    for (Path file : selection.unmet().stream().map(Selection.Line::file).distinct().toList()) {
      Map<Path, String> around = around(file);
      for (Path importer : Selection.importers(file, around)) {
        if (seen.add(Disk.absolute(importer)) && !stopped.getAsBoolean()) {
          visit(importer, requireNonNull(around.get(importer)), console, visitor);
        }
      }
    }
    List<Selection.Line> unmet = stopped.getAsBoolean() ? List.of() : selection.unmet();
    unmet.forEach(
        line -> console.complain(line + ": no property is defined or registered at this line"));
    return unmet.isEmpty();
  }

  private void visit(Path path, String text, Console console, Visitor visitor) throws IOException {
    Outline outline = Outline.of(path, text, libraryPath, selection, reads);
    if (Lists.any(outline.properties(), NamedProperty::isOverloaded)) {
      findUses(path, Lists.filter(outline.properties(), NamedProperty::isOverloaded));
      outline = Outline.of(path, text, libraryPath, selection, reads);
    }
    Problem obstacle = outline.obstacle();
    // Among a folder's files, one that is valid and has no property need not be readable.
    boolean faulty =
        obstacle != null
            && !outline.hasProperties()
            && texts.containsKey(path)
            && (!obstacle.isUnsupported() || named.contains(path));
    if (faulty || !outline.properties().isEmpty()) {
      visitor.module(path, text, outline);
    } else if (!outline.hasProperties() && named.contains(path) && texts.size() > 1) {
      console.complain(path + ": warning: it has no property");
    } else if (obstacle != null && !outline.hasProperties() && outline.mayHaveMore()) {
      console.complain(
          path
              + ": warning: it may have properties, and is not read: "
              + obstacle.place()
              + ": "
              + obstacle.reason());
    }
  }

  /** Tells the selection which of the module's overloaded properties its importers use. */
  private void findUses(Path file, List<NamedProperty> overloaded) throws IOException {
    Map<Path, String> around = around(file);
    for (Path importer : Selection.importers(file, around)) {
      String text = requireNonNull(around.get(importer));
      if (Lists.any(overloaded, each -> text.contains(each.name()))) {
        List<NamedProperty> found =
            Outline.of(importer, text, libraryPath, Selection.of(importer), reads).properties();
        overloaded.forEach(each -> selection.noteUses(each, importer, found));
      }
    }
  }

  /** The modules of the file's package, or else of its folder. */
  private Map<Path, String> around(Path file) throws IOException {
    Path own = Disk.absolute(file).resolveSibling("");
    Path folder = own;
    while (folder != null && !isPackage(folder)) {
      folder = folder.getParent();
    }
    Path root = folder == null ? own : folder;
    Path shown =
        file.isAbsolute() ? root : Path.of("").toAbsolutePath().relativize(root).resolve(".");
    Map<Path, String> all = new LinkedHashMap<>();
    for (Path path : Inputs.expand(List.of(shown), Inputs.HASKELL, reads)) {
      all.put(path.normalize(), new String(Files.readAllBytes(path), UTF_8));
    }
    return all;
  }

  private static boolean isPackage(Path folder) {
    String[] names =
        folder.toFile().list((parent, name) -> name.matches(".+\\.cabal|package\\.yaml"));
    return names != null && names.length > 0;
  }
}
