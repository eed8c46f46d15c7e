package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import weir.logic.term.Lists;

/** Parses pattern synonyms and their signatures, from after the word {@code pattern}. */
final class SynonymParser {
  private final Layout in;
  private final ExprParser expressions;

  SynonymParser(Layout in, ExprParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  Decl declaration() {
    in.note("pattern synonyms");
    List<Expr> parameters = new ArrayList<>();
    Expr.Name name = left(parameters);
    if (parameters.isEmpty() && (in.peek().is(",") || in.peek().is("::"))) {
      List<Expr.Name> names = new ArrayList<>(List.of(name));
      while (in.accept(",")) {
        names.add(left(parameters));
      }
      in.expect("::");
      return new Decl.PatternSignature(new Decl.Signature(names, new TypeParser(in).qualified()));
    } else if (!Lists.all(parameters, p -> p instanceof Expr.Name n && !n.isConstructor())) {
      throw Problem.error(name.place(), "the parameters of a pattern synonym must be variables");
    }
    boolean isTwoWay = in.accept("=");
    if (!isTwoWay) {
      in.expect("<-");
    }
    Expr pattern = expressions.expression();
    List<Expr.Clause> builder =
        isTwoWay
            ? List.of(Expr.Clause.of(parameters, pattern))
            : in.accept("where") ? in.block(this::clause) : List.of();
    return new Decl.PatternSynonym(
        name, Lists.map(parameters, Expr.Name.class::cast), pattern, builder);
  }

  private Expr.Clause clause() {
    List<Expr> patterns = new ArrayList<>();
    left(patterns);
    return expressions.bindings.clause(patterns, "=");
  }

  /** The synonym that a left side names, whose arguments it collects. */
  private Expr.Name left(List<Expr> arguments) {
    if (in.ahead(1).is("{")) {
      throw Problem.unsupported(
          in.peek().place(), "a pattern synonym with fields is not supported");
    }
    Expr left = expressions.infix();
    if (left instanceof Expr.Infix chain && chain.operators().size() == 1) {
      chain.operands().stream().filter(Objects::nonNull).forEach(arguments::add);
      left = chain.operators().get(0);
    }
    for (; left instanceof Expr.Apply call; left = call.function()) {
      arguments.add(0, call.argument());
    }
    if (left instanceof Expr.Name name && name.isConstructor()) {
      return name;
    }
    throw Problem.unsupported(left.place(), "a pattern synonym of this form is not supported");
  }
}
