package weir.events.explain;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import weir.logic.term.Lists;

/**
 * A hint that Weir offers for an event.
 *
 * @param kind the word that starts it, in lower case
 * @param items what follows that word, each as it is to be written
 */
public record Hint(String kind, List<String> items) {
  /** The hint; none if it would have no items. */
  public static List<Hint> of(String kind, Collection<?> items) {
    return items.isEmpty() ? List.of() : List.of(new Hint(kind, Lists.map(items, String::valueOf)));
  }

  /** Whether an event's own hint of this kind can take these items as well as those it has. */
  public boolean joins() {
    return List.of("use", "expand", "enable", "disable", "hands-off").contains(kind);
  }

  /** The words in its items, among which are the names that it needs. */
  public List<String> cited() {
    return items.stream().flatMap(item -> Arrays.stream(item.split("[\\s()]+", -1))).toList();
  }

  @Override
  public String toString() {
    return "(" + kind + " " + String.join(kind.equals("proof") ? "\n          " : " ", items) + ")";
  }
}
