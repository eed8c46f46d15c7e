package weir.haskell.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/**
 * Lemmas, laid out to go into a module.
 *
 * @param line the line above which they go, counting from 1
 * @param text whole lines, each ending in a newline
 */
public record Insertion(int line, String text) {
  /** What stands before a top-level declaration: its indentation, and a literate file's track. */
  private static final Pattern MARGIN = Pattern.compile(">?\\s*");

  /** The lemmas above the declaration that holds the place, and above its signature and comment. */
  public static Optional<Insertion> above(
      Place place, List<Lemma> lemmas, Source source, String module) {
    List<String> lines = module.lines().toList();
    List<Decl> all = source.declarations();
    int index = all.size() - 1;
    while (index >= 0 && !startsBy(all.get(index), place)) {
      index--;
    }
    if (index < 0
        || !place.file().equals(source.file())
        || isComment(lines.get(place.line() - 1))) {
      return Optional.empty();
    }
    String name = names(all.get(index)).get(0).text();
    while (index > 0 && Lists.any(names(all.get(index - 1)), each -> each.text().equals(name))) {
      index--;
    }
    int first = names(all.get(index)).get(0).place().line() - 1;
    Matcher margin = MARGIN.matcher(lines.get(Math.min(first, lines.size() - 1)));
    String before = margin.lookingAt() ? margin.group() : "";
    StringBuilder text = new StringBuilder();
    for (Lemma lemma : lemmas) {
      lemma.lines().forEach(each -> text.append(before).append(each).append('\n'));
      text.append('\n');
    }
    return Optional.of(new Insertion(withComments(first, lines) + 1, text.toString()));
  }

  private static List<Expr.Name> names(Decl declaration) {
    return declaration instanceof Decl.Equation equation
        ? List.of(equation.name())
        : declaration instanceof Decl.Signature signature ? signature.names() : List.of();
  }

  private static boolean startsBy(Decl declaration, Place place) {
    return Lists.any(
        names(declaration),
        each -> each.place().file().equals(place.file()) && each.place().line() <= place.line());
  }

  private static boolean isComment(String line) {
    return line.matches(">?\\s*--+([^!#$%&*+./<=>?@\\\\^|~:].*)?");
  }

  /** The index of the first of the comments that stand right above that line. */
  private static int withComments(int index, List<String> lines) {
    int first = index;
    int depth = 0;
    for (int i = index - 1; i >= 0; i--) {
      String line = lines.get(i);
      if (depth == 0 && !isComment(line) && !line.stripTrailing().endsWith("-}")) {
        break;
      } else if (depth > 0 || !isComment(line)) {
        depth += count(line, "-}") - count(line, "{-");
        // A comment that follows code belongs to that code, and a pragma to the file's header.
        if (depth == 0 && !line.matches(">?\\s*\\{-(?!#).*")) {
          break;
        }
      }
      first = depth == 0 ? i : first;
    }
    return first;
  }

  private static int count(String line, String mark) {
    return (line.length() - line.replace(mark, "").length()) / mark.length();
  }

  /** The module with the insertions, which take its own line ends. */
  public static String apply(List<Insertion> insertions, String module) {
    if (module.startsWith("\uFEFF")) {
      return "\uFEFF" + apply(insertions, module.substring(1));
    }
    List<String> lines = new ArrayList<>(List.of(module.split("(?<=\\n)", -1)));
    String end = module.contains("\r\n") ? "\r\n" : "\n";
    Lists.reversed(insertions).stream()
        .sorted(Comparator.comparingInt(each -> -each.line))
        .forEach(each -> lines.add(each.line - 1, each.text.replace("\n", end)));
    return String.join("", lines);
  }
}
