package weir.logic.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Suggests the known name nearest to a misspelt one. */
public final class Spelling {
  private Spelling() {}

  /** Text to append to an error: a suggestion, or nothing if no name is near. */
  public static String suggestion(String written, Iterable<String> known) {
    String best = nearest(written, known);
    return best == null ? "" : "; did you mean " + Printer.name(best) + "?";
  }

  /** The nearest known name, if any is near. */
  public static @Nullable String nearest(String written, Iterable<String> known) {
    int allowed = written.length() <= 4 ? 1 : written.length() <= 8 ? 2 : 3;
    String best = null;
    for (String name : known) {
      if (Math.abs(name.length() - written.length()) <= allowed && !name.equals(written)) {
        int distance = distance(written, name);
        if (distance < allowed
            || (distance == allowed && (best == null || name.compareTo(best) < 0))) {
          best = name;
          allowed = distance;
        }
      }
    }
    return best;
  }

  /** Insertions, deletions, changes and exchanges of neighbours each count one. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    Arrays.setAll(previous, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
