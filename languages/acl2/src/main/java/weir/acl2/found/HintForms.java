package weir.acl2.found;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.events.explain.Hint;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** A list of hints, to which things are added: for the goal, or for what simplification leaves. */
final class HintForms {
  private static final Value GOAL = Text.string("Goal");

  private final Map<String, Value> first = new LinkedHashMap<>();
  private final Map<String, Value> later = new LinkedHashMap<>();
  private final List<Value> others = new ArrayList<>();

  /** Starts from those of an event, which have been read without a fault. */
  HintForms(Value given) {
    for (Value hint : Lisp.elements(given)) {
      List<Value> items = Lisp.elements(hint);
      if (first.isEmpty()
          && Data.isString(Data.car(hint))
          && Text.of(items.get(0)).equalsIgnoreCase("Goal")) {
        for (int i = 1; i + 1 < items.size(); i += 2) {
          first.putIfAbsent(Data.word(items.get(i)), items.get(i + 1));
        }
      } else {
        others.add(hint);
      }
    }
  }

  /** Hints with the same theory, and nothing else. */
  HintForms sameTheory() {
    HintForms fresh = new HintForms(F);
    fresh.first.putAll(first);
    fresh.first.keySet().retainAll(List.of(":IN-THEORY"));
    return fresh;
  }

  boolean has(String keyword) {
    return first.containsKey(keyword);
  }

  void induct(Value call) {
    first.put(":INDUCT", call);
    first.remove(":DO-NOT-INDUCT");
  }

  /** Adds to the goal's list under the keyword. */
  void add(String keyword, List<Value> items) {
    Value old = first.getOrDefault(keyword, F);
    boolean single =
        old != F
            && (!Lisp.isPair(old)
                || (keyword.equals(":USE")
                    ? Data.isKeyword(old.part(0))
                    : !Lisp.isPair(old.part(0))));
    if (!items.isEmpty()) {
      first.put(keyword, Data.list(Lists.union(single ? List.of(old) : Lisp.elements(old), items)));
    }
  }

  /** Gives the list to each goal that simplification leaves. */
  void whenStable(String keyword, List<Value> items) {
    if (!items.isEmpty()) {
      later.put(keyword, Data.list(items));
    }
  }

  void adjustTheory(List<Value> enabled, List<Value> disabled) {
    if (enabled.isEmpty() && disabled.isEmpty()) {
      return;
    }
    Value old = first.getOrDefault(":IN-THEORY", Data.call("ENABLE"));
    List<Value> args = Lisp.elements(Data.cdr(old));
    first.put(
        ":IN-THEORY",
        switch (Data.head(old).equals("E/D") && args.size() != 2 ? "" : Data.head(old)) {
          case "ENABLE" -> switched(Lists.union(args, enabled), disabled);
          case "DISABLE" -> switched(enabled, Lists.union(less(args, enabled), disabled));
          case "E/D" ->
              switched(
                  Lists.union(Lisp.elements(args.get(0)), enabled),
                  Lists.union(less(Lisp.elements(args.get(1)), enabled), disabled));
          default ->
              Data.call(
                  "SET-DIFFERENCE-THEORIES",
                  Data.call("UNION-THEORIES", old, Data.call("QUOTE", Data.list(enabled))),
                  Data.call("QUOTE", Data.list(disabled)));
        });
  }

  private static List<Value> less(List<Value> names, List<Value> removed) {
    return Lists.filter(names, name -> !removed.contains(name));
  }

  private static Value switched(List<Value> enabled, List<Value> disabled) {
    return enabled.isEmpty() || disabled.isEmpty()
        ? Lisp.cons(
            Data.symbol(enabled.isEmpty() ? "DISABLE" : "ENABLE"),
            Data.list(Lists.concat(enabled, disabled)))
        : Data.call("E/D", Data.list(enabled), Data.list(disabled));
  }

  /** The hints, laid out to be {@linkplain FoundEvent#listed listed}. */
  List<Hint> written(PackageView view, int width) {
    int margin = "  (".length();
    List<Hint> hints = new ArrayList<>();
    int indent = margin + "(\"Goal\" ".length();
    if (!first.isEmpty()) {
      hints.add(new Hint(view.doc(GOAL).line(), List.of(options(first, view, indent, width))));
    }
    for (Value other : others) {
      String text = view.doc(Lisp.isPair(other) ? other : Data.call("AND", other)).line();
      List<String> parts = List.of(text.substring(1, text.length() - 1).split(" ", 2));
      hints.add(new Hint(parts.get(0), parts.subList(1, parts.size())));
    }
    if (!later.isEmpty()) {
      int inner = margin + "(and ".length();
      hints.add(
          new Hint(
              view.name("AND"),
              List.of(
                  view.name("STABLE-UNDER-SIMPLIFICATIONP")
                      + "\n"
                      + " ".repeat(inner)
                      + "'("
                      + options(later, view, inner + 2, width)
                      + ")")));
    }
    return hints;
  }

  private static String options(
      Map<String, Value> options, PackageView view, int indent, int width) {
    List<String> lines = new ArrayList<>();
    options.forEach(
        (keyword, value) ->
            lines.add(
                view.name(keyword)
                    + " "
                    + view.doc(value).fit(indent + keyword.length() + 1, width).stripLeading()));
    return String.join("\n" + " ".repeat(indent), lines);
  }
}
