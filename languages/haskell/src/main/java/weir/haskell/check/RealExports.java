package weir.haskell.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/** The names that a module of GHC's libraries exports, from {@code exports.txt}. */
final class RealExports {
  private static final String START = "\nmodule ";

  /** Each module's rows. A program imports few modules, so they are parsed only on demand. */
  private static final Map<String, String> ROWS = read();

  private static final Map<String, RealExports> PARSED = new ConcurrentHashMap<>();

  /** The functions that ask for Ord here and not in containers, so as to check a precondition. */
  private static final Pattern ASKING_ORD =
      Pattern.compile("from(Distinct)?(Asc|Desc)List.*|map(Keys)?Monotonic");

  /** Its names, as the keys of a {@link Scope}. */
  final Set<String> keys = new HashSet<>();

  /** Whether Weir gives some of them less general types than they have. */
  final boolean isNarrower;

  private final Set<String> later = new HashSet<>();

  private RealExports(String rows) {
    this.isNarrower = rows.lines().findFirst().orElseThrow().endsWith(" narrower");
    add(rows);
  }

  static Set<String> modules() {
    return ROWS.keySet();
  }

  /** Null if the module is not listed. */
  static @Nullable RealExports of(String module) {
    String rows = ROWS.get(module);
    return rows == null ? null : PARSED.computeIfAbsent(module, key -> new RealExports(rows));
  }

  /** Whether any module exports the value, which is so not one of the library's private methods. */
  static boolean isOfAny(String value) {
    return Lists.any(
        ROWS.entrySet(),
        each ->
            each.getValue().contains(value)
                && requireNonNull(of(each.getKey())).keys.contains(value));
  }

  /** Whether the library's function of that name has a constraint that the real one lacks. */
  static boolean asksMore(String function) {
    return ASKING_ORD.matcher(function).matches();
  }

  /** Such names are too many to list. */
  static boolean isUnboxed(String key) {
    return key.endsWith("#");
  }

  /** Whether some version of the module may export it. */
  boolean mayHave(String key) {
    return keys.contains(key) || later.contains(Scope.nameOf(key)) || isUnboxed(key);
  }

  private void add(String rows) {
    for (String line : rows.lines().skip(1).toList()) {
      List<String> words = List.of(line.split(" ", -1));
      List<String> names = words.subList(1, words.size());
      switch (words.get(0)) {
        case "like" -> add(requireNonNull(ROWS.get(names.get(0))));
        case "types" -> keys.addAll(Lists.map(names, Scope::typeKey));
        case "values" -> keys.addAll(names);
        case "later" -> later.addAll(names);
        default -> {}
      }
    }
  }

  private static Map<String, String> read() {
    Map<String, String> all = new LinkedHashMap<>();
    try (InputStream in = RealExports.class.getResourceAsStream("/weir/haskell/exports.txt")) {
      String text = new String(requireNonNull(in).readAllBytes(), UTF_8);
      for (int start = text.indexOf(START); start >= 0; ) {
        int end = text.indexOf(START, start + 1);
        String rows = text.substring(start + START.length(), end < 0 ? text.length() : end + 1);
        all.put(rows.substring(0, rows.indexOf('\n')).split(" ", -1)[0], rows);
        start = end;
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return Collections.unmodifiableMap(all);
  }
}
