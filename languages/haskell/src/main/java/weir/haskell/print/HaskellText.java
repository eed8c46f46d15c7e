package weir.haskell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.core.Constructor;
import weir.haskell.core.Global;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;
import weir.typed.lang.Variable;

/** Writes the expressions of one goal in Haskell, with the module's own names. */
final class HaskellText {
  /** The precedence of an operand of {@code &&}. */
  static final int CONJUNCT = 4;

  /** The precedences of application, and of an argument. Those of operators are below. */
  private static final int CALL = 10;

  private static final int ARGUMENT = 11;

  /** The ways to write an equation and an implication, of which a module may have only some. */
  enum Notation {
    USUAL,
    /** With no {@code ==>}. */
    PRELUDE,
    /** With {@code ===}, which in Tip and CycleQ needs no Eq. */
    STRUCTURAL
  }

  /**
   * A function or an operator.
   *
   * @param level an operator's precedence; {@link #CALL} for a function
   */
  private record Head(String text, int level) {
    String alone() {
      return level == CALL ? text : text.startsWith("`") ? text.replace("`", "") : "(" + text + ")";
    }
  }

  private record Application(Head head, List<Expr> args) {}

  /** The library's sets and maps are sorted lists, whose constructors act as these functions do. */
  private static final Map<String, String> CONTAINERS =
      Map.of("NoElement", "empty", "Element", "insert", "NoEntry", "empty", "Entry", "insert");

  private static final Head CONS = new Head(":", 5);
  private static final Map<Operator, Head> OPERATORS =
      Map.ofEntries(
          Map.entry(Operator.IMPLIES, new Head("==>", 0)),
          Map.entry(Operator.OR, new Head("||", 2)),
          Map.entry(Operator.AND, new Head("&&", 3)),
          Map.entry(Operator.EQUAL, new Head("==", 4)),
          Map.entry(Operator.LESS, new Head("<", 4)),
          Map.entry(Operator.LESS_OR_EQUAL, new Head("<=", 4)),
          Map.entry(Operator.ADD, new Head("+", 6)),
          Map.entry(Operator.SUBTRACT, new Head("-", 6)),
          Map.entry(Operator.MULTIPLY, new Head("*", 7)),
          Map.entry(Operator.DIVIDE, new Head("`div`", 7)),
          Map.entry(Operator.MODULO, new Head("`mod`", 7)));

  final VariableNames variables;
  final FunctionNames functions;
  private final Program program;
  private final Constructors constructors;
  private final Folding folding;
  private final Notation notation;

  /** The variables in scope that a pattern writes as {@code _}, since nothing uses them. */
  private final List<Variable> unused = new ArrayList<>();

  HaskellText(Program program, Constructors constructors, Folding folding, Notation notation) {
    this.program = program;
    this.constructors = constructors;
    this.folding = folding;
    this.notation = notation;
    this.variables = new VariableNames(constructors, program.vocabulary()::has);
    this.functions = new FunctionNames(program.vocabulary());
  }

  private static String bracketed(boolean needed, String text) {
    return needed ? "(" + text + ")" : text;
  }

  String show(Expr expr, int level) {
    Application application = application(expr);
    if (application != null) {
      return applied(application.head, application.args, level);
    } else if (expr instanceof Expr.Local local) {
      return unused.contains(local.variable()) ? "_" : variables.of(local.variable());
    } else if (expr instanceof Expr.Bool truth) {
      return truth.value() ? "True" : "False";
    } else if (expr instanceof Expr.Int integer) {
      return bracketed(integer.value().signum() < 0 && level > 0, integer.value().toString());
    } else if (expr instanceof Expr.Construct made) {
      return source(made).name.startsWith("(")
          ? "(" + listed(made.args()) + ")"
          : "[" + listed(items(made)) + "]";
    } else if (expr instanceof Expr.Lambda lambda) {
      return function(lambda, level);
    } else if (expr instanceof Expr.Quantified all) {
      return show(all.body(), level);
    }
    return expr instanceof Expr.Failure || expr instanceof Expr.Call
        ? "undefined"
        : bracketed(level > 0, compound(expr));
  }

  private String listed(List<Expr> items) {
    return String.join(", ", Lists.map(items, item -> show(item, 0)));
  }

  private Constructor source(Expr.Construct made) {
    return constructors.source(made.type(), made.constructor());
  }

  private static List<Expr> items(Expr list) {
    List<Expr> cell = Exprs.parts(list);
    return cell.isEmpty() ? cell : Lists.concat(cell.subList(0, 1), items(cell.get(1)));
  }

  private static boolean isWrittenOut(Expr list) {
    return list instanceof Expr.Construct cell
        && (cell.args().isEmpty() || isWrittenOut(cell.args().get(1)));
  }

  private static Application call(String function, Expr... args) {
    return new Application(new Head(function, CALL), List.of(args));
  }

  /** The expression as something applied to arguments; null if it is written in another way. */
  private @Nullable Application application(Expr expr) {
    if (expr instanceof Expr.Primitive operation) {
      return operation(operation.operator(), operation.args());
    } else if (expr instanceof Expr.Call call) {
      Global source = folding.source(call.function());
      return source == null
          ? null
          : new Application(
              head(functions.of(source), FunctionNames.plain(source), source.place), call.args());
    } else if (expr instanceof Expr.Apply apply) {
      Application inner = application(apply.function());
      return inner != null
          ? new Application(inner.head, Lists.concat(inner.args, apply.args()))
          : new Application(new Head(show(apply.function(), CALL), CALL), apply.args());
    } else if (expr instanceof Expr.Select select) {
      return call(selector(select), select.subject());
    } else if (expr instanceof Expr.Test test) {
      Expr plain = plainly(test);
      return plain != null ? application(plain) : isNil(test) ? call("null", test.subject()) : null;
    } else if (expr instanceof Expr.Construct made) {
      Constructor source = source(made);
      if (source.type.is("[]")) {
        return isWrittenOut(made) ? null : new Application(CONS, made.args());
      }
      Place place = source.type.place;
      String own =
          place.inLibrary() ? CONTAINERS.getOrDefault(source.name, source.name) : source.name;
      String spelt = functions.spelling(own, place).orElse(source.name);
      return source.name.startsWith("(")
          ? null
          : new Application(head(spelt, source.name, place), made.args());
    }
    return null;
  }

  private Head head(String spelt, String name, Place place) {
    char last = spelt.charAt(spelt.length() - 1);
    boolean symbolic = !Character.isLetterOrDigit(last) && last != '_' && last != '\'';
    return new Head(spelt, symbolic ? program.fixity(name, place).level() : CALL);
  }

  private boolean isNil(Expr.Test test) {
    return constructors.source(test.subject().type(), test.constructor()).is("[]");
  }

  /** The test by way of a constant, if the type has one that decides it. */
  private @Nullable Expr plainly(Expr.Test test) {
    Expr subject = test.subject();
    Expr.Construct own = constructors.pattern(subject.type(), test.constructor());
    if (own.args().isEmpty()) {
      return isNil(test) ? null : Exprs.of(Operator.EQUAL, subject, own);
    }
    List<String> others =
        Lists.filter(constructors.names(subject.type()), name -> !name.equals(own.constructor()));
    return others.size() == 1 && constructors.source(subject.type(), others.get(0)).arity == 0
        ? Exprs.not(new Expr.Test(others.get(0), subject, test.position()))
        : null;
  }

  private String selector(Expr.Select select) {
    String label = constructors.label(select);
    if (!label.isEmpty()) {
      return label;
    }
    Expr.Construct pattern = constructors.pattern(select.subject().type(), select.constructor());
    return "(\\" + alternative(pattern, ARGUMENT, pattern.args().get(select.field())) + ")";
  }

  private Application operation(Operator operator, List<Expr> args) {
    Expr first = args.get(0);
    if (operator == Operator.NOT) {
      Expr plain = first instanceof Expr.Test test ? plainly(test) : null;
      Application direct = plain == null ? null : application(Exprs.not(plain));
      return direct != null
          ? direct
          : Exprs.is(first, Operator.LESS)
              ? operation(Operator.LESS_OR_EQUAL, Lists.reversed(Exprs.parts(first)))
              : Exprs.is(first, Operator.EQUAL) && notation != Notation.STRUCTURAL
                  ? new Application(new Head("/=", 4), Exprs.parts(first))
                  : call("not", first);
    } else if (operator == Operator.IMPLIES && notation == Notation.PRELUDE) {
      return operation(Operator.OR, List.of(Exprs.not(first), args.get(1)));
    } else if (operator == Operator.SUCCEEDS) {
      return new Application(new Head("`seq`", 0), List.of(first, Exprs.truth(true)));
    }
    Head head =
        operator == Operator.EQUAL && notation == Notation.STRUCTURAL
            ? new Head("===", 4)
            : OPERATORS.getOrDefault(
                operator, new Head(operator.name().toLowerCase(Locale.ROOT), CALL));
    return new Application(
        head,
        args.size() <= 2
            ? args
            : List.of(first, Exprs.of(operator, Lists.without(args, 0).toArray(new Expr[0]))));
  }

  private String applied(Head head, List<Expr> args, int level) {
    if (head.level == CALL || args.size() != 2) {
      List<String> words =
          Lists.concat(List.of(head.alone()), Lists.map(args, arg -> show(arg, ARGUMENT)));
      return bracketed(level > CALL && !args.isEmpty(), String.join(" ", words));
    }
    // Only these chain unbracketed, so that a lemma about association shows it.
    Application right = application(args.get(1));
    boolean chains = right != null && right.head.equals(head) && head.text.matches(":|&&|\\|\\|");
    return bracketed(
        level > head.level,
        show(args.get(0), head.level + 1)
            + (" " + head.text + " ")
            + show(args.get(1), head.level + (chains ? 0 : 1)));
  }

  /** A function that only passes its arguments on is shown as a section or a partial call. */
  private String function(Expr.Lambda lambda, int level) {
    List<Variable> formals = new ArrayList<>();
    Expr inside = lambda;
    for (; inside instanceof Expr.Lambda inner; inside = inner.body()) {
      formals.addAll(inner.variables());
    }
    Expr body = inside;
    List<Expr> passed = Lists.map(formals, Exprs::local);
    Application call = application(body);
    int uses = Lists.filter(leaves(body), passed::contains).size();
    if (call != null && uses == formals.size() && call.args.size() >= uses) {
      List<Expr> given = call.args.subList(0, call.args.size() - uses);
      boolean infix = call.head.level != CALL && call.args.size() == 2 && uses == 1;
      if (call.args.subList(given.size(), call.args.size()).equals(passed)) {
        return infix
            ? "(" + show(given.get(0), call.head.level + 1) + " " + call.head.text + ")"
            : applied(call.head, given, level);
      } else if (infix && given.equals(passed) && !call.head.text.equals("-")) {
        return "(" + call.head.text + " " + show(call.args.get(1), call.head.level + 1) + ")";
      }
    }
    return bracketed(level > 0, "\\" + binding(passed, ARGUMENT, body));
  }

  private static List<Expr> leaves(Expr expr) {
    List<Expr> leaves = new ArrayList<>();
    Exprs.forEach(
        expr, part -> leaves.addAll(part instanceof Expr.Local ? List.of(part) : List.of()));
    return leaves;
  }

  private String alternative(Expr pattern, int level, Expr body) {
    return binding(List.of(pattern), level, body);
  }

  /** The patterns, an arrow and the body. */
  private String binding(List<Expr> patterns, int level, Expr body) {
    List<Variable> bound = new ArrayList<>();
    patterns.forEach(pattern -> bound.addAll(Exprs.variables(pattern)));
    List<Variable> idle = Lists.filter(bound, each -> !Exprs.variables(body).contains(each));
    bound.removeAll(idle);
    return variables.within(
        bound,
        () -> {
          unused.addAll(idle);
          String left = String.join(" ", Lists.map(patterns, pattern -> show(pattern, level)));
          unused.removeAll(idle);
          return left + " -> " + show(body, 0);
        });
  }

  private String compound(Expr expr) {
    if (expr instanceof Expr.If choice) {
      return "if %s then %s else %s"
          .formatted(show(choice.test(), 1), show(choice.yes(), 0), show(choice.no(), 0));
    } else if (expr instanceof Expr.Test test) {
      Expr pattern = constructors.pattern(test.subject().type(), test.constructor());
      return "case %s of { %s; _ -> False }"
          .formatted(show(test.subject(), 0), alternative(pattern, 0, Exprs.truth(true)));
    } else if (expr instanceof Expr.Match match) {
      Expr subject = match.subjects().get(0);
      List<String> cases = Lists.map(match.cases(), each -> alternative(each, subject));
      return "case " + show(subject, 0) + " of { " + String.join("; ", cases) + " }";
    }
    return "undefined";
  }

  private String alternative(Expr.Case each, Expr subject) {
    if (!(each.patterns().get(0) instanceof Pattern.Construct made)) {
      return "_ -> " + show(each.body(), 0);
    }
    List<Expr> fields = Lists.map(VariableNames.bound(made), Exprs::local);
    return alternative(
        new Expr.Construct(made.constructor(), fields, subject.type(), subject.position()),
        0,
        each.body());
  }
}
