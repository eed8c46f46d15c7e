package weir.library.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/**
 * Local lemmas. One stays in the theory, since later proofs and definitions may rest on it, but
 * under a name of its file's own. The name as written is an alias, which ends with the file, and
 * the lemma is then disabled.
 */
final class Locals {
  static final String LOCAL = "LOCAL";

  /** Theorems alone: what the file exports may mention a function, and rests on every axiom. */
  private static final Set<String> ALLOWED =
      Set.of("PROVE-LEMMA", "LEMMA", "FUNCTIONALLY-INSTANTIATE");

  private static final Pattern START = Pattern.compile("local", Pattern.CASE_INSENSITIVE);

  private Locals() {}

  /** The file's name, as it can stand in a symbol. */
  static String stem(EventFile file) {
    return stem(file.identity());
  }

  private static String stem(String identity) {
    return identity
        .toUpperCase(Locale.ROOT)
        .replaceAll("(?s).*[/\\\\:]|\\.EVENTS$", "")
        .replaceAll("[^A-Z0-9]", "-");
  }

  /** The lemma's name as written; null if the form is not a LOCAL. */
  static @Nullable Sexp alias(Sexp form) {
    if (!form.head().equals(LOCAL)) {
      return null;
    }
    Sexp inner = form.list(2, 2, "(local (prove-lemma ...))").get(1);
    if (!ALLOWED.contains(inner.head())) {
      throw inner.error("only prove-lemma, lemma and functionally-instantiate can be local");
    }
    return inner.list(2, Integer.MAX_VALUE, "a lemma with a name").get(1);
  }

  /** The alias that the reading made; null if it made none. */
  static @Nullable String alias(Reading reading) {
    String text = reading.source.text();
    Sexp alias = START.matcher(text).find() ? alias(Reader.one(text)) : null;
    return alias == null ? null : alias.word("a name");
  }

  /** The lemma inside a LOCAL, under the name that it has in the theory. */
  static Sexp renamed(Sexp form, String identity) {
    Sexp inner = Forms.event(form);
    List<Sexp> items = new ArrayList<>(inner.list("a lemma"));
    Sexp name = items.get(1);
    String own = name.word("a name") + "{" + stem(identity) + "}";
    items.set(1, new Sexp.Word(own, name.line(), name.column()));
    return new Sexp.Group(items, null, inner.line(), inner.column());
  }

  /** The theory at the end of a file, as the file's users see it. */
  static Theory hidden(Theory last, EventFile file) {
    Theory theory = last;
    BitSet disabled = last.disabled();
    for (Reading reading : Reading.all(last)) {
      String alias = reading.source.identity().equals(file.identity()) ? alias(reading) : null;
      if (alias != null) {
        theory = theory.withAlias(alias, null);
        disabled.set(reading.after.lastEvent().name().id());
      }
    }
    return theory == last ? last : theory.withDisabled(disabled);
  }
}
