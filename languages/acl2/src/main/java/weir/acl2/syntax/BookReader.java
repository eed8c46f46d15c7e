package weir.acl2.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Ratio;
import weir.logic.term.Text;
import weir.logic.term.Value;

/**
 * Reads ACL2's syntax, a form at a time, since a form may define the package of the next. Each
 * character of the text is a byte of the file. It throws {@link InputError}.
 */
public final class BookReader {
  /** What the events so far say about how to read. */
  public interface Surroundings {
    /** The packages, with this one among them if it can be found. */
    Packages packages(String wanted);

    /** The value of the constant with that word; null if there is none. */
    @Nullable Value constant(String word);
  }

  private static final String ENDS_TOKEN = "()'`,\";";
  private static final Set<String> FEATURES =
      Set.of("ACL2", "ACL2-LOOP-ONLY", "HONS", "COMMON-LISP");
  private static final Map<Character, Integer> RADIXES = Map.of('B', 2, 'O', 8, 'X', 16);
  private static final Value DOT = Text.symbol("", ".");
  private static final Value CLOSE = Text.symbol("", ")");
  private static final Value END = Text.symbol("", "");

  private final String text;
  private final Surroundings surroundings;
  private final int[] lineStarts;

  /** The offset of each list of the last form. */
  private final IdentityHashMap<Value, Integer> offsets = new IdentityHashMap<>();

  private String home = Data.ACL2;
  private int at;
  private int start;
  private int backquotes;

  /** Whether what is being read is to be dropped, so that its tokens need mean nothing. */
  private boolean suppressed;

  public BookReader(String text, Surroundings surroundings) {
    this.text = text;
    this.surroundings = surroundings;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  /** The first form of a text that needs no package but ACL2's own. */
  public static Value plain(String text) {
    Surroundings none =
        new Surroundings() {
          @Override
          public Packages packages(String wanted) {
            return Packages.initial();
          }

          @Override
          public @Nullable Value constant(String word) {
            return null;
          }
        };
    return requireNonNull(new BookReader(text, none).next());
  }

  /** Reads the symbols that follow in that package. */
  public void enter(String name, Value form) {
    if (!surroundings.packages(name).has(name)) {
      throw new BookError(form, "there is no package " + name);
    }
    home = name;
  }

  /** The package in which symbols are being read. */
  public String home() {
    return home;
  }

  /** The next form; null at the end. */
  public @Nullable Value next() {
    offsets.clear();
    skipBlanks();
    start = at;
    Value form = item();
    if (form == DOT || form == CLOSE) {
      throw error(at - 1, "this " + Text.name(form) + " belongs to no list");
    }
    return form == END ? null : form;
  }

  /** The text of the form that was read last. */
  public String source() {
    return text.substring(start, at);
  }

  /** The place of a part of the last form; that of the whole if a macro made the part. */
  public InputError place(Value form, String cause) {
    return error(offsets.getOrDefault(form, start), cause);
  }

  /** The error at the innermost of its forms that is in the text. */
  public InputError place(BookError error) {
    List<Value> written = Lists.filter(error.forms(), offsets::containsKey);
    return place(written.isEmpty() ? F : written.get(0), error.reason());
  }

  private InputError error(int offset, String cause) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new InputError(line + 1, offset - lineStarts[line] + 1, cause);
  }

  private void skipBlanks() {
    while (at < text.length()) {
      if (text.charAt(at) == ';') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("#|", at)) {
        skipComment();
      } else if (isBlank(text.charAt(at))) {
        at++;
      } else {
        return;
      }
    }
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }

  private void skipComment() {
    int opened = at;
    int depth = 0;
    do {
      if (at >= text.length()) {
        throw error(opened, "this comment is never closed");
      }
      int change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0);
  }

  private Value form(int opened) {
    Value form = item();
    if (form == DOT || form == CLOSE || form == END) {
      throw error(opened, "a form must follow this");
    }
    return form;
  }

  private Value item() {
    skipBlanks();
    if (at >= text.length()) {
      return END;
    }
    int opened = at++;
    return switch (text.charAt(opened)) {
      case '(' -> list(opened);
      case ')' -> CLOSE;
      case '\'' -> Data.call("QUOTE", form(opened));
      case '"' -> Text.string(delimited('"', opened));
      case '`' -> backquote(opened);
      case ',' -> comma(opened);
      case '#' -> sharp(opened);
      default -> {
        at = opened;
        yield atom();
      }
    };
  }

  private Value list(int opened) {
    List<Value> items = new ArrayList<>();
    Value tail = F;
    for (Value item = item(); item != CLOSE; item = item()) {
      if (item == END) {
        throw error(opened, "this parenthesis is never closed");
      }
      if (item == DOT) {
        int dot = at - 1;
        tail = form(dot);
        if (items.isEmpty() || item() != CLOSE) {
          throw error(dot, "a dot stands between a list's items and one last form");
        }
        break;
      }
      items.add(item);
    }
    Value list = Lisp.list(items, tail);
    if (list != F) {
      offsets.put(list, opened);
    }
    return list;
  }

  private Value backquote(int opened) {
    backquotes++;
    Value template = form(opened);
    backquotes--;
    try {
      return suppressed ? F : Backquote.expand(template);
    } catch (BookError misplaced) {
      throw error(opened, misplaced.reason());
    }
  }

  private Value comma(int opened) {
    if (backquotes == 0 && !suppressed) {
      throw error(opened, "this comma is inside no backquote");
    }
    boolean splices = text.startsWith("@", at) || text.startsWith(".", at);
    at += splices ? 1 : 0;
    backquotes--;
    Value form = form(opened);
    backquotes++;
    return Data.list(List.of(splices ? Backquote.SPLICE : Backquote.COMMA, form));
  }

  private String delimited(char close, int opened) {
    StringBuilder read = new StringBuilder();
    for (; at < text.length() && text.charAt(at) != close; at++) {
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      read.append(text.charAt(at));
    }
    if (at++ >= text.length()) {
      throw error(opened, "this " + close + " is never closed");
    }
    return read.toString();
  }

  private boolean inToken() {
    return at < text.length()
        && !isBlank(text.charAt(at))
        && ENDS_TOKEN.indexOf(text.charAt(at)) < 0;
  }

  private String bareToken() {
    int from = at;
    while (inToken()) {
      at++;
    }
    return text.substring(from, at).toUpperCase(Locale.ROOT);
  }

  private Value atom() {
    int opened = at;
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean escaped = false;
    while (inToken()) {
      char c = text.charAt(at++);
      if (c == '|' || (c == '\\' && at < text.length())) {
        part.append(c == '|' ? delimited('|', at - 1) : text.charAt(at++));
        escaped = true;
      } else if (c == ':') {
        parts.add(part.toString());
        part.setLength(0);
      } else if (c > '~' && !suppressed) {
        throw error(at - 1, "outside bars and strings, a character must be ASCII");
      } else {
        part.append(Character.toUpperCase(c));
      }
    }
    String name = part.toString();
    if (!escaped && parts.isEmpty()) {
      Value number = name.equals(".") ? DOT : Tokens.number(name, 10);
      if (number != null) {
        return number;
      }
      if (Tokens.isForeignNumber(name) && !suppressed) {
        throw error(opened, Printer.name(name) + " is not a rational number");
      }
    }
    return suppressed ? F : symbol(parts, name, opened);
  }

  private Value symbol(List<String> prefixes, String name, int opened) {
    if (prefixes.size() > 2 || (prefixes.size() == 2 && !prefixes.get(1).isEmpty())) {
      throw error(opened, "this symbol has too many colons");
    }
    String owner =
        prefixes.isEmpty() ? home : prefixes.get(0).isEmpty() ? Text.KEYWORD : prefixes.get(0);
    Packages packages = surroundings.packages(owner);
    if (!packages.has(owner)) {
      throw error(opened, "there is no package " + owner);
    }
    return packages.intern(name, owner);
  }

  private Value sharp(int opened) {
    char kind = at < text.length() ? Character.toUpperCase(text.charAt(at++)) : ' ';
    Value value =
        switch (kind) {
          case '\\' -> character();
          case '+', '-' -> conditional(kind == '+', opened);
          case '!' -> inPackage(bareToken(), opened);
          case '.' -> surroundings.constant(Data.word(form(opened)));
          case 'C' -> complex(Lisp.elements(form(opened)));
          case 'B', 'O', 'X' -> Tokens.number(bareToken(), requireNonNull(RADIXES.get(kind)));
          default -> suppressed ? form(opened) : null;
        };
    if (value == null && !suppressed) {
      throw error(opened, "cannot read " + text.substring(opened, at));
    }
    return requireNonNullElse(value, F);
  }

  private @Nullable Value character() {
    if (at >= text.length()) {
      return null;
    }
    char first = text.charAt(at++);
    String name = first + bareToken();
    List<String> known = Lists.filter(DataText.NAMED_CHARACTERS.keySet(), name::equalsIgnoreCase);
    if (known.isEmpty()) {
      return name.length() == 1 ? Text.character(first) : null;
    }
    return Text.character(requireNonNull(DataText.NAMED_CHARACTERS.get(known.get(0))));
  }

  private static @Nullable Value complex(List<Value> parts) {
    return parts.size() == 2 && Lists.all(parts, part -> part.type().within(Lisp.RATIONAL))
        ? Ratio.of(parts.get(0)).withImaginary(Ratio.of(parts.get(1)))
        : null;
  }

  private Value inPackage(String name, int opened) {
    String outer = home;
    home = name;
    Value form = form(opened);
    home = outer;
    return form;
  }

  private Value conditional(boolean wanted, int opened) {
    boolean outer = suppressed;
    suppressed = false;
    boolean kept = holds(inPackage(Text.KEYWORD, opened)) == wanted;
    suppressed = outer || !kept;
    Value form = form(opened);
    suppressed = outer;
    return kept ? form : item();
  }

  private static boolean holds(Value feature) {
    List<Value> parts = Lisp.elements(Data.cdr(feature));
    return switch (Text.name(Data.car(feature))) {
      case "AND" -> Lists.all(parts, BookReader::holds);
      case "OR" -> Lists.any(parts, BookReader::holds);
      case "NOT" -> !Lists.any(parts, BookReader::holds);
      default -> FEATURES.contains(Text.name(feature));
    };
  }
}
