package weir.events.found;

import static java.util.Objects.requireNonNull;

import java.util.List;
import weir.events.explain.Hint;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Measure;

/** The text of a lemma or a definition, to which things are added with its layout kept. */
public final class EventText {
  /** The place of a lemma's formula, or a definition's body. Hints or measures follow it. */
  private static final int BODY = 3;

  private final String text;
  private final Sexp event;
  private final List<Sexp> items;

  /** The text of one form that can be read. It may be a LOCAL. */
  public EventText(String text) {
    Sexp form = Reader.one(text);
    this.text = text;
    this.event = form.head().equals("LOCAL") ? form.list(2, 2, "an event").get(1) : form;
    this.items = event.list("an event");
  }

  /** The event, out of its LOCAL if it is in one. */
  public Sexp event() {
    return event;
  }

  public boolean isLemma() {
    return List.of("PROVE-LEMMA", "LEMMA").contains(event.head()) && items.size() > BODY;
  }

  @Override
  public String toString() {
    return text;
  }

  private int start(Sexp part) {
    int offset = 0;
    for (int line = 1; line < part.line(); line++) {
      offset = text.indexOf('\n', offset) + 1;
    }
    return offset + part.column() - 1;
  }

  private int end(Sexp part) {
    int start = start(part);
    return start + requireNonNull(new Reader(text.substring(start), word -> false).next()).end();
  }

  private EventText replaced(int from, int to, String added) {
    return new EventText(text.substring(0, from) + added + text.substring(to));
  }

  private EventText inserted(int offset, String added) {
    return replaced(offset, offset, added);
  }

  /** The lemma with the hints too. It may have one of each kind, so a new one joins the old. */
  public EventText withHints(List<Hint> hints) {
    EventText all = this;
    for (Hint hint : isLemma() ? hints : List.<Hint>of()) {
      all = all.with(hint);
    }
    return all;
  }

  private EventText with(Hint hint) {
    Sexp last = items.get(items.size() - 1);
    if (items.size() == BODY + 1) {
      return inserted(end(last), "\n  (" + hint + ")");
    }
    if (!(last instanceof Sexp.Group given)) {
      return replaced(start(last), end(last), "(" + hint + ")");
    }
    for (Sexp old :
        Lists.filter(given.items(), each -> each.head().equalsIgnoreCase(hint.kind()))) {
      return hint.joins()
          ? inserted(end(old) - 1, " " + String.join(" ", hint.items()))
          : replaced(start(old), end(old), hint.toString());
    }
    return inserted(end(given) - 1, "\n   " + hint);
  }

  /** The lemma with the hypothesis too, inside the FORALL that starts it if one does. */
  public EventText withHypothesis(String hypothesis) {
    if (!isLemma()) {
      return this;
    }
    Sexp formula = items.get(BODY);
    while (formula.head().equals("FORALL")) {
      formula = formula.list("a formula").get(2);
    }
    boolean guarded = formula.head().equals("IMPLIES");
    Sexp inner = guarded ? formula.list("a formula").get(1) : formula;
    String old = text.substring(start(inner), end(inner));
    return replaced(
        start(inner), end(inner), (guarded ? "(and " : "(implies ") + hypothesis + " " + old + ")");
  }

  /** The definition with the measures, unless it has some. */
  public EventText withMeasures(List<Measure> measures) {
    List<String> written =
        Lists.map(
            measures,
            each ->
                "("
                    + each.relation()
                    + " "
                    + String.join(" ", Lists.map(each.tuple(), String::valueOf))
                    + ")");
    return measures.isEmpty() || items.size() != BODY + 1
        ? this
        : inserted(end(items.get(BODY)), "\n  (" + String.join(" ", written) + ")");
  }

  /** The events, and then this one. */
  public String after(List<String> events) {
    return String.join("\n\n", Lists.concat(events, List.of(text)));
  }
}
