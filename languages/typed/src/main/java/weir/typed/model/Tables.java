package weir.typed.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Position;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** Writes functions that are given by tables. */
public final class Tables {
  private Tables() {}

  /**
   * The function of the type with those values at those arguments, and elsewhere the other. If it
   * returns functions, a row may list their arguments too.
   */
  public static Expr lambda(Type type, Map<List<Expr>, Expr> rows, Expr otherwise) {
    return lambda(type, List.of(), rows, otherwise);
  }

  private static Expr lambda(
      Type type, List<Variable> outer, Map<List<Expr>, Expr> rows, Expr otherwise) {
    if (!type.equals(otherwise.type())) {
      List<Variable> own = new ArrayList<>();
      type.domain().forEach(arg -> own.add(new Variable("x" + (outer.size() + own.size()), arg)));
      return new Expr.Lambda(
          own, lambda(type.range(), Lists.concat(outer, own), rows, otherwise), Position.NOWHERE);
    }
    Expr body = otherwise;
    for (Map.Entry<List<Expr>, Expr> row : Lists.reversed(rows.entrySet())) {
      List<Expr> tests =
          IntStream.range(0, outer.size())
              .mapToObj(
                  i -> Exprs.of(Operator.EQUAL, Exprs.local(outer.get(i)), row.getKey().get(i)))
              .toList();
      if (!row.getValue().equals(otherwise)) {
        body = new Expr.If(Exprs.and(tests), row.getValue(), body, Position.NOWHERE);
      }
    }
    return body;
  }
}
