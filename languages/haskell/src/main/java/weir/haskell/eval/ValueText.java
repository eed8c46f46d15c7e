package weir.haskell.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import weir.haskell.core.Constructor;
import weir.haskell.eval.Values.Data;
import weir.haskell.eval.Values.Table;
import weir.haskell.syntax.Escapes;
import weir.logic.term.Lists;

/** Writes a fully evaluated value as a Haskell expression. No Show instance has a say. */
final class ValueText {
  private static final int ARGUMENT = 11;

  /** The constructors of the library's sets and maps, which users do not have. */
  private static final List<String> CONTAINERS =
      List.of("NoElement", "Element", "NoEntry", "Entry");

  private final Function<Constructor, String> spelling;

  ValueText(Function<Constructor, String> spelling) {
    this.spelling = spelling;
  }

  private static String bracketed(boolean needed, String text) {
    return needed ? "(" + text + ")" : text;
  }

  String show(Object value, int precedence) {
    if (value instanceof Integer code) {
      return Escapes.quote(List.of(code), '\'');
    } else if (value instanceof Double x && !Double.isFinite(x)) {
      return bracketed(precedence > 0, (x.isNaN() ? "0" : x > 0 ? "1" : "-1") + " / 0");
    } else if (value instanceof Number number) {
      String text = number instanceof Double ? Numbers.show(number.toString()) : number.toString();
      return bracketed(precedence > 0 && text.startsWith("-"), text);
    } else if (value instanceof Table table) {
      return bracketed(precedence > 0, function(table));
    }
    return value instanceof Data data ? data(data, precedence) : "<function>";
  }

  /** The first result serves for every argument that the test did not meet. */
  private String function(Table table) {
    if (table.results.isEmpty()) {
      return "\\_ -> undefined";
    }
    String usual = show(table.results.get(0), 0);
    StringBuilder cases = new StringBuilder();
    for (int i = 1; i < table.results.size(); i++) {
      String result = show(table.results.get(i), 0);
      if (!result.equals(usual)) {
        cases.append(show(table.arguments.get(i), 0)).append(" -> ").append(result).append("; ");
      }
    }
    return cases.isEmpty()
        ? "\\_ -> " + usual
        : "\\x -> case x of { " + cases + "_ -> " + usual + " }";
  }

  /** The elements of a set, or the entries of a map. */
  private String contents(Data container) {
    List<String> items = new ArrayList<>();
    for (Data cell = container;
        cell.fields.length > 0;
        cell = (Data) cell.fields[cell.fields.length - 1]) {
      String key = show(cell.fields[0], 0);
      items.add(
          cell.constructor.is("Entry") ? "(" + key + "," + show(cell.fields[1], 0) + ")" : key);
    }
    return "[" + String.join(",", items) + "]";
  }

  private String data(Data data, int precedence) {
    Constructor constructor = data.constructor;
    List<Object> fields = List.of(data.fields);
    if (constructor.is(":")) {
      List<Object> items = new ArrayList<>();
      for (Data cell = data; cell.fields.length > 0; cell = (Data) cell.fields[1]) {
        items.add(cell.fields[0]);
      }
      return items.get(0) instanceof Integer
          ? Escapes.quote(Lists.map(items, Integer.class::cast), '"')
          : "[" + String.join(",", Lists.map(items, item -> show(item, 0))) + "]";
    } else if (constructor.is("Natural")) {
      return show(fields.get(0), precedence);
    } else if (Lists.any(CONTAINERS, constructor::is)) {
      return bracketed(precedence >= ARGUMENT, "fromList " + contents(data));
    } else if (constructor.name.startsWith("(")) {
      return "(" + String.join(",", Lists.map(fields, field -> show(field, 0))) + ")";
    }
    String name = constructor.is(":%") ? "%" : spelling.apply(constructor);
    boolean symbolic = constructor.name.startsWith(":");
    if (symbolic && fields.size() == 2) {
      int level = constructor.fixity.level();
      return bracketed(
          precedence > level,
          show(fields.get(0), level + 1) + " " + name + " " + show(fields.get(1), level + 1));
    }
    List<String> words = new ArrayList<>(List.of(bracketed(symbolic, name)));
    fields.forEach(field -> words.add(show(field, ARGUMENT)));
    if (constructor.is("Fun")) {
      words.set(1, "undefined");
    }
    return bracketed(precedence >= ARGUMENT && !fields.isEmpty(), String.join(" ", words));
  }
}
