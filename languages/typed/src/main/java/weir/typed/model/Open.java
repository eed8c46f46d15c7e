package weir.typed.model;

import java.util.List;
import java.util.Map;
import weir.logic.term.Lists;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Program;
import weir.typed.lang.Type;

/**
 * A function that a program leaves open, for a model to fill in.
 *
 * @param name an uninterpreted function's, or a field's
 * @param types what stands for an uninterpreted function's type parameters
 * @param place for a field, its constructor and its position there
 */
public record Open(
    Kind kind, String name, String place, List<Type> types, List<Type> domain, Type range) {
  /** Why it is open. */
  public enum Kind {
    UNINTERPRETED,
    /** A field of what another constructor made. */
    FIELD,
    /** A quotient or a remainder by zero, as a function of the dividend. */
    DIVISION
  }

  /** The instance of an uninterpreted function. */
  public static Open of(Function function, List<Type> types) {
    Map<Type, Type> actuals = Type.pair(function.parameters(), types);
    return new Open(
        Kind.UNINTERPRETED,
        function.name(),
        "",
        types,
        Lists.map(function.argumentTypes(), type -> type.instance(actuals)),
        function.result().instance(actuals));
  }

  /** What the selection gives on other constructors, where its subject has that type. */
  public static Open field(Program program, Expr.Select select, Type subject) {
    DataType data = program.dataType(subject);
    DataType.Constructor constructor = data.constructor(select.constructor());
    return new Open(
        Kind.FIELD,
        constructor.fields().get(select.field()).name(),
        select.field() + " " + select.constructor(),
        List.of(),
        List.of(subject),
        data.fields(constructor, subject).get(select.field()));
  }

  public static Open division(Operator operator) {
    String name = operator == Operator.DIVIDE ? "div" : "mod";
    return new Open(Kind.DIVISION, name, "", List.of(), List.of(Type.INT), Type.INT);
  }

  /** The type of its meaning. */
  public Type type() {
    return domain.isEmpty() ? range : Type.function(domain, range);
  }
}
