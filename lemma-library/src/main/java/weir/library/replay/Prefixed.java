package weir.library.replay;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;

/**
 * The bundled libraries under names that a user's file does not have: {@code lib-primes} is {@code
 * primes}, with {@code lib-gcd} for {@code gcd}.
 */
final class Prefixed {
  static final String PREFIX = "lib-";

  /** A comment, the name of a library, or a word. */
  private static final Pattern TOKEN = Pattern.compile(";.*|\"[^\"]*\"|[^\\s()']+");

  /** What the libraries for event files define or prove, locally too. */
  private static final io.vavr.Lazy<Set<String>> NAMES = io.vavr.Lazy.of(Prefixed::names);

  private Prefixed() {}

  private static Set<String> names() {
    Set<String> names = new HashSet<>();
    for (String library : Libraries.FOR_EVENTS) {
      for (Sexp form : Reader.all(EventFile.bundledText(library))) {
        Sexp event = Forms.event(form);
        if (Forms.isLemma(event) || event.head().equals("DEFN")) {
          names.add(event.list("an event").get(1).word("a name"));
        }
      }
    }
    return names;
  }

  static String text(String library) {
    return TOKEN
        .matcher(library)
        .replaceAll(token -> java.util.regex.Matcher.quoteReplacement(renamed(token.group())));
  }

  private static String renamed(String token) {
    if (token.startsWith("\"")) {
      return "\"" + PREFIX + token.substring(1);
    }
    return NAMES.get().contains(token.toUpperCase(Locale.ROOT)) ? PREFIX + token : token;
  }
}
