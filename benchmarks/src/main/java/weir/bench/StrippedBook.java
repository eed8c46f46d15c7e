package weir.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.acl2.syntax.BookForm;

/**
 * A book with its lemmas deleted. Constraints and equivalence relations stay, since they give later
 * statements their meaning.
 */
final class StrippedBook {
  /**
   * A theorem at the top of the book, after at least one lemma.
   *
   * @param place how many of the events come before it
   * @param text the event, with its hints unless they name a deleted lemma
   */
  record Theorem(String name, int place, String text) {}

  private static final Set<String> LEMMAS = Set.of("defthm", "defthmd", "defcong", "thm");
  private static final Set<String> GROUPS = Set.of("progn", "defsection", "local");
  private static final Set<String> THEORIES = Set.of("in-theory", "deftheory");
  private static final Set<String> ADVICE = Set.of(":hints", ":guard-hints", ":instructions");

  /** What is left of each top-level event, none of them local. */
  final List<String> events = new ArrayList<>();

  final List<Theorem> theorems = new ArrayList<>();
  private final Set<String> deleted = new HashSet<>();

  StrippedBook(String text) {
    for (BookForm form : BookForm.all(text)) {
      BookForm event = form.event();
      if (event.head().startsWith("defthm") && !deleted.isEmpty()) {
        Set<BookForm> hints = new HashSet<>();
        cutAdvice(event, hints);
        theorems.add(
            new Theorem(
                event.items().get(1).word(), events.size(), event.without(hints::contains)));
      }
      Set<BookForm> cut = new HashSet<>();
      cutLemmas(event, cut);
      if (!event.items().isEmpty() && !cut.contains(event)) {
        events.add(event.without(cut::contains));
      }
    }
  }

  private void cutLemmas(BookForm form, Set<BookForm> cut) {
    BookForm event = form.event();
    if (LEMMAS.contains(event.head())) {
      deleted.add(event.head().startsWith("defthm") ? event.items().get(1).word() : "(unnamed)");
      cut.add(form);
    } else if (GROUPS.contains(event.head()) || isPlainEncapsulate(event)) {
      event.items().forEach(item -> cutLemmas(item, cut));
    } else {
      cutAdvice(event, cut);
    }
  }

  private static boolean isPlainEncapsulate(BookForm event) {
    return event.head().equals("encapsulate") && event.items().get(1).items().isEmpty();
  }

  /** Finds the hints that name a deleted lemma, and such names in theory events. */
  private void cutAdvice(BookForm form, Set<BookForm> cut) {
    if (THEORIES.contains(form.head())) {
      cutNames(form, cut);
      return;
    }
    List<BookForm> items = form.items();
    for (int i = 0; i < items.size(); i++) {
      if (i > 0
          && ADVICE.contains(items.get(i - 1).word())
          && items.get(i).contains(this::isGone)) {
        cut.addAll(items.subList(i - 1, i + 1));
      }
      cutAdvice(items.get(i), cut);
    }
  }

  private void cutNames(BookForm form, Set<BookForm> cut) {
    if (isGone(form) || (form.head().startsWith(":") && form.contains(this::isGone))) {
      cut.add(form);
    }
    form.items().forEach(item -> cutNames(item, cut));
  }

  private boolean isGone(BookForm form) {
    return deleted.contains(form.word());
  }
}
