package weir.acl2.found;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import weir.acl2.syntax.BookForm;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.events.found.FoundProof;
import weir.logic.term.Lists;

/** Puts what was found for a theorem into the text of its book. */
public final class Amendments {
  private static final List<String> THEOREMS = List.of("defthm", "defthmd", "thm");

  static final String OPTION = ":hints ";

  private Amendments() {}

  /** The hints as an option of an event, for a place two columns in. */
  static String option(List<Hint> hints) {
    return OPTION + FoundEvent.listed(hints).replace("\n", "\n" + " ".repeat(OPTION.length()));
  }

  /**
   * The text, with the proof of the theorem that has that name and starts on the line or after it
   * in the same top-level form. If a macro makes the theorem there is no place for its hints, and
   * the text stays as it is.
   */
  public static String applied(String source, int line, String name, FoundProof proof) {
    int from = line == 1 ? 0 : StringUtils.ordinalIndexOf(source, "\n", line - 1) + 1;
    int end = source.indexOf('\n', from) < 0 ? source.length() : source.indexOf('\n', from);
    String word = name.toLowerCase(Locale.ROOT).replaceFirst(".*::", "");
    for (BookForm top :
        Lists.filter(BookForm.all(source), each -> each.end() > from && each.start() < end)) {
      Optional<BookForm> theorem =
          top.find(form -> form.end() > from && states(form.event(), word));
      if (theorem.isPresent()) {
        return amended(source, top, theorem.get(), proof);
      }
    }
    return source;
  }

  private static boolean states(BookForm event, String word) {
    return THEOREMS.contains(event.head())
        && event.items().size() > 1
        && (event.head().equals("thm") || event.items().get(1).word().equals(word));
  }

  /** Inside another event the lemmas are local, or they might become its constraints. */
  private static String amended(String source, BookForm top, BookForm whole, FoundProof proof) {
    boolean local = whole != top || whole.event() != whole;
    boolean held =
        whole == top || List.of("encapsulate", "progn", "defsection").contains(top.event().head());
    if (!held) {
      return source;
    }
    String margin = " ".repeat(whole.start() - source.lastIndexOf('\n', whole.start()) - 1);
    StringBuilder text = new StringBuilder(source.substring(0, whole.start()));
    for (FoundEvent event : proof.events()) {
      String lines = local ? "(local\n " + event.text().replace("\n", "\n ") + ")" : event.text();
      text.append(lines.replace("\n", "\n" + margin)).append("\n\n").append(margin);
    }
    List<BookForm> items = whole.event().items();
    int old = Lists.map(items, BookForm::word).indexOf(":hints");
    int from = old < 0 ? items.get(items.size() - 1).end() : items.get(old).start();
    int to = old < 0 ? from : items.get(old + 1).end();
    if (proof.hints().isEmpty()) {
      return text.append(source, whole.start(), source.length()).toString();
    }
    return text.append(source, whole.start(), from)
        .append(((old < 0 ? "\n  " : "") + option(proof.hints())).replace("\n", "\n" + margin))
        .append(source, to, source.length())
        .toString();
  }
}
