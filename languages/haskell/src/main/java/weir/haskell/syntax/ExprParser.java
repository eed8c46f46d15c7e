package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr.Clause;
import weir.haskell.syntax.Expr.Statement;
import weir.haskell.syntax.Token.Kind;

/** Parses expressions and patterns. */
final class ExprParser {
  private static final Set<String> BLOCKS = Set.of("\\", "let", "if", "case", "do");

  private final Layout in;
  private final TypeParser types;
  private final Overloading overloading;
  final Strict strictness;
  final BindingParser bindings;

  ExprParser(Layout in) {
    this.in = in;
    this.types = new TypeParser(in);
    this.strictness = new Strict(in.extensions.has("Strict"));
    this.overloading = new Overloading(in.extensions);
    this.bindings = new BindingParser(in, this);
  }

  List<Decl> declarations() {
    return strictness.declarations(in.block(bindings::declaration));
  }

  Expr expression() {
    return annotated(infix());
  }

  private Expr annotated(Expr subject) {
    return in.accept("::") ? new Expr.Typed(subject.place(), subject, types.qualified()) : subject;
  }

  /** A chain of operators. It stops before an operator that ends a section. */
  Expr infix() {
    return in.nested(
        () -> {
          Place place = in.peek().place();
          List<@Nullable Expr> operands = new ArrayList<>();
          List<Expr.Name> operators = new ArrayList<>();
          while (true) {
            boolean negated = in.peek().spells("-");
            operands.add(negated ? null : operand());
            if (!atOperator() || in.ahead(in.peek().is("`") ? 3 : 1).is(")")) {
              break;
            }
            operators.add(operator());
          }
          if (operands.get(operands.size() - 1) == null) {
            throw in.expected("an expression");
          }
          return operators.isEmpty()
              ? requireNonNull(operands.get(0))
              : new Expr.Infix(place, operands, operators);
        });
  }

  boolean atOperator() {
    return in.peek().kind() == Kind.OPERATOR || in.peek().is("`");
  }

  Expr.Name operator() {
    if (!in.accept("`")) {
      return in.next(Kind.OPERATOR, "an operator").name();
    }
    Expr.Name name =
        in.next(in.peek().kind() == Kind.CONSTRUCTOR ? Kind.CONSTRUCTOR : Kind.VARIABLE, "a name")
            .name();
    in.expect("`");
    return name;
  }

  /** An application. Under BlockArguments, a block may be its function or an argument. */
  private Expr operand() {
    boolean block = startsBlock();
    Expr result = block ? block() : atom();
    while (startsAtom() || startsBlock()) {
      if (block || startsBlock()) {
        if (!in.extensions.has("BlockArguments") && block) {
          break;
        }
        in.needs("BlockArguments", in.peek().place());
      }
      result = Expr.apply(result, startsBlock() ? in.nested(this::block) : atom());
    }
    return result;
  }

  private boolean startsBlock() {
    return in.peek().kind() == Kind.RESERVED && BLOCKS.contains(in.peek().text());
  }

  private Expr block() {
    Token first = in.peek();
    Place place = first.place();
    if (in.accept("\\")) {
      if (in.peek().spells("cases") && in.extensions.has("LambdaCase")) {
        throw Problem.unsupported(place, "`\\cases` is not supported");
      } else if (in.accept("case")) {
        in.needs("LambdaCase", place);
        return alternatives(place);
      }
      List<Expr> patterns = new ArrayList<>();
      do {
        patterns.add(strictness.pattern(atom()));
      } while (!in.accept("->"));
      return Expr.lambda(place, patterns, expression());
    } else if (in.accept("let")) {
      List<Decl> declarations = declarations();
      in.expectAligned("in");
      return new Expr.Let(place, declarations, expression());
    } else if (in.accept("if")) {
      if (in.peek().is("|") || in.peek().is("{")) {
        in.needs("MultiWayIf", place);
        return new Expr.Function(
            place, "a multi-way if", List.of(in.guards(() -> bindings.clause(List.of(), "->"))));
      }
      Expr test = expression();
      in.expectAligned("then");
      Expr yes = expression();
      in.expectAligned("else");
      return overloading.conditional(place, test, yes, expression());
    } else if (in.accept("case")) {
      Expr subject = expression();
      in.expect("of");
      return Expr.apply(alternatives(place), subject);
    }
    in.expect("do");
    if (!first.qualifier().isEmpty()) {
      in.needs("QualifiedDo", place);
    }
    String module = first.qualifier().isEmpty() ? overloading.qualifier() : first.qualifier();
    return Sugar.doBlock(place, module, in.statements(() -> statement(true)));
  }

  private Expr alternatives(Place place) {
    List<Clause> clauses = in.block(() -> bindings.clause(List.of(infix()), "->"));
    if (clauses.isEmpty()) {
      in.needs("EmptyCase", place);
      Expr forced = new Expr.Marked(place, true, new Expr.Wildcard(place));
      return Expr.lambda(
          place, List.of(forced), Expr.builtIn(place, "error", Expr.text(place, "an empty case")));
    }
    return new Expr.Function(place, "case", clauses);
  }

  /** A statement or a guard. Before an arrow, a type would swallow it, so none is taken. */
  Statement statement(boolean typed) {
    Place place = in.peek().place();
    if (in.accept("let")) {
      List<Decl> declarations = declarations();
      if (!in.ahead(0).is("in")) {
        return new Statement(null, null, declarations);
      }
      in.expectAligned("in");
      return new Statement(null, new Expr.Let(place, declarations, expression()), List.of());
    }
    Expr first = typed ? expression() : infix();
    return in.accept("<-")
        ? new Statement(strictness.pattern(first), typed ? expression() : infix(), List.of())
        : new Statement(null, first, List.of());
  }

  private boolean startsAtom() {
    Token token = in.peek();
    return switch (token.kind()) {
      case VARIABLE, CONSTRUCTOR, LITERAL, PREFIX -> true;
      default -> token.is("(") || token.is("(#") || token.is("[") || token.is("_") || token.is("'");
    };
  }

  private Expr atom() {
    if (!startsAtom()) {
      throw in.expected("an expression");
    }
    Expr result = in.nested(() -> primary(in.next()));
    while (in.accept("{")) {
      result = fields(result);
    }
    return result;
  }

  private Expr primary(Token token) {
    Place place = token.place();
    if (token.kind() == Kind.LITERAL) {
      return token.value() instanceof Expr made ? made : overloading.literal(place, token.value());
    } else if (token.kind() == Kind.PREFIX) {
      return prefixed(token);
    } else if (token.kind() != Kind.RESERVED) {
      return in.accept("@") ? new Expr.As(place, token.name(), atom()) : token.name();
    }
    return switch (token.text()) {
      case "(" -> parenthesised(place);
      case "[" -> bracketed(place);
      case "(#" -> {
        List<Expr> parts = in.commas("#)", () -> viewed(expression()));
        yield Expr.builtIn(place, Expr.unboxedTuple(parts.size()), parts.toArray(Expr[]::new));
      }
      case "'" -> {
        in.needs("TemplateHaskellQuotes", place);
        yield Expr.builtIn(place, "'", atom());
      }
      default -> new Expr.Wildcard(place);
    };
  }

  private Expr prefixed(Token token) {
    if (token.text().equals("@")) {
      TypeExpr type = types.atom();
      in.note("type applications");
      return in.extensions.has("TypeApplications")
          ? new Expr.TypeArgument(token.place(), type)
          : new Expr.Unsupported(token.place(), "a type application without TypeApplications");
    }
    Expr operand = atom();
    if (!token.text().startsWith("$")) {
      if (token.text().equals("!")) {
        in.needs("BangPatterns", token.place());
      }
      return new Expr.Marked(token.place(), token.text().equals("!"), operand);
    }
    // QuickCheck's $(monomorphic 'p) is p at default types.
    return operand.bare() instanceof Expr.Apply call
            && call.function() instanceof Expr.Name name
            && name.text().equals("monomorphic")
            && call.argument() instanceof Expr.Apply quotation
        ? quotation.argument()
        : new Expr.Unsupported(token.place(), "a Template Haskell splice");
  }

  private Expr fields(Expr subject) {
    Map<Expr.Name, Expr> fields = new LinkedHashMap<>();
    List<Boolean> dots =
        in.commas(
            "}",
            () -> {
              Place place = in.peek().place();
              if (in.accept("..")) {
                in.needs("RecordWildCards", place);
                return true;
              }
              Expr.Name label = bindings.variable();
              if (!in.peek().is("=")) {
                in.needs("NamedFieldPuns", place);
              }
              fields.put(
                  label,
                  in.accept("=") ? viewed(expression()) : new Expr.Name(place, "", label.text()));
              return false;
            });
    return new Expr.Fields(subject.place(), subject, fields, dots.contains(true));
  }

  private Expr parenthesised(Place place) {
    if (in.accept(")")) {
      return Expr.builtIn(place, "()");
    }
    if (atOperator() && (!in.peek().spells("-") || in.ahead(1).is(")"))) {
      Expr.Name operator = operator();
      if (in.accept(")")) {
        return operator;
      }
      Expr right = infix();
      in.expect(")");
      return Expr.builtIn(place, "flip", operator, Expr.beside(operator, right, false));
    }
    List<@Nullable Expr> items = new ArrayList<>();
    do {
      Expr item = in.peek().is(",") || in.peek().is(")") ? null : infix();
      if (item != null && items.isEmpty() && atOperator()) {
        Expr.Name operator = operator();
        in.expect(")");
        Expr section = Expr.apply(operator, Expr.beside(operator, item, true));
        // A section is a function even if its operator throws at one argument.
        return in.extensions.has("PostfixOperators") ? section : Expr.builtIn(place, "$", section);
      }
      items.add(item == null ? null : viewed(annotated(item)));
    } while (in.accept(","));
    in.expect(")");
    if (items.stream().allMatch(item -> item == null)) {
      return Expr.builtIn(place, Expr.tuple(items.size()));
    } else if (items.size() > 1) {
      if (items.contains(null)) {
        in.needs("TupleSections", place);
      }
      return Sugar.tuple(place, items);
    }
    // A chain of one operand keeps its parentheses in sight of the parser of left sides.
    return new Expr.Infix(place, items, List.of());
  }

  /** The expression, or the view pattern that it starts. */
  private Expr viewed(Expr function) {
    if (!in.peek().is("->")) {
      return function;
    }
    in.needs("ViewPatterns", in.next().place());
    return new Expr.View(function.place(), function, viewed(expression()));
  }

  private Expr bracketed(Place place) {
    List<Expr> items = new ArrayList<>();
    if (!in.peek().is("]")) {
      do {
        items.add(viewed(expression()));
      } while (in.accept(","));
    }
    if (items.size() == 1 && in.accept("|")) {
      List<Statement> qualifiers = new ArrayList<>();
      do {
        qualifiers.add(statement(true));
      } while (in.accept(","));
      if (in.peek().is("|")) {
        in.needs("ParallelListComp", in.peek().place());
        throw Problem.unsupported(place, "a parallel comprehension is not supported");
      }
      in.expect("]");
      return Sugar.comprehension(place, items.get(0), qualifiers);
    }
    if (!items.isEmpty() && items.size() <= 2 && in.accept("..")) {
      String name = items.size() == 1 ? "enumFrom" : "enumFromThen";
      if (!in.peek().is("]")) {
        items.add(expression());
        name += "To";
      }
      in.expect("]");
      return overloading.range(Expr.builtIn(place, name, items.toArray(Expr[]::new)));
    }
    in.expect("]");
    return overloading.list(place, items);
  }
}
