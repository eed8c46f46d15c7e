package weir.events.explain;

import java.util.List;
import weir.logic.term.Lists;

/**
 * A lemma or a definition that the search found, as an event for the user's file.
 *
 * @param statement its formula or its body
 * @param cited the words in its hints
 * @param text the whole event, fitted to a width
 */
public record FoundEvent(
    boolean definition,
    boolean rule,
    String name,
    String statement,
    List<String> cited,
    String text) {
  /** A lemma, whose statement has been laid out with a margin of two. */
  public static FoundEvent lemma(String name, boolean rule, String statement, List<Hint> hints) {
    String text =
        "(prove-lemma %s %s\n%s%s)"
            .formatted(
                name,
                rule ? "(rewrite)" : "()",
                statement,
                hints.isEmpty() ? "" : "\n  " + listed(hints));
    return new FoundEvent(
        false,
        rule,
        name,
        statement,
        hints.stream().flatMap(hint -> hint.cited().stream()).toList(),
        text);
  }

  /** What loads a bundled library, which counts as a definition. */
  public static FoundEvent library(String name) {
    return new FoundEvent(true, false, name, "", List.of(), "(note-lib \"" + name + "\")");
  }

  public boolean isLibrary() {
    return definition && statement.isEmpty();
  }

  /** The list of the hints, one to a line, for a place two columns in. */
  public static String listed(List<Hint> hints) {
    return "(" + String.join("\n   ", Lists.map(hints, Hint::toString)) + ")";
  }
}
