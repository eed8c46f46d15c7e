package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr.Clause;
import weir.haskell.syntax.Expr.Guarded;
import weir.haskell.syntax.Token.Kind;
import weir.logic.term.Lists;

/** Parses the declarations that may stand in a {@code let}: equations, signatures, fixities. */
final class BindingParser {
  private final Layout in;
  private final ExprParser expressions;

  BindingParser(Layout in, ExprParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  Decl declaration() {
    if (in.peek().is("infix") || in.peek().is("infixl") || in.peek().is("infixr")) {
      return fixities(in.next().text());
    }
    return after(expressions.infix());
  }

  /** The rest of the declaration that starts with this left side. */
  Decl after(Expr left) {
    if (left instanceof Expr.Name name && (in.peek().is(",") || in.peek().is("::"))) {
      List<Expr.Name> names = new ArrayList<>(List.of(name));
      while (in.accept(",")) {
        names.add(variable());
      }
      in.expect("::");
      TypeExpr.Qualified type = new TypeParser(in).qualified();
      return names.size() == 1 && in.peek().is("=")
          ? new Decl.Destructuring(new Expr.Typed(name.place(), name, type), clause(List.of(), "="))
          : new Decl.Signature(names, type);
    }
    List<Expr> patterns = new ArrayList<>();
    Expr.Name name = defined(left, patterns);
    if (name != null && !name.qualifier().isEmpty()) {
      throw Problem.error(name.place(), "the name that is defined cannot be qualified");
    } else if (name == null && in.accept("::")) {
      Expr typed = new Expr.Typed(left.place(), left, new TypeParser(in).qualified());
      return new Decl.Destructuring(typed, clause(List.of(), "="));
    }
    return name == null
        ? new Decl.Destructuring(left, clause(List.of(), "="))
        : new Decl.Equation(name, clause(patterns, "="));
  }

  /** The function that a left side defines, whose patterns it collects; null for a pattern. */
  private static Expr.@Nullable Name defined(Expr left, List<Expr> patterns) {
    if (left instanceof Expr.Name name) {
      return name.isConstructor() ? null : name;
    } else if (left instanceof Expr.Apply call) {
      Expr.Name name = defined(call.function(), patterns);
      patterns.add(call.argument());
      return name;
    } else if (left instanceof Expr.Infix chain) {
      List<@Nullable Expr> operands = chain.operands();
      List<Expr.Name> operators = chain.operators();
      if (operators.isEmpty()) {
        return defined(requireNonNull(operands.get(0)), patterns);
      }
      int count = operators.size();
      for (int i = 0; i < count; i++) {
        if (!operators.get(i).isConstructor() && operands.get(i) != null) {
          Place place = chain.place();
          Expr before = new Expr.Infix(place, operands.subList(0, i + 1), operators.subList(0, i));
          Expr after =
              new Expr.Infix(
                  place, operands.subList(i + 1, count + 1), operators.subList(i + 1, count));
          Expr.Name own =
              new Expr.Name(operators.get(i).place(), Expr.Name.OWN, operators.get(i).text());
          patterns.add(Expr.beside(own, before, true));
          patterns.add(Expr.beside(own, after, false));
          return operators.get(i);
        }
      }
    }
    return null;
  }

  /** A name, or an operator in parentheses. */
  Expr.Name variable() {
    if (!in.accept("(")) {
      return in.next(Kind.VARIABLE, "a name").name();
    }
    Expr.Name name = in.next(Kind.OPERATOR, "an operator").name();
    in.expect(")");
    return name;
  }

  /** The right side that follows the patterns, with {@code sign} before each body. */
  Clause clause(List<Expr> patterns, String sign) {
    List<Guarded> bodies = new ArrayList<>();
    while (in.accept("|")) {
      List<Expr.Statement> guards = new ArrayList<>();
      do {
        guards.add(expressions.statement(sign.equals("=")));
      } while (in.accept(","));
      in.expect(sign);
      bodies.add(new Guarded(guards, expressions.expression()));
    }
    if (bodies.isEmpty()) {
      in.expect(sign);
      bodies.add(new Guarded(List.of(), expressions.expression()));
    }
    boolean mayHaveWhere = sign.equals("=") || !patterns.isEmpty();
    return new Clause(
        Lists.map(patterns, expressions.strictness::pattern),
        bodies,
        mayHaveWhere && in.accept("where") ? expressions.declarations() : List.of());
  }

  private Decl fixities(String keyword) {
    int level = Fixity.DEFAULT.level();
    if (in.peek().value() instanceof BigInteger given) {
      if (given.compareTo(BigInteger.valueOf(level)) > 0) {
        throw in.expected("a precedence from 0 to 9");
      }
      level = given.intValue();
      in.next();
    }
    List<Expr.Name> names = new ArrayList<>();
    do {
      names.add(expressions.operator());
    } while (in.accept(","));
    Fixity.Side side =
        switch (keyword) {
          case "infixl" -> Fixity.Side.LEFT;
          case "infixr" -> Fixity.Side.RIGHT;
          default -> Fixity.Side.NONE;
        };
    return new Decl.Fixities(names, new Fixity(side, level));
  }
}
