package weir.smtlib.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.SortText;
import weir.typed.define.Equations;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;
import weir.typed.model.Model;
import weir.typed.model.Open;

/** Writes expressions of a model as terms of SMT-LIB. */
final class ExprText {
  private final Model model;
  private final Set<String> symbols;
  private final Set<String> taken = new HashSet<>();
  private final Map<Variable, String> names = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  /** A writer for one definition, whose variables it names apart from the symbols. */
  ExprText(Model model, Set<String> symbols) {
    this.model = model;
    this.symbols = symbols;
  }

  String text(Expr expr) {
    out.setLength(0);
    write(expr);
    return out.toString();
  }

  private String name(Variable variable) {
    String name = names.get(variable);
    if (name == null) {
      name = variable.name();
      for (int i = 1; symbols.contains(name) || !taken.add(name); i++) {
        name = variable.name() + "!" + i;
      }
      names.put(variable, name);
    }
    return Node.spelled(name);
  }

  String declarations(List<Variable> variables) {
    return Lists.map(variables, each -> "(" + name(each) + " " + SortText.of(each.type()) + ")")
        .stream()
        .collect(Collectors.joining(" ", "(", ")"));
  }

  private void write(Expr expr) {
    if (expr instanceof Expr.Local e) {
      out.append(name(e.variable()));
    } else if (expr instanceof Expr.Bool e) {
      out.append(e.value());
    } else if (expr instanceof Expr.Int e) {
      out.append(e.value().signum() < 0 ? "(- " + e.value().negate() + ")" : e.value());
    } else if (expr instanceof Expr.Element e) {
      out.append(qualified(Node.spelled("@" + e.type().name() + "_" + e.index()), e.type()));
    } else if (expr instanceof Expr.Construct e) {
      String name = Node.spelled(e.constructor());
      call(isAmbiguous(e) ? qualified(name, e.type()) : name, e.args());
    } else if (expr instanceof Expr.Call e && Equations.isRemainder(e.function())) {
      Open open = Open.of(model.program().function(e.function()), e.types());
      Expr.Lambda meaning = (Expr.Lambda) model.meaning(open);
      Map<Variable, Expr> actuals = new HashMap<>();
      meaning.variables().forEach(each -> actuals.put(each, e.args().get(actuals.size())));
      write(Exprs.substitute(meaning.body(), actuals));
    } else if (expr instanceof Expr.Let e) {
      let(e);
    } else if (expr instanceof Expr.Match e) {
      write(tests(e, 0));
    } else {
      call(head(expr), Exprs.parts(expr));
    }
  }

  /** Whether its fields leave one of its sort's parameters open. */
  private boolean isAmbiguous(Expr.Construct made) {
    DataType data = model.program().dataType(made.type());
    Map<Type, Type> fixed = new HashMap<>();
    data.constructor(made.constructor()).fields().forEach(f -> f.type().match(f.type(), fixed));
    return fixed.size() < data.parameters().size();
  }

  private static String qualified(String name, Type type) {
    return "(as " + name + " " + SortText.of(type) + ")";
  }

  private String head(Expr expr) {
    if (expr instanceof Expr.Call e) {
      return Node.spelled(e.function());
    } else if (expr instanceof Expr.Test e) {
      return "(_ is " + Node.spelled(e.constructor()) + ")";
    } else if (expr instanceof Expr.Select e) {
      return Node.spelled(Open.field(model.program(), e, e.subject().type()).name());
    } else if (expr instanceof Expr.Lambda e) {
      return "lambda " + declarations(e.variables());
    } else if (expr instanceof Expr.Quantified e) {
      return (e.universal() ? "forall " : "exists ") + declarations(e.variables());
    } else if (!(expr instanceof Expr.Primitive)) {
      return expr instanceof Expr.If ? "ite" : "@";
    }
    Operator operator = ((Expr.Primitive) expr).operator();
    return switch (operator) {
      case IMPLIES -> "=>";
      case EQUAL -> "=";
      case ADD -> "+";
      case SUBTRACT, NEGATE -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "div";
      case MODULO -> "mod";
      case LESS -> "<";
      case LESS_OR_EQUAL -> "<=";
      default -> operator.name().toLowerCase(Locale.ROOT);
    };
  }

  private void call(String head, List<Expr> args) {
    out.append(args.isEmpty() ? "" : "(").append(head);
    for (Expr arg : args) {
      out.append(' ');
      write(arg);
    }
    out.append(args.isEmpty() ? "" : ")");
  }

  private void let(Expr.Let let) {
    out.append("(let (");
    for (int i = 0; i < let.variables().size(); i++) {
      call(name(let.variables().get(i)), List.of(let.values().get(i)));
    }
    out.append(") ");
    write(let.body());
    out.append(')');
  }

  /** The cases from that one on, as conditionals: the patterns of SMT-LIB do not nest. */
  private Expr tests(Expr.Match match, int index) {
    Expr.Case first = match.cases().get(index);
    List<Expr> tests = new ArrayList<>();
    Map<Variable, Expr> values = new HashMap<>();
    for (int i = 0; i < first.patterns().size(); i++) {
      takeApart(first.patterns().get(i), match.subjects().get(i), tests, values);
    }
    Expr guard = first.guard();
    tests.addAll(guard == null ? List.of() : List.of(Exprs.substitute(guard, values)));
    Expr body = Exprs.substitute(first.body(), values);
    return tests.isEmpty() || index == match.cases().size() - 1
        ? body
        : new Expr.If(Exprs.and(tests), body, tests(match, index + 1), match.position());
  }

  private void takeApart(
      Pattern pattern, Expr subject, List<Expr> tests, Map<Variable, Expr> values) {
    if (pattern instanceof Pattern.Bind bind) {
      values.put(bind.variable(), subject);
      takeApart(bind.inner(), subject, tests, values);
    } else if (pattern instanceof Pattern.Int number) {
      tests.add(Exprs.of(Operator.EQUAL, subject, Exprs.integer(number.value())));
    } else if (pattern instanceof Pattern.Bool truth) {
      tests.add(truth.value() ? subject : Exprs.not(subject));
    } else if (pattern instanceof Pattern.Construct made) {
      String name = made.constructor();
      DataType data = model.program().dataType(subject.type());
      List<Type> fields = data.fields(data.constructor(name), subject.type());
      tests.add(new Expr.Test(name, subject, subject.position()));
      for (int i = 0; i < fields.size(); i++) {
        Expr field = new Expr.Select(name, i, subject, fields.get(i), subject.position());
        takeApart(made.fields().get(i), field, tests, values);
      }
    }
  }
}
