package weir.haskell.verify;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import weir.haskell.check.NamedProperty;
import weir.haskell.packages.Disk;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/**
 * Which properties a run is about: those of some files or lines, and of those the ones that match.
 */
public final class Selection {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^>?\\s*import\\s+(?:safe\\s+)?(?:qualified\\s+)?([\\w.]+)");

  /** A line of a file, as the user named it. */
  public record Line(Path file, int number) {
    @Override
    public String toString() {
      return file + ":" + number;
    }
  }

  private final Set<Path> files = new HashSet<>();
  private final List<Line> lines;
  private final List<String> patterns;

  /** The lines at which a property has been found, whether or not it matched. */
  private final Set<Line> met = new HashSet<>();

  /** The lines of the overloaded properties that another module of the run uses at some type. */
  private final Set<Line> usedElsewhere = new HashSet<>();

  /**
   * The properties of the files, and those at the lines.
   *
   * @param patterns if there are any, a property's name must hold one. A star stands for any text.
   */
  public Selection(Collection<Path> files, List<Line> lines, List<String> patterns) {
    files.forEach(file -> this.files.add(whole(file)));
    this.lines = lines;
    this.patterns = patterns;
  }

  /** All the properties of one module, with those of the suites that it imports. */
  public static Selection of(Path file) {
    return new Selection(List.of(file), List.of(), List.of());
  }

  private static Path whole(Path file) {
    return Disk.direct(Disk.absolute(file));
  }

  /** Whether a module's suites are left to that module. They are if it is in the run. */
  boolean has(String file) {
    Path path = whole(Path.of(file));
    return files.contains(path) || Lists.any(lines, line -> whole(line.file).equals(path));
  }

  /** Those of the module's properties that are wanted, each at the place at which to report it. */
  List<NamedProperty> from(Path module, List<NamedProperty> all) {
    boolean entire = files.contains(whole(module));
    Map<String, List<Line>> byFile = new HashMap<>();
    List<NamedProperty> chosen = new ArrayList<>();
    for (NamedProperty property :
        Lists.filter(
            all, each -> !each.isOverloaded() || !usedElsewhere.contains(lineOf(each.place())))) {
      Map<Line, Place> at = new LinkedHashMap<>();
      for (Place place : property.places()) {
        byFile
            .computeIfAbsent(
                place.file(),
                file -> Lists.filter(lines, line -> whole(line.file).equals(whole(Path.of(file)))))
            .stream()
            .filter(line -> line.number == place.line())
            .forEach(
                line ->
                    at.putIfAbsent(
                        line, new Place(line.file.toString(), line.number, place.column())));
      }
      met.addAll(at.keySet());
      if (matches(property)) {
        chosen.addAll(entire ? List.of(property) : Lists.map(at.values(), property::at));
      }
    }
    return chosen;
  }

  private static Line lineOf(Place place) {
    return new Line(whole(Path.of(place.file())), place.line());
  }

  /**
   * Leaves an overloaded property to the importer's properties that use it, if the run will reach
   * them.
   *
   * @param found all the importer's properties
   */
  public void noteUses(NamedProperty overloaded, Path importer, List<NamedProperty> found) {
    Line own = lineOf(overloaded.place());
    boolean reached = files.contains(whole(importer)) || !files.contains(own.file);
    if (reached
        && Lists.any(found, each -> Lists.map(each.places(), Selection::lineOf).contains(own))) {
      usedElsewhere.add(own);
      met.removeIf(
          line -> !has(importer.toString()) && new Line(whole(line.file), line.number).equals(own));
    }
  }

  private boolean matches(NamedProperty property) {
    List<String> names =
        Lists.concat(List.of(property.name()), Lists.map(property.aliases(), Expr.Name::text));
    return patterns.isEmpty()
        || Lists.any(patterns, pattern -> Lists.any(names, name -> holds(name, pattern)));
  }

  private static boolean holds(String name, String pattern) {
    int from = 0;
    for (String part : pattern.split("\\*", -1)) {
      int at = name.indexOf(part, from);
      if (at < 0) {
        return false;
      }
      from = at + part.length();
    }
    return true;
  }

  /** The lines at which no property has been found so far. */
  public List<Line> unmet() {
    return Lists.filter(lines, line -> !met.contains(line));
  }

  /** Whether some of a module's properties may be left out. */
  public boolean isPartial() {
    return !lines.isEmpty() || !patterns.isEmpty();
  }

  /**
   * The files among the candidates that import the file, even through each other. A suite that
   * takes arguments is found only from there.
   */
  public static List<Path> importers(Path file, Map<Path, String> candidates) {
    List<Path> found = new ArrayList<>(List.of(file));
    for (int i = 0; i < found.size(); i++) {
      String stem =
          whole(found.get(i))
              .toString()
              .replaceFirst("\\.l?hs$", "")
              .replace(File.separatorChar, '.');
      candidates.forEach(
          (other, text) -> {
            if (!found.contains(other)
                && IMPORT
                    .matcher(text)
                    .results()
                    .anyMatch(each -> stem.endsWith("." + each.group(1)))) {
              found.add(other);
            }
          });
    }
    return found.subList(1, found.size());
  }
}
