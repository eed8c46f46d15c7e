package weir.typed.lang;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import weir.logic.term.Lists;

/** Builds expressions, and walks over them. */
public final class Exprs {
  private Exprs() {}

  public static Expr local(Variable variable) {
    return new Expr.Local(variable, Position.NOWHERE);
  }

  public static Expr truth(boolean value) {
    return new Expr.Bool(value, Position.NOWHERE);
  }

  public static Expr integer(BigInteger value) {
    return new Expr.Int(value, Position.NOWHERE);
  }

  /** The operation, at the place of its first operand. */
  public static Expr of(Operator operator, Expr... operands) {
    return new Expr.Primitive(operator, List.of(operands), operands[0].position());
  }

  public static Expr not(Expr formula) {
    return is(formula, Operator.NOT) ? operand(formula, 0) : of(Operator.NOT, formula);
  }

  public static Expr and(List<Expr> formulas) {
    return formulas.size() == 1
        ? formulas.get(0)
        : formulas.isEmpty() ? truth(true) : of(Operator.AND, formulas.toArray(new Expr[0]));
  }

  public static boolean is(Expr expr, Operator operator) {
    return expr instanceof Expr.Primitive primitive && primitive.operator() == operator;
  }

  /** An operand of the expression, which must be a built-in operation. */
  public static Expr operand(Expr expr, int index) {
    return ((Expr.Primitive) expr).args().get(index);
  }

  /** The operands of a conjunction, however it is bracketed. */
  public static List<Expr> conjuncts(Expr formula) {
    return is(formula, Operator.AND)
        ? parts(formula).stream().flatMap(part -> conjuncts(part).stream()).toList()
        : List.of(formula);
  }

  /** The expressions directly inside this one. */
  public static List<Expr> parts(Expr expr) {
    List<Expr> parts = new ArrayList<>();
    map(
        expr,
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  /** Visits the expression and all that is inside it, outer before inner. */
  public static void forEach(Expr expr, Consumer<Expr> visit) {
    visit.accept(expr);
    parts(expr).forEach(part -> forEach(part, visit));
  }

  /** Whether the expression, or anything inside it, passes the test. */
  public static boolean any(Expr expr, Predicate<Expr> test) {
    return test.test(expr) || Lists.any(parts(expr), part -> any(part, test));
  }

  /** The calls of named functions in the expression. */
  public static List<Expr.Call> calls(Expr expr) {
    List<Expr.Call> calls = new ArrayList<>();
    forEach(
        expr,
        part -> {
          if (part instanceof Expr.Call call) {
            calls.add(call);
          }
        });
    return calls;
  }

  /** The variables whose values it takes, bound inside it or not, in order of occurrence. */
  public static Set<Variable> variables(Expr expr) {
    Set<Variable> found = new LinkedHashSet<>();
    forEach(
        expr,
        part -> {
          if (part instanceof Expr.Local local) {
            found.add(local.variable());
          }
        });
    return found;
  }

  public static int size(Expr expr) {
    return 1 + parts(expr).stream().mapToInt(Exprs::size).sum();
  }

  /** The expression with values for variables. It must bind neither those nor the values' own. */
  public static Expr substitute(Expr expr, Map<Variable, Expr> values) {
    return expr instanceof Expr.Local local
        ? values.getOrDefault(local.variable(), expr)
        : map(expr, part -> substitute(part, values));
  }

  /** The expression with each of its {@link #parts} replaced by another of the same type. */
  public static Expr map(Expr expr, UnaryOperator<Expr> change) {
    Position at = expr.position();
    if (expr instanceof Expr.Primitive e) {
      return new Expr.Primitive(e.operator(), Lists.map(e.args(), change), at);
    }
    if (expr instanceof Expr.Call e) {
      return new Expr.Call(e.function(), e.types(), Lists.map(e.args(), change), e.type(), at);
    }
    if (expr instanceof Expr.Construct e) {
      return new Expr.Construct(e.constructor(), Lists.map(e.args(), change), e.type(), at);
    }
    if (expr instanceof Expr.Test e) {
      return new Expr.Test(e.constructor(), change.apply(e.subject()), at);
    }
    if (expr instanceof Expr.Select e) {
      return new Expr.Select(e.constructor(), e.field(), change.apply(e.subject()), e.type(), at);
    }
    if (expr instanceof Expr.If e) {
      return new Expr.If(change.apply(e.test()), change.apply(e.yes()), change.apply(e.no()), at);
    }
    if (expr instanceof Expr.Let e) {
      return new Expr.Let(e.variables(), Lists.map(e.values(), change), change.apply(e.body()), at);
    }
    if (expr instanceof Expr.Match e) {
      return new Expr.Match(
          Lists.map(e.subjects(), change),
          Lists.map(e.cases(), each -> map(each, change)),
          e.type(),
          at);
    }
    if (expr instanceof Expr.Lambda e) {
      return new Expr.Lambda(e.variables(), change.apply(e.body()), e.type(), at);
    }
    if (expr instanceof Expr.Apply e) {
      return new Expr.Apply(change.apply(e.function()), Lists.map(e.args(), change), e.type(), at);
    }
    return expr instanceof Expr.Quantified e
        ? new Expr.Quantified(e.universal(), e.variables(), change.apply(e.body()), at)
        : expr;
  }

  private static Expr.Case map(Expr.Case each, UnaryOperator<Expr> change) {
    Expr guard = each.guard();
    return new Expr.Case(
        each.patterns(), guard == null ? null : change.apply(guard), change.apply(each.body()));
  }
}
