package weir.smtlib.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;
import weir.typed.lang.Variable;

/**
 * An application of a symbol of the core theory, or of the integers.
 *
 * @param written the arguments as they were written
 */
record BuiltIns(String symbol, List<Expr> args, List<Node> written, Node form) {
  /** DISTINCT stands for an inequation for each pair of its arguments. */
  private static final int MOST_DISTINCT = 700;

  private static final Set<String> SYMBOLS =
      Set.of("not and or xor => = distinct ite + - * div mod abs < <= > >=".split(" "));

  static boolean has(String symbol) {
    return SYMBOLS.contains(symbol);
  }

  Expr apply() {
    return switch (symbol) {
      case "not" -> make(Operator.NOT, taking(1, 1, Type.BOOL));
      case "and" -> make(Operator.AND, taking(0, Type.BOOL));
      case "or" -> make(Operator.OR, taking(0, Type.BOOL));
      case "xor" -> leftNest(taking(2, Type.BOOL), (a, b) -> Exprs.not(make(Operator.EQUAL, a, b)));
      case "=>" ->
          leftNest(Lists.reversed(taking(1, Type.BOOL)), (b, a) -> make(Operator.IMPLIES, a, b));
      case "=", "distinct" -> comparison();
      case "ite" -> conditional();
      case "+" -> leftNest(taking(1, Type.INT), (a, b) -> make(Operator.ADD, a, b));
      case "*" -> leftNest(taking(1, Type.INT), (a, b) -> make(Operator.MULTIPLY, a, b));
      case "div" -> leftNest(taking(2, Type.INT), (a, b) -> make(Operator.DIVIDE, a, b));
      case "mod" -> make(Operator.MODULO, taking(2, 2, Type.INT));
      case "abs" -> make(Operator.ABS, taking(1, 1, Type.INT));
      case "-" ->
          taking(1, Type.INT).size() > 1
              ? leftNest(args, (a, b) -> make(Operator.SUBTRACT, a, b))
              : args.get(0) instanceof Expr.Int literal
                  ? new Expr.Int(literal.value().negate(), form.position())
                  : make(Operator.NEGATE, args);
      default -> {
        Operator order = symbol.endsWith("=") ? Operator.LESS_OR_EQUAL : Operator.LESS;
        taking(2, Type.INT);
        yield pairs(
            false, (a, b) -> symbol.startsWith("<") ? make(order, a, b) : make(order, b, a));
      }
    };
  }

  private List<Expr> taking(int fewest, Type type) {
    return taking(fewest, Integer.MAX_VALUE, type);
  }

  private List<Expr> taking(int fewest, int most, Type type) {
    count(fewest, most);
    for (int i = 0; i < args.size(); i++) {
      Elaborator.checked(args.get(i), type, written.get(i));
    }
    return args;
  }

  private void count(int fewest, int most) {
    if (args.size() < fewest || args.size() > most) {
      throw form.error(symbol + " cannot take " + Printer.count(args.size(), "argument"));
    }
  }

  private Expr make(Operator operator, List<Expr> operands) {
    return new Expr.Primitive(operator, operands, form.position());
  }

  private Expr make(Operator operator, Expr left, Expr right) {
    return make(operator, List.of(left, right));
  }

  private static Expr leftNest(List<Expr> operands, BiFunction<Expr, Expr, Expr> join) {
    return operands.stream().reduce(join::apply).orElseThrow();
  }

  private Expr conditional() {
    count(3, 3);
    return new Expr.If(
        Elaborator.checked(args.get(0), Type.BOOL, written.get(0)),
        args.get(1),
        Elaborator.checked(args.get(2), args.get(1).type(), written.get(2)),
        form.position());
  }

  private Expr comparison() {
    count(2, Integer.MAX_VALUE);
    taking(2, args.get(0).type());
    boolean distinct = symbol.equals("distinct");
    if (args.get(0).type().isFunction() || (distinct && args.size() > MOST_DISTINCT)) {
      String what =
          args.get(0).type().isFunction()
              ? "the equality of functions"
              : "distinct with more than " + MOST_DISTINCT + " arguments";
      throw new Unsupported(what + ", on line " + form.line() + ", is not supported");
    }
    return pairs(
        distinct,
        (a, b) -> distinct ? Exprs.not(make(Operator.EQUAL, a, b)) : make(Operator.EQUAL, a, b));
  }

  /**
   * The relation between neighbours, or between all pairs. An argument that this would repeat gets
   * a name, so that nested comparisons do not grow exponentially.
   */
  private Expr pairs(boolean all, BiFunction<Expr, Expr, Expr> relation) {
    if (args.size() == 2) {
      return relation.apply(args.get(0), args.get(1));
    }
    List<Variable> names = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    List<Expr> operands = new ArrayList<>(args);
    for (int i = 0; i < args.size(); i++) {
      if (!Exprs.parts(args.get(i)).isEmpty()) {
        names.add(new Variable("operand", args.get(i).type()));
        values.add(args.get(i));
        operands.set(i, Exprs.local(names.get(names.size() - 1)));
      }
    }
    List<Expr> tests = new ArrayList<>();
    for (int i = 1; i < operands.size(); i++) {
      for (int j = all ? 0 : i - 1; j < i; j++) {
        tests.add(relation.apply(operands.get(j), operands.get(i)));
      }
    }
    Expr body = make(Operator.AND, tests);
    return names.isEmpty() ? body : new Expr.Let(names, values, body, form.position());
  }
}
