package weir.events.found;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.logic.term.Lists;

/**
 * What to put in a file so that a theorem needs no search.
 *
 * @param events the definitions and lemmas to go before it, in order
 * @param hints those to add to it
 * @param replays whether the text has been read back, and proved by the waterfall alone
 */
public record FoundProof(List<FoundEvent> events, List<Hint> hints, boolean replays) {
  public static final FoundProof NONE = new FoundProof(List.of(), List.of(), true);

  public boolean isEmpty() {
    return events.isEmpty() && hints.isEmpty();
  }

  /** Putting it in, as a command. */
  public String title() {
    return "Insert the " + (events.isEmpty() ? "hints" : "lemmas") + " that Weir found";
  }

  /** The text to put in the place of the theorem's. */
  public String applied(String source) {
    return new EventText(source).withHints(hints).after(Lists.map(events, FoundEvent::text));
  }

  /** The same, less each rule that has one of those statements and that no hint names. */
  public FoundProof without(Set<String> statements) {
    Set<String> named = new HashSet<>();
    events.forEach(event -> named.addAll(event.cited()));
    hints.forEach(hint -> named.addAll(hint.cited()));
    return new FoundProof(
        Lists.filter(
            events,
            e -> !e.rule() || named.contains(e.name()) || !statements.contains(e.statement())),
        hints,
        replays);
  }
}
