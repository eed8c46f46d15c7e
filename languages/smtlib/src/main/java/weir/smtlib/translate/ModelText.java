package weir.smtlib.translate;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Node;

/** Writes the objects of a counterexample as the problem's values. */
final class ModelText {
  private final Translation translation;
  private final Map<Value, Integer> elements = new HashMap<>();

  ModelText(Translation translation) {
    this.translation = translation;
  }

  /**
   * For each variable, and each function that the problem leaves open, its name and sort, and then
   * its value.
   */
  Map<String, String> of(Map<Var, Translation.Unknown> unknowns, Map<Var, Value> values) {
    Map<String, String> model = new LinkedHashMap<>();
    unknowns.forEach(
        (variable, unknown) -> {
          String name = unknown.symbol();
          for (int i = 2; model.containsKey(heading(name, unknown.type())); i++) {
            name = unknown.symbol() + "!" + i;
          }
          model.put(
              heading(name, unknown.type()),
              text(unknown.type(), values.getOrDefault(variable, Num.ZERO)));
        });
    for (Item item :
        Lists.filter(
            translation.functions.items.values(),
            each -> each.kind != Item.Kind.DEFINED && each.body.variableCount() == 0)) {
      model.put(
          Node.spelled(item.symbol) + (item.formals.isEmpty() ? " () " : " (...) ") + item.result,
          text(item.result, item.body));
    }
    return model;
  }

  private static String heading(String name, Type type) {
    return Node.spelled(name) + " () " + type;
  }

  /** The object is a value, or a nest of the translation's constructors. */
  private String text(Type type, Term object) {
    Encoding encoding = translation.encodings.of(type);
    if (type.isFunction() && encoding.kind == Encoding.Kind.OPAQUE) {
      return table(type, (Value) object);
    }
    return switch (encoding.kind) {
      case BOOLEAN -> object == F ? "false" : "true";
      case INTEGER -> integer(Integers.valueOf((Value) object));
      case NATURAL -> natural(encoding, ((Value) object).fix());
      case OPAQUE ->
          element(type, elements.computeIfAbsent((Value) object, value -> elements.size()));
      case DATA ->
          translation.problem.isUninterpreted(type)
              ? element(type, 0)
              : construction(encoding, object);
    };
  }

  private static String integer(Num value) {
    return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
  }

  private static String element(Type type, int index) {
    return "(as "
        + Node.spelled("@" + type.name().replace("|", "") + "_" + index)
        + " "
        + type
        + ")";
  }

  private static String natural(Encoding encoding, Num value) {
    int zero = encoding.variants.get(0).fields().isEmpty() ? 0 : 1;
    int count = (int) value.saturated();
    return ("(" + Node.spelled(encoding.variants.get(1 - zero).symbol()) + " ").repeat(count)
        + Node.spelled(encoding.variants.get(zero).symbol())
        + ")".repeat(count);
  }

  private String construction(Encoding encoding, Term object) {
    String maker = (object instanceof Value value ? value.maker() : ((App) object).fn()).name();
    Encoding.Variant variant =
        Lists.filter(encoding.variants, each -> each.maker().name().equals(maker)).get(0);
    String name = Node.spelled(variant.symbol());
    if (variant.fields().isEmpty()) {
      return encoding.type.args().isEmpty() ? name : "(as " + name + " " + encoding.type + ")";
    }
    StringJoiner text = new StringJoiner(" ", "(" + name + " ", ")");
    IntStream.range(0, variant.fields().size())
        .forEach(
            i ->
                text.add(
                    text(
                        variant.fields().get(i),
                        object instanceof Value value ? value.part(i) : object.arg(i))));
    return text.toString();
  }

  /** The function that {@link FunctionValues} reads from an association list. */
  private String table(Type type, Value table) {
    List<Type> arguments = Typed.allArguments(type);
    Type result = Typed.finalResult(type);
    Term sample = translation.encodings.sample(result);
    String body = text(result, isOf(result, Num.ZERO) ? Num.ZERO : sample);
    for (Value row : Lists.reversed(table.elements())) {
      List<String> tests = new ArrayList<>();
      Value rest = row.car();
      for (int i = 0;
          i < arguments.size() && (rest instanceof Cons || i == arguments.size() - 1);
          i++) {
        Value key = i == arguments.size() - 1 ? rest : rest.car();
        tests.addAll(
            isOf(arguments.get(i), key)
                ? List.of("(= x" + i + " " + text(arguments.get(i), key) + ")")
                : List.of());
        rest = rest.cdr();
      }
      if (tests.size() == arguments.size()) {
        body =
            "(ite "
                + (tests.size() == 1 ? tests.get(0) : "(and " + String.join(" ", tests) + ")")
                + " "
                + text(result, isOf(result, row.cdr()) ? row.cdr() : sample)
                + " "
                + body
                + ")";
      }
    }
    return lambda(type, 0, body);
  }

  private static String lambda(Type type, int first, String body) {
    if (!type.isFunction()) {
      return body;
    }
    List<String> parameters =
        IntStream.range(0, type.domain().size())
            .mapToObj(i -> "(x" + (first + i) + " " + type.domain().get(i) + ")")
            .toList();
    return "(lambda ("
        + String.join(" ", parameters)
        + ") "
        + lambda(type.range(), first + parameters.size(), body)
        + ")";
  }

  private boolean isOf(Type type, Value object) {
    Encoding encoding = translation.encodings.of(type);
    return switch (encoding.kind) {
      case BOOLEAN -> object.type().within(TypeSet.BOOLEAN);
      case INTEGER -> object.type().within(TypeSet.INTEGER);
      case NATURAL -> object.type() == TypeSet.NUMBER;
      case OPAQUE -> true;
      case DATA ->
          Lists.any(
              encoding.variants, variant -> variant.maker().name().equals(object.maker().name()));
    };
  }
}
