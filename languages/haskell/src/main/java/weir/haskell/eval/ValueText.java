package weir.haskell.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Vocabulary;
import weir.haskell.core.Constructor;
import weir.haskell.eval.Values.Data;
import weir.haskell.syntax.Escapes;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** Writes a settled value as Haskell that compiles in the module. No Show instance has a say. */
final class ValueText {
  private static final int ARGUMENT = 11;
  private static final int QUOTIENT = 7;

  /** The constructors of the library's sets and maps, which users do not have. */
  private static final List<String> SETS = List.of("NoElement", "Element");

  private static final List<String> MAPS = List.of("NoEntry", "Entry");

  /** Its newtypes over those, and over lists. */
  private static final List<String> WRAPPERS = List.of("IntSet", "IntMap", "Seq", "Text");

  private final Program program;
  private final UnaryOperator<Object> settle;

  /** If it writes a pattern, the guards for the parts that no pattern can match; or else null. */
  private final @Nullable List<String> guards;

  /**
   * A writer of expressions.
   *
   * @param settle evaluates an argument or a result of a recorded call, as far as it can be
   */
  ValueText(Program program, UnaryOperator<Object> settle) {
    this(program, settle, null);
  }

  private ValueText(Program program, UnaryOperator<Object> settle, @Nullable List<String> guards) {
    this.program = program;
    this.settle = settle;
    this.guards = guards;
  }

  private static String bracketed(boolean needed, String text) {
    return needed ? "(" + text + ")" : text;
  }

  String show(Object value, int precedence) {
    if (value instanceof Integer code) {
      return Escapes.quote(List.of(code), '\'');
    } else if (value instanceof Double x && !Double.isFinite(x)) {
      return quotient(x.isNaN() ? 0 : x > 0 ? 1 : -1, 0, precedence);
    } else if (value instanceof Number number) {
      String text = number instanceof Double x ? FloatText.of(x, false) : number.toString();
      return bracketed(precedence > 0 && text.startsWith("-"), text);
    } else if (value instanceof Data data) {
      return data(data, precedence);
    } else if (guards != null) {
      return "_";
    }
    return value instanceof Table table ? bracketed(precedence > 0, function(table)) : "undefined";
  }

  /** A variable that stands in a pattern, with the guard that the function makes for it. */
  private static String guarded(List<String> guards, UnaryOperator<String> guard) {
    int index = guards.size();
    String variable = "v" + (index + 1);
    guards.add("");
    guards.set(index, guard.apply(variable));
    return variable;
  }

  private String quotient(Object above, Object below, int precedence) {
    String text = above + " / " + below;
    if (guards != null) {
      return guarded(guards, v -> text.equals("0 / 0") ? v + " /= " + v : v + " == " + text);
    }
    return bracketed(precedence >= QUOTIENT || (precedence > 0 && text.startsWith("-")), text);
  }

  /** The first result serves for every argument that the test did not meet. */
  private String function(Table table) {
    Map<String, String> cases = new LinkedHashMap<>();
    for (Table.Row row : merged(table)) {
      List<String> tests = new ArrayList<>();
      String pattern = new ValueText(program, settle, tests).show(settle.apply(row.argument()), 0);
      cases.putIfAbsent(
          pattern + (tests.isEmpty() ? "" : " | " + String.join(", ", tests)),
          show(settle.apply(row.result()), 0));
    }
    String usual = cases.values().stream().findFirst().orElse("undefined");
    cases.values().removeIf(usual::equals);
    List<String> others =
        Lists.map(cases.entrySet(), each -> each.getKey() + " -> " + each.getValue() + "; ");
    return others.isEmpty()
        ? "\\_ -> " + usual
        : "\\x -> case x of { " + String.join("", others) + "_ -> " + usual + " }";
  }

  /** Its rows. Calls on one argument may have given a function each, whose rows are pooled. */
  private List<Table.Row> merged(Table table) {
    Map<String, Table.Row> rows = new LinkedHashMap<>();
    for (Table.Row row : List.copyOf(table.rows)) {
      Table.Row first = rows.putIfAbsent(show(settle.apply(row.argument()), 0), row);
      if (first != null
          && first.result() instanceof Table pool
          && row.result() instanceof Table other) {
        pool.rows.addAll(List.copyOf(other.rows));
      }
    }
    return List.copyOf(rows.values());
  }

  /**
   * A container whose constructors users do not have, by way of its list. Its guard comes before
   * those of its items.
   */
  private String container(Data container, String module, Supplier<String> items, int precedence) {
    boolean isText = container.constructor.is("Text");
    UnaryOperator<String> spelt =
        function -> name(function, container.constructor.type.place, module);
    if (guards != null) {
      String listing =
          isText
              ? spelt.apply("unpack")
              : container.constructor.is("Seq") ? "foldr (:) []" : spelt.apply("toList");
      return guarded(guards, v -> items.get() + " <- " + listing + " " + v);
    }
    return bracketed(
        precedence >= ARGUMENT, spelt.apply(isText ? "pack" : "fromList") + " " + items.get());
  }

  private String contents(Data container) {
    List<String> items = new ArrayList<>();
    for (Object rest = container;
        rest instanceof Data cell && cell.fields.length > 0;
        rest = cell.fields[cell.fields.length - 1]) {
      String key = show(cell.fields[0], 0);
      items.add(
          cell.constructor.is("Entry") ? "(" + key + "," + show(cell.fields[1], 0) + ")" : key);
    }
    return "[" + String.join(",", items) + "]";
  }

  /** What the module calls it. Failing that, its full name, which GHCi knows with no import. */
  private String name(String name, Place definition, String module) {
    Vocabulary vocabulary = program.vocabulary();
    return vocabulary.sees(name, definition)
        ? vocabulary.spelling(name, definition).orElseThrow()
        : module.isEmpty() ? name : module + "." + name;
  }

  private String list(Data first, int precedence) {
    List<Object> items = new ArrayList<>();
    Object rest = first;
    for (; rest instanceof Data cell && cell.fields.length > 0; rest = cell.fields[1]) {
      items.add(cell.fields[0]);
    }
    if (!(rest instanceof Data)) {
      items.add(rest);
      return bracketed(
          precedence > 0, String.join(" : ", Lists.map(items, item -> show(item, ARGUMENT))));
    }
    return Lists.all(items, Integer.class::isInstance)
        ? Escapes.quote(Lists.map(items, Integer.class::cast), '"')
        : "[" + String.join(",", Lists.map(items, item -> show(item, 0))) + "]";
  }

  private String data(Data data, int precedence) {
    Constructor constructor = data.constructor;
    List<Object> fields = List.of(data.fields).subList(0, data.constructor.arity);
    if (constructor.is(":")) {
      return list(data, precedence);
    } else if (constructor.is("Natural")) {
      return show(fields.get(0), precedence);
    } else if (constructor.is(":%") && Lists.all(fields, Number.class::isInstance)) {
      return quotient(fields.get(0), fields.get(1), precedence);
    } else if (Lists.any(SETS, constructor::is) || Lists.any(MAPS, constructor::is)) {
      return container(
          data,
          Lists.any(SETS, constructor::is) ? "Data.Set" : "Data.Map",
          () -> contents(data),
          precedence);
    } else if (Lists.any(WRAPPERS, constructor::is) && fields.get(0) instanceof Data inner) {
      Supplier<String> items =
          () -> inner.constructor.type.is("[]") ? show(inner, ARGUMENT) : contents(inner);
      return container(
          data, constructor.type.place.file().substring(Place.LIBRARY.length()), items, precedence);
    } else if (constructor.is("[]")) {
      return "[]";
    } else if (constructor.name.startsWith("(")) {
      return "(" + String.join(",", Lists.map(fields, field -> show(field, 0))) + ")";
    }
    Place place = constructor.type.place;
    boolean inPublicModule = place.inLibrary() && !place.file().startsWith(Place.LIBRARY + "Weir.");
    String name =
        name(
            constructor.name,
            place,
            inPublicModule ? place.file().substring(Place.LIBRARY.length()) : "");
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
      words.set(1, guards == null ? "undefined" : "_");
    }
    return bracketed(precedence >= ARGUMENT && !fields.isEmpty(), String.join(" ", words));
  }
}
