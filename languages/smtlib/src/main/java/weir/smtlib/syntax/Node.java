package weir.smtlib.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;
import weir.typed.lang.Position;

/**
 * An s-expression of SMT-LIB, with the place at which it starts.
 *
 * @param text an atom's text, without the bars of a quoted symbol; empty for a list
 */
public record Node(Kind kind, String text, List<Node> items, int line, int column) {
  /** What a node is. A quoted symbol is never a reserved word. */
  public enum Kind {
    SYMBOL,
    QUOTED,
    KEYWORD,
    NUMERAL,
    DECIMAL,
    BITS,
    STRING,
    LIST
  }

  private static final Pattern SIMPLE =
      Pattern.compile("[A-Za-z~!@$%^&*_+=<>.?/-][\\w~!@$%^&*+=<>.?/-]*");

  private static final Set<String> RESERVED =
      Set.of("!", "_", "as", "exists", "forall", "let", "match", "par");

  /** The text as a string literal. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** The symbol as it must be written. */
  public static String spelled(String symbol) {
    return SIMPLE.matcher(symbol).matches() && !RESERVED.contains(symbol)
        ? symbol
        : "|" + symbol + "|";
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isSymbol() {
    return kind == Kind.SYMBOL || kind == Kind.QUOTED;
  }

  /** Whether this is the reserved word. */
  public boolean is(String word) {
    return kind == Kind.SYMBOL && text.equals(word);
  }

  /** The unquoted symbol that starts this list; empty if there is none. */
  public String head() {
    return !items.isEmpty() && items.get(0).kind == Kind.SYMBOL ? items.get(0).text : "";
  }

  public Node get(int index) {
    return items.get(index);
  }

  /** The items from that position on. */
  public List<Node> from(int index) {
    return items.subList(index, items.size());
  }

  /** This node, which must be a list with a length in the range. */
  public Node list(int fewest, int most, String expected) {
    if (!isList() || items.size() < fewest || items.size() > most) {
      throw unexpected(expected);
    }
    return this;
  }

  /** This node, which must be a list of at least that length. */
  public Node list(int fewest, String expected) {
    return list(fewest, Integer.MAX_VALUE, expected);
  }

  /** The text of this node, which must be a symbol. */
  public String symbol(String expected) {
    if (!isSymbol()) {
      throw unexpected(expected);
    }
    return text;
  }

  /** The symbols in this node, at any depth. */
  public Set<String> symbols() {
    Set<String> found = new LinkedHashSet<>();
    collect(found);
    return found;
  }

  private void collect(Set<String> found) {
    if (isSymbol()) {
      found.add(text);
    }
    items.forEach(item -> item.collect(found));
  }

  /** A symbol that stands at this node's place. */
  public Node word(String symbol) {
    return new Node(Kind.SYMBOL, symbol, List.of(), line, column);
  }

  /** A list that stands at this node's place. */
  public Node group(List<Node> members) {
    return new Node(Kind.LIST, "", members, line, column);
  }

  /** The application of a symbol, standing at this node's place. */
  public Node call(String symbol, Node... args) {
    return group(Lists.concat(List.of(word(symbol)), List.of(args)));
  }

  public Position position() {
    return new Position("", line, column);
  }

  public InputError error(String cause) {
    return new InputError(line, column, cause);
  }

  public InputError unexpected(String expected) {
    String shown = toString();
    return error(
        "expected "
            + expected
            + ", but found "
            + (shown.length() > 60 ? shown.substring(0, 60) + "..." : shown));
  }

  @Override
  public String toString() {
    return isList()
        ? write(new StringBuilder()).toString()
        : kind == Kind.QUOTED ? "|" + text + "|" : kind == Kind.STRING ? quoted(text) : text;
  }

  private StringBuilder write(StringBuilder out) {
    if (!isList()) {
      return out.append(this);
    }
    out.append('(');
    for (int i = 0; i < items.size(); i++) {
      items.get(i).write(out.append(i == 0 ? "" : " "));
    }
    return out.append(')');
  }
}
