package weir.haskell.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes literate commentary and the C preprocessor's conditionals. Lines keep their numbers. */
final class Preprocessor {
  /** The compiler that conditionals are told of. */
  private static final int GHC_VERSION = 900;

  private static final Pattern DIRECTIVE = Pattern.compile("#\\s*([a-z]+)\\s*(.*?)\\s*");
  private static final Pattern VERSION =
      Pattern.compile("__GLASGOW_HASKELL__\\s*(>=|>|<=|<)\\s*(\\d{1,6})");
  private static final Pattern DEFINED = Pattern.compile("defined\\s*\\(?\\s*(\\w+)\\s*\\)?");

  private enum Branch {
    TAKEN,
    SOUGHT,
    PASSED
  }

  private Preprocessor() {}

  static String unliterate(String text) {
    StringBuilder out = new StringBuilder();
    boolean code = false;
    for (String line : text.lines().toList()) {
      code &= !line.startsWith("\\end{code}");
      out.append(code ? line : line.startsWith(">") ? " " + line.substring(1) : "").append('\n');
      code |= line.startsWith("\\begin{code}");
    }
    return out.toString();
  }

  static String conditionals(String file, String text) {
    StringBuilder out = new StringBuilder();
    Deque<Branch> open = new ArrayDeque<>();
    Set<String> defined = new HashSet<>(Set.of("__GLASGOW_HASKELL__"));
    int number = 0;
    for (String line : text.lines().toList()) {
      Place place = new Place(file, ++number, 1);
      Matcher directive = DIRECTIVE.matcher(line);
      boolean live = open.stream().allMatch(branch -> branch == Branch.TAKEN);
      if (!directive.matches()) {
        out.append(live ? line : "").append('\n');
        continue;
      }
      out.append('\n');
      String word = directive.group(1);
      String rest = directive.group(2);
      if (word.startsWith("if")) {
        String test =
            word.equals("if") ? rest : (word.equals("ifdef") ? "" : "!") + "defined " + rest;
        open.push(!live ? Branch.PASSED : branch(test, defined, place));
      } else if (word.equals("endif") || word.equals("else") || word.equals("elif")) {
        if (open.isEmpty()) {
          throw Problem.error(place, "#" + word + " has no #if");
        }
        boolean sought = open.pop() == Branch.SOUGHT;
        if (!word.equals("endif")) {
          open.push(
              sought ? branch(word.equals("else") ? "1" : rest, defined, place) : Branch.PASSED);
        }
      } else if (live && word.equals("define") && rest.matches("\\w+")) {
        defined.add(rest);
      } else if (live) {
        throw Problem.unsupported(place, "the preprocessor's #" + word + " is not supported");
      }
    }
    return out.toString();
  }

  private static Branch branch(String test, Set<String> defined, Place place) {
    return holds(test, defined, place) ? Branch.TAKEN : Branch.SOUGHT;
  }

  private static boolean holds(String test, Set<String> defined, Place place) {
    Matcher version = VERSION.matcher(test);
    Matcher name = DEFINED.matcher(test);
    if (test.startsWith("!")) {
      return !holds(test.substring(1).strip(), defined, place);
    } else if (version.matches()) {
      int order = Integer.compare(GHC_VERSION, Integer.parseInt(version.group(2)));
      return version.group(1).contains(order == 0 ? "=" : order > 0 ? ">" : "<");
    } else if (name.matches()) {
      return defined.contains(name.group(1));
    } else if (test.matches("[01]|MIN_VERSION_\\w+\\([\\d, ]*\\)")) {
      return !test.equals("0");
    }
    throw Problem.unsupported(place, "the condition `" + test + "` is not supported");
  }
}
