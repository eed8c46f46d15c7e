package weir.haskell.verify;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.NamedProperty;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.files.SourceTree;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;

/**
 * The wanted properties of a module, found without checking a type.
 *
 * @param obstacle why the module cannot be loaded, if it cannot. Its properties are then found as
 *     well as may be, so that each can be reported.
 * @param hasProperties whether it has any, wanted or not
 * @param mayHaveMore whether it cannot be loaded, and speaks of tests
 */
public record Outline(
    List<NamedProperty> properties,
    @Nullable Problem obstacle,
    boolean hasProperties,
    boolean mayHaveMore) {
  private static final Pattern FRAMEWORK =
      Pattern.compile("import\\s+(qualified\\s+)?(Test\\.|Hedgehog)|prop>");

  private static final Pattern DEFINITION =
      Pattern.compile("(?:> )?(prop[\\w']*)(?![\\w']|\\s*(::|,)).*");

  public static Outline of(
      Path file,
      String text,
      List<Path> libraryPath,
      Selection selection,
      Consumer<Path> consulted) {
    List<NamedProperty> all;
    Problem obstacle = null;
    try {
      all =
          Program.outline(
              new SourceTree(file, text, libraryPath, Toolchain.installed(), consulted),
              selection::has);
    } catch (Problem unreadable) {
      obstacle = unreadable;
      all = skimmed(file, text, libraryPath, selection, unreadable);
    }
    return new Outline(
        selection.from(file, all),
        obstacle,
        !all.isEmpty(),
        obstacle != null && FRAMEWORK.matcher(text).find());
  }

  private static List<NamedProperty> skimmed(
      Path file, String text, List<Path> libraryPath, Selection selection, Problem obstacle) {
    try {
      return Program.outline(
          SourceTree.skimmed(file, text, libraryPath, Toolchain.installed()), selection::has);
    } catch (Problem notEvenParsed) {
      Map<String, NamedProperty> found = new LinkedHashMap<>();
      List<String> lines = text.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher line = DEFINITION.matcher(lines.get(i));
        if (line.matches() && Property.isName(line.group(1))) {
          found.putIfAbsent(
              line.group(1),
              NamedProperty.refused(line.group(1), new Place(file.toString(), i + 1, 1), obstacle));
        }
      }
      return List.copyOf(found.values());
    }
  }
}
